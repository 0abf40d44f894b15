//! An expression worked out directly.

use dashu_int::{IBig, UBig};

use super::residue_power::check_power;
use crate::algebra::{Poly, Ring};
use crate::notation::Sign;
use crate::problem::rings::Instruction;
use crate::trace::rings::{Calculation, Operation, Outcome, Power, Product};
use crate::verify::{Checked, Fault, Within, ensure_all, ensure_items};

impl Calculation {
    /// Returns the value that the plan comes to.
    pub(super) fn check(&self, ring: &Ring, plan: &[Instruction]) -> Checked<Poly> {
        let mut replay = Replay { ring, operations: &self.operations, done: 0, stack: Vec::new() };
        for instruction in plan {
            let result = replay
                .follow(instruction)
                .within_nth("operation", replay.done.saturating_sub(1))?;
            replay.stack.push(result);
        }
        ensure_all!("an operation is not in the expression", replay.done == self.operations.len())?;
        Ok(replay.pop())
    }
}

struct Replay<'a> {
    ring: &'a Ring,
    operations: &'a [Operation],
    done: usize,
    stack: Vec<Poly>,
}

impl Replay<'_> {
    fn pop(&mut self) -> Poly {
        self.stack.pop().expect("a plan supplies each operand")
    }

    /// The result of an instruction, by the operations that carry it out.
    fn follow(&mut self, instruction: &Instruction) -> Checked<Poly> {
        let (ring, operation) = (self.ring, self.operations.get(self.done));
        match (instruction, operation) {
            (Instruction::Value(value), _) => return Ok(value.clone()),
            (Instruction::Divide, Some(Operation::InvertOperand { .. })) => {
                return self.multiply_by_inverse();
            }
            _ => self.done += 1,
        }
        let operands = |replay: &mut Self| (replay.pop(), replay.pop());
        match (instruction, operation.ok_or_else(|| Fault::new("it is missing"))?) {
            (Instruction::Collect(typed), Operation::CollectTerms { terms, outcome }) => {
                ensure_all!(
                    "these are not the terms of the expression",
                    terms.in_ring(&ring.unreduced())? == typed
                )?;
                outcome
                    .check(ring, typed.iter().fold(ring.unreduced().zero(), |sum, term| sum + term))
            }
            (Instruction::Add(signs), Operation::AddOperands { terms, outcome }) => {
                let operands = self.stack.split_off(self.stack.len() - signs.len());
                let typed = signs.iter().map(|sign| *sign == Sign::Minus).zip(&operands);
                ensure_items(
                    terms.iter().map(|term| (term.negative, &term.value)),
                    typed.clone(),
                    "it adds the wrong terms",
                )?;
                let signed = typed.map(
                    |(negative, value)| if negative { -ring.lift(value) } else { ring.lift(value) },
                );
                outcome.check(ring, signed.fold(ring.unreduced().zero(), |sum, term| sum + term))
            }
            (Instruction::Multiply, Operation::MultiplyOperands(product)) => {
                let (right, left) = operands(self);
                product.check(ring, &left, &right)
            }
            (Instruction::Divide, Operation::DivideOperands { dividend, divisor, quotient }) => {
                ensure_all!(
                    "it divides the wrong values",
                    operands(self) == (divisor.clone(), dividend.clone())
                )?;
                ensure_all!(
                    "the quotient is wrong",
                    ring.modulus.is_none(),
                    quotient * divisor == *dividend
                )
                .map(|()| quotient.clone())
            }
            (Instruction::Invert, Operation::InvertOperand { inverse }) => {
                inverse.check(ring, &self.pop(), None)?;
                inverse.inverse.clone().ok_or_else(|| Fault::new("there is no inverse"))
            }
            (Instruction::Raise(exponent), operation) => {
                check_power(operation, ring, &self.pop(), exponent)
            }
            _ => Err(Fault::new("the expression asks for another operation here")),
        }
    }

    fn multiply_by_inverse(&mut self) -> Checked<Poly> {
        let inverse = self.follow(&Instruction::Invert)?;
        if self.stack.pop_if(|dividend| dividend.is_one()).is_some() {
            return Ok(inverse);
        }
        self.stack.push(inverse);
        self.follow(&Instruction::Multiply)
    }
}

impl Outcome {
    /// Returns the value, which must be the reduced form of `unreduced`.
    fn check(&self, ring: &Ring, unreduced: Poly) -> Checked<Poly> {
        let reduced = unreduced.moved_to(ring.domain).expect("an integer has a residue");
        if let Some(shown) = &self.over_integers {
            ensure_all!(
                "the result over Z is wrong",
                *shown.in_ring(&ring.unreduced())? == unreduced
            )?;
        }
        let remainder = match (&self.division, &ring.modulus) {
            (Some(division), Some(modulus)) => division
                .check(&ring.over(ring.domain), &reduced, modulus)
                .map(|()| &division.remainder)?,
            (Some(_), None) => return Err(Fault::new("the ring has no modulus to divide by")),
            (None, _) => &reduced,
        };
        ensure_all!(
            "the value is not the reduced result",
            self.value == *remainder,
            ring.holds(remainder)
        )
        .map(|()| self.value.clone())
    }
}

impl Product {
    fn check(&self, ring: &Ring, left: &Poly, right: &Poly) -> Checked<Poly> {
        ensure_all!("it multiplies the wrong values", self.left == *left, self.right == *right)?;
        let (left, right) = (ring.lift(left), ring.lift(right));
        if let Some(partials) = &self.partials {
            let expected = left.terms().rev().map(|(degree, c)| Poly::monomial(c, degree) * &right);
            ensure_items(
                partials.in_ring(&ring.unreduced())?.iter().cloned(),
                expected,
                "a partial product is wrong",
            )?;
        }
        self.outcome.check(ring, left * right)
    }
}

impl Power {
    pub(crate) fn check(&self, ring: &Ring, base: &Poly, exponent: &UBig) -> Checked<Poly> {
        ensure_all!(
            "it is the wrong power",
            self.base == *base,
            self.exponent.0 == exponent.clone().into()
        )?;
        let target = match self.period {
            Some(period) => ensure_all!(
                "the powers are not known to have this period",
                ring.is_named_field(),
                !base.is_zero(),
                ring.size() == Some(u128::from(period) + 1)
            )
            .map(|()| IBig::from(exponent % period))?,
            None => self.exponent.0.clone(),
        };
        let (mut value, mut reached) =
            if target.is_zero() { (ring.one(), IBig::ZERO) } else { (base.clone(), IBig::ONE) };
        for (index, link) in self.links.iter().enumerate() {
            let (factor, next) =
                if link.squared { (&value, &reached * 2) } else { (base, &reached + 1) };
            // The first link is base * base either way, and is always called a square.
            ensure_all!(
                "its exponent is wrong",
                link.exponent.0 == next,
                (index > 0 || link.squared)
            )
            .within_nth("link", index)?;
            (value, reached) = (
                link.outcome
                    .check(ring, ring.lift(&value) * ring.lift(factor))
                    .within_nth("link", index)?,
                next,
            );
        }
        ensure_all!(
            "the links do not reach the exponent",
            self.reduced_exponent.0 == target,
            reached == target
        )?;
        ensure_all!("the value is not the last link", self.value == value).map(|()| value)
    }
}
