//! The shortest register for a sequence, by Berlekamp–Massey.

use serde::{Deserialize, Serialize};

use crate::algebra::Poly;
use crate::problem::fields as given;
use crate::trace::Proof;
use crate::trace::codes::Iteration;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "shortest-register")]
pub(crate) struct ShortestRegister {
    /// The `locator` of each is the connection polynomial so far.
    pub(crate) iterations: Vec<Iteration>,
    /// The last of those, reversed over the length of the register.
    pub(crate) polynomial: Poly,
}

impl Proof for ShortestRegister {
    type Given = given::ShortestRegister;

    fn answer(&self, _: &Self::Given) -> given::ShortestRegisterAnswer {
        given::ShortestRegisterAnswer {
            length: self.polynomial.len() - 1,
            polynomial: self.polynomial.clone(),
        }
    }
}
