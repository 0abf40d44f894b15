//! Runs a register until its first state comes again.

use crate::algebra::limits;
use crate::problem::{Refusal, fields as given};
use crate::solve::Solve;
use crate::trace::fields::ShiftRegister;

impl Solve for ShiftRegister {
    fn solve(given::ShiftRegister { field, f, start }: &Self::Given) -> Result<Self, Refusal> {
        let (mut sequence, taps): (_, Vec<_>) = (start.clone(), f.terms().rev().skip(1).collect());
        for tick in 1..=limits::PERIOD {
            let fed = taps
                .iter()
                .fold(field.domain().zero(), |sum, (cell, c)| sum - c * &sequence[tick - 1 + cell]);
            sequence.push(fed);
            if sequence[tick..] == *start {
                sequence.truncate(tick);
                return Ok(Self { sequence });
            }
        }
        let cause = format!("the period is past the limit of {}", limits::PERIOD);
        Err(Refusal::at(
            "f",
            cause,
            "use a lower degree, or the kind `polynomial-order` for the period alone",
        ))
    }
}
