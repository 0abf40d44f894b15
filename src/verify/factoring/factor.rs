//! The kind `factor`, which is one factorisation.

use crate::problem::factoring as given;
use crate::trace::factoring::Factor;
use crate::verify::{Check, Checked};

impl Check for Factor {
    fn proves(&self, given: &given::Factor) -> Checked {
        self.0.check(&given.ring, &given.f)
    }
}
