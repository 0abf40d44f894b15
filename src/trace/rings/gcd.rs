//! A greatest common divisor, with its associates.

use serde::{Deserialize, Serialize};

use super::Euclid;
use crate::algebra::Poly;
use crate::problem::rings as given;
use crate::trace::Proof;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "gcd")]
pub(crate) struct Gcd {
    pub(crate) euclid: Euclid,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) associates: Vec<Associate>,
}

/// value = unit * gcd.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Associate {
    pub(crate) unit: Poly,
    pub(crate) value: Poly,
}

impl Proof for Gcd {
    type Given = given::Gcd;

    fn answer(&self, given: &given::Gcd) -> given::GcdAnswer {
        let associates = self.associates.iter().map(|associate| associate.value.clone());
        given::GcdAnswer {
            gcd: self.euclid.gcd.clone(),
            all: given.all.then(|| associates.collect()),
        }
    }
}
