//! Runs the chosen decoder, and takes the errors that it finds away.

use super::algebraic::algebraic;
use super::arithmetic::values;
use super::berlekamp_welch::berlekamp_welch;
use super::gao::gao;
use super::remainder::by_remainder;
use super::setup::setup;
use crate::algebra::{Poly, Scalar};
use crate::problem::Refusal;
use crate::problem::codes::Family;
use crate::problem::codes::{self as given, DecodeMethod, Definition};
use crate::solve::Solve;
use crate::solve::rings::plain_division;
use crate::trace::codes::Fillings;
use crate::trace::codes::{Decode, Decoder, Failure, Finding, Outcome, Setup};
use crate::trace::rings::Division;

/// A person could try this many ways of filling in erasures.
const MOST_FILLINGS: u128 = 64;

impl Solve for Decode {
    fn solve(given: &given::Decode) -> Result<Self, Refusal> {
        let (code, received) = (setup(&given.code)?, given.received());
        let finish = |finding| corrected(given, &code, &received, finding);
        let overwhelmed = |distance| {
            (Decoder::TooManyErasures { distance }, finish(Err(Failure::TooManyErasures)))
        };
        let (decoder, outcome) = match &given.code.definition {
            Definition::Generator(generator) => {
                let (work, finding) = by_remainder(given, generator, &received)?;
                (Decoder::DecodeByRemainder(Box::new(work)), finish(finding))
            }
            Definition::Zeros(zeros) => match given.capacity(zeros.distance()) {
                None => overwhelmed(zeros.distance()),
                Some(capacity) => {
                    let (work, finding) = algebraic(given, zeros, &received, capacity);
                    (Decoder::DecodeByZeros(Box::new(work)), finish(finding))
                }
            },
            Definition::Points(points) => match given.capacity(given.code.checks() + 1) {
                None => overwhelmed(given.code.checks() + 1),
                Some(capacity) => from_values(given, points, &received, capacity),
            },
        };
        let is_unfilled =
            matches!(outcome, Outcome::Undecodable { reason: Failure::TooManyErasures });
        let fillings = code
            .generator
            .as_ref()
            .filter(|_| is_unfilled && given.code.family != Family::ReedSolomon)
            .and_then(|generator| {
                let mut codewords = given.fillings(MOST_FILLINGS)?;
                let ways = codewords.len() as u64;
                codewords.retain(|word| word.modulo(generator).is_zero());
                Some(Fillings { ways, codewords })
            });
        Ok(Self { code, method: given.method(), received, decoder, outcome, fillings })
    }
}

fn corrected(given: &given::Decode, code: &Setup, received: &Poly, finding: Finding) -> Outcome {
    let error = match finding {
        Ok(error) => error,
        Err(reason) => return Outcome::Undecodable { reason },
    };
    let generator = code.generator.as_ref().expect("only a code with a generator has syndromes");
    let codeword = received - &error;
    let division = plain_division(&given.code.ring(), &codeword, generator);
    if !division.remainder.is_zero() {
        return Outcome::NotACodeword { error, division };
    }
    let message = match given.systematic {
        true => Poly::new(codeword.domain(), codeword.coefficients().skip(given.code.checks())),
        false => division.quotient.clone(),
    };
    let positions = given.errors_in(&error);
    Outcome::Decoded { error, positions, codeword, division: Some(division), message }
}

fn from_values(
    given: &given::Decode,
    points: &[Scalar],
    received: &Poly,
    capacity: usize,
) -> (Decoder, Outcome) {
    let outcome = |division: Option<&Division>| match division {
        None => Outcome::Undecodable { reason: Failure::Inconsistent },
        Some(Division { quotient, remainder, .. }) => {
            if !remainder.is_zero() || quotient.len() > given.code.k {
                return Outcome::Undecodable { reason: Failure::NoMessage };
            }
            let codeword = values(quotient, points);
            let error = received - &codeword;
            let positions = given.errors_in(&error);
            Outcome::Decoded {
                error,
                positions,
                codeword,
                division: None,
                message: quotient.clone(),
            }
        }
    };
    let (at, known) = given.known_values(points);
    if given.method() == DecodeMethod::Gao {
        let work = gao(&given.code, &at, &known, capacity);
        let outcome = outcome(Some(&work.division));
        return (Decoder::Gao(Box::new(work)), outcome);
    }
    let work = berlekamp_welch(&given.code, &at, &known, capacity);
    let outcome = outcome(work.division.as_ref());
    (Decoder::BerlekampWelch(Box::new(work)), outcome)
}
