//! The value of an expression.

use super::calculation::calculate;
use crate::problem::{Refusal, rings as given};
use crate::solve::Solve;
use crate::solve::fields::evaluate_by_table;
use crate::trace::Over;
use crate::trace::rings::Evaluate;

impl Solve for Evaluate {
    fn solve(given: &given::Evaluate) -> Result<Self, Refusal> {
        if let Some(by_table) = evaluate_by_table(given)? {
            return Ok(by_table);
        }
        let ring = given.ring.spelt_out();
        let (calculation, result) = calculate(&ring, given.plan());
        Ok(Self::Direct {
            calculation: Over::new(&ring, calculation),
            value: given.ring.gather(&result),
        })
    }
}
