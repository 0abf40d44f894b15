//! Works out an expression directly.

use dashu_base::BitTest;
use dashu_int::UBig;

use super::residue_power::raise;
use super::{division, inverse};
use crate::algebra::{Poly, Ring, budget};
use crate::notation::{Int, Sign};
use crate::problem::Theorem;
use crate::problem::rings::Instruction;
use crate::solve::choice::allows;
use crate::trace::Over;
use crate::trace::rings::{Calculation, Link, Operation, Outcome, Power, Product, Signed};

/// A product of more terms than this is not written out term by term.
const MOST_PARTIAL_TERMS: usize = 30;

/// The working of a plan, and the value that it comes to.
pub(super) fn calculate(ring: &Ring, plan: Vec<Instruction>) -> (Calculation, Poly) {
    let mut machine = Machine { ring, stack: Vec::new(), operations: Vec::new() };
    plan.into_iter().for_each(|instruction| machine.run(instruction));
    let result = machine.pop();
    (Calculation { operations: machine.operations }, result)
}

struct Machine<'a> {
    ring: &'a Ring,
    stack: Vec<Poly>,
    operations: Vec<Operation>,
}

impl Machine<'_> {
    fn pop(&mut self) -> Poly {
        self.stack.pop().expect("a plan supplies each operand")
    }

    fn record(&mut self, value: Poly, operation: Operation) {
        self.stack.push(value);
        self.operations.push(operation);
    }

    fn run(&mut self, instruction: Instruction) {
        let (ring, unreduced) = (self.ring, self.ring.unreduced());
        match instruction {
            Instruction::Value(value) => self.stack.push(value),
            Instruction::Collect(terms) => {
                let outcome =
                    outcome(ring, terms.iter().fold(unreduced.zero(), |sum, term| sum + term));
                self.record(
                    outcome.value.clone(),
                    Operation::CollectTerms { terms: Over::new(&unreduced, terms), outcome },
                );
            }
            Instruction::Add(signs) => {
                let operands = self.stack.split_off(self.stack.len() - signs.len());
                let signed = |(sign, value)| Signed { negative: sign == Sign::Minus, value };
                let terms: Vec<Signed> = signs.into_iter().zip(operands).map(signed).collect();
                let add = |sum, term: &Signed| {
                    if term.negative {
                        sum - ring.lift(&term.value)
                    } else {
                        sum + ring.lift(&term.value)
                    }
                };
                let outcome = outcome(ring, terms.iter().fold(unreduced.zero(), add));
                self.record(outcome.value.clone(), Operation::AddOperands { terms, outcome });
            }
            Instruction::Multiply => {
                let (right, left) = (self.pop(), self.pop());
                let product = product(ring, left, right);
                self.record(product.outcome.value.clone(), Operation::MultiplyOperands(product));
            }
            Instruction::Divide => self.divide(),
            Instruction::Invert => {
                let inverse = Box::new(inverse(ring, &self.pop(), None));
                self.record(
                    inverse.inverse.clone().expect("the expression has a value"),
                    Operation::InvertOperand { inverse },
                );
            }
            Instruction::Raise(exponent) => {
                let operation = raise(ring, self.pop(), exponent);
                self.record(operation.power_value().expect("it is a power").clone(), operation);
            }
        }
    }

    fn divide(&mut self) {
        let (divisor, dividend) = (self.pop(), self.pop());
        let needs_inverse = self.ring.modulus.is_some()
            || self.ring.domain.is_finite() && self.ring.inverse(&divisor).is_some();
        if !needs_inverse {
            let quotient = dividend.exact_quotient(&divisor).expect("the expression has a value");
            return self.record(
                quotient.clone(),
                Operation::DivideOperands { dividend, divisor, quotient },
            );
        }
        let plain_inverse = dividend.is_one();
        self.stack.extend((!plain_inverse).then_some(dividend));
        self.stack.push(divisor);
        self.run(Instruction::Invert);
        if !plain_inverse {
            self.run(Instruction::Multiply);
        }
    }
}

fn outcome(ring: &Ring, unreduced: Poly) -> Outcome {
    let reduced = unreduced.moved_to(ring.domain).expect("an integer has a residue");
    let modulus = ring.modulus.as_ref().filter(|_| !ring.holds(&reduced));
    let division = modulus.map(|modulus| division(&ring.over(ring.domain), &reduced, modulus));
    Outcome {
        over_integers: (ring.lift(&reduced) != unreduced)
            .then(|| Over::new(&ring.unreduced(), unreduced)),
        value: division.as_ref().map_or(reduced, |division| division.remainder.clone()),
        division,
    }
}

fn product(ring: &Ring, left: Poly, right: Poly) -> Product {
    let (a, b) = (ring.lift(&left), ring.lift(&right));
    let (rows, columns) = (a.terms().count(), b.terms().count());
    let partials = (rows > 1 && columns > 1 && rows * columns <= MOST_PARTIAL_TERMS).then(|| {
        Over::new(
            &ring.unreduced(),
            a.terms().rev().map(|(degree, c)| b.scaled(&c).shifted(degree)).collect(),
        )
    });
    Product { left, right, partials, outcome: outcome(ring, a * b) }
}

pub(crate) fn power(ring: &Ring, base: Poly, exponent: UBig) -> Power {
    let period = ring
        .size()
        .filter(|_| ring.is_named_field() && !base.is_zero() && allows(Theorem::FERMAT))
        .map(|size| (size - 1) as u64);
    let period = period.filter(|&period| exponent >= period.into());
    let reduced = period.map_or(exponent.clone(), |period| UBig::from(&exponent % period));
    let (mut value, mut reached, mut links) =
        (if reduced.is_zero() { ring.one() } else { base.clone() }, UBig::ONE, Vec::new());
    for bit in (0..reduced.bit_len().saturating_sub(1)).rev() {
        for squared in [true, false].into_iter().filter(|&squared| squared || reduced.bit(bit)) {
            // Each link holds its own exponent, which must be printed.
            budget::spend(20 * reached.bit_len() as u64);
            reached = if squared { reached << 1 } else { reached + 1u8 };
            let outcome =
                outcome(ring, ring.lift(&value) * ring.lift(if squared { &value } else { &base }));
            value = outcome.value.clone();
            links.push(Link { exponent: Int(reached.clone().into()), squared, outcome });
        }
    }
    Power {
        base,
        exponent: Int(exponent.into()),
        period,
        reduced_exponent: Int(reduced.into()),
        links,
        value,
    }
}
