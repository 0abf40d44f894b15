//! One period of a shift register's output.

use serde::{Deserialize, Serialize};

use crate::algebra::Scalar;
use crate::problem::fields as given;
use crate::trace::Proof;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "shift-register")]
pub(crate) struct ShiftRegister {
    pub(crate) sequence: Vec<Scalar>,
}

impl ShiftRegister {
    /// What `cells` cells hold after this many ticks.
    pub(crate) fn state(&self, tick: usize, cells: usize) -> Vec<Scalar> {
        (tick..tick + cells).map(|n| self.sequence[n % self.sequence.len()].clone()).collect()
    }
}

impl Proof for ShiftRegister {
    type Given = given::ShiftRegister;

    fn answer(&self, _: &Self::Given) -> given::ShiftRegisterAnswer {
        given::ShiftRegisterAnswer { period: self.sequence.len(), sequence: self.sequence.clone() }
    }
}
