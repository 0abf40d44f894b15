//! The kind `cyclotomic-cosets`, which is one table of cosets.

use crate::problem::fields as given;
use crate::trace::fields::CyclotomicCosets;
use crate::verify::{Check, Checked};

impl Check for CyclotomicCosets {
    fn proves(&self, given: &given::CyclotomicCosets) -> Checked {
        let (q, n) = given.numbers();
        self.cosets.check(q, n)
    }
}
