//! Checks an encoding column by column.

use crate::trace::linear::EncodeLinear;
use crate::verify::{Check, Checked};

impl Check for EncodeLinear {
    fn proves(&self, given: &Self::Given) -> Checked {
        self.code.check(&given.code)?;
        self.code.check_encoding(&given.code, &given.message, &self.codeword)
    }
}
