//! A number of words, which can be very large.

use dashu_int::UBig;
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// It is saved as a number if it fits 64 bits, and otherwise as a string of digits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Count(pub(crate) UBig);

impl From<usize> for Count {
    fn from(count: usize) -> Self {
        Self(count.into())
    }
}

impl Serialize for Count {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        match u64::try_from(&self.0) {
            Ok(small) => to.serialize_u64(small),
            Err(_) => to.collect_str(&self.0),
        }
    }
}

impl<'de> Deserialize<'de> for Count {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        #[serde(untagged)]
        enum Saved {
            Small(u64),
            Large(crate::notation::Int),
        }
        match Saved::deserialize(from)? {
            Saved::Small(count) => Ok(Self(count.into())),
            Saved::Large(count) => count.0.try_into().map(Self).map_err(D::Error::custom),
        }
    }
}
