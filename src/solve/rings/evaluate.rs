//! The value of an expression.

use super::calculation::Machine;
use crate::problem::{Refusal, rings as given};
use crate::solve::Solve;
use crate::solve::fields::evaluate_by_table;
use crate::trace::Over;
use crate::trace::rings::{Calculation, Evaluate};

impl Solve for Evaluate {
    fn solve(given: &given::Evaluate) -> Result<Self, Refusal> {
        if let Some(by_table) = evaluate_by_table(given)? {
            return Ok(by_table);
        }
        let ring = given.ring.spelt_out();
        let mut machine = Machine { ring: &ring, stack: Vec::new(), operations: Vec::new() };
        given.plan().into_iter().for_each(|instruction| machine.run(instruction));
        let value = given.ring.gather(&machine.pop());
        Ok(Self::Direct {
            calculation: Over::new(&ring, Calculation { operations: machine.operations }),
            value,
        })
    }
}
