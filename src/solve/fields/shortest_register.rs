//! The Berlekamp–Massey algorithm of the decoders, on any sequence.

use crate::algebra::Poly;
use crate::problem::Refusal;
use crate::solve::Solve;
use crate::solve::codes::shortest_recurrences;
use crate::trace::fields::ShortestRegister;

impl Solve for ShortestRegister {
    fn solve(given: &Self::Given) -> Result<Self, Refusal> {
        let iterations = shortest_recurrences(&given.sequence);
        let last = iterations.last().expect("the sequence is not empty");
        let reversed = (0..=last.length).rev().map(|degree| last.locator.coefficient(degree));
        Ok(Self { polynomial: Poly::new(given.field.domain(), reversed), iterations })
    }
}
