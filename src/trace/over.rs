//! A step that is worked in another ring than the one around it.

use serde::de::{DeserializeOwned, Error};
use serde::ser::SerializeStruct;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::algebra::Ring;
use crate::notation::in_ring;

/// Its step can be had only by naming its ring, so that a checker cannot forget to check that.
#[derive(Clone, Debug)]
pub(crate) struct Over<T> {
    ring: Ring,
    step: Box<T>,
}

impl<T> Over<T> {
    pub(crate) fn new(ring: &Ring, step: T) -> Self {
        Self { ring: ring.clone(), step: Box::new(step) }
    }

    pub(crate) fn step_in(&self, ring: &Ring) -> Option<&T> {
        (self.ring == *ring).then_some(&self.step)
    }

    /// The step with its ring, for reading a proof that has been checked.
    pub(crate) fn parts(&self) -> (&Ring, &T) {
        (&self.ring, &self.step)
    }
}

impl<T: Serialize> Serialize for Over<T> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        let mut fields = to.serialize_struct("Over", 3)?;
        fields.serialize_field("rule", "over")?;
        fields.serialize_field("ring", &self.ring)?;
        in_ring(&self.ring, || fields.serialize_field("step", &self.step))?;
        fields.end()
    }
}

impl<'de, T: DeserializeOwned> Deserialize<'de> for Over<T> {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        struct Unread {
            ring: Ring,
            step: serde_json::Value,
        }
        let Unread { ring, step } = Unread::deserialize(from)?;
        let step =
            in_ring(&ring, || serde_path_to_error::deserialize(step)).map_err(D::Error::custom)?;
        Ok(Self { ring, step })
    }
}
