//! The kind `cyclotomic-cosets`, which is one table of cosets.

use super::cosets::cosets;
use crate::problem::{Refusal, fields as given};
use crate::solve::Solve;
use crate::trace::fields::CyclotomicCosets;

impl Solve for CyclotomicCosets {
    fn solve(given: &given::CyclotomicCosets) -> Result<Self, Refusal> {
        let (q, n) = given.numbers();
        Ok(Self { cosets: cosets(q, n) })
    }
}
