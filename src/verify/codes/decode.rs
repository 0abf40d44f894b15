//! Decoding: that the decoder is the one asked for, and that the outcome is what it found.

use super::arithmetic::are_values;
use super::{absent, present};
use crate::algebra::Poly;
use crate::problem::codes::{self as given, DecodeMethod, Definition};
use crate::trace::codes::Fillings;
use crate::trace::codes::{Decode, Decoder, Failure, Finding, Outcome};
use crate::verify::ensure_items;
use crate::verify::{Check, Checked, Fault, Within, ensure, ensure_all};

impl Check for Decode {
    fn proves(&self, given: &given::Decode) -> Checked {
        let generator = self.code.check(&given.code)?;
        ensure(self.method == given.method(), "it does not use the method asked for")?;
        ensure_all!("it decodes another word", self.received == given.received())?;
        if let Some(Fillings { ways, codewords }) = &self.fillings {
            let all = given.fillings((*ways).min(1 << 16).into()).zip(self.code.generator.as_ref());
            let (all, generator) =
                all.ok_or_else(|| Fault::new("the fillings cannot be listed"))?;
            ensure_all!("there is another number of fillings", *ways == all.len() as u64)?;
            ensure_items(
                codewords,
                all.iter().filter(|word| word.modulo(generator).is_zero()),
                "other fillings are codewords",
            )?;
        }
        let (finding, capacity) = self.check_decoder(given).within("decoder")?;
        self.check_outcome(given, generator, finding, capacity).within("outcome")
    }
}

impl Decode {
    /// Returns the finding, and how many errors it may have beside the erasures.
    fn check_decoder(&self, given: &given::Decode) -> Checked<(Finding, Option<usize>)> {
        let (code, received) = (&given.code, &self.received);
        let designed = code.zeros().map_or(code.checks() + 1, |zeros| zeros.distance());
        let claims = |capacity: usize| {
            ensure_all!("the capacity is wrong", given.capacity(designed) == Some(capacity))
        };
        match (&self.decoder, &code.definition, self.method) {
            (
                Decoder::TooManyErasures { distance },
                Definition::Zeros(_) | Definition::Points(_),
                _,
            ) => {
                ensure_all!(
                    "the erasures are fewer than the designed distance",
                    *distance == designed,
                    given.erasures.len() >= designed
                )?;
                Ok((Err(Failure::TooManyErasures), None))
            }
            (Decoder::DecodeByRemainder(work), Definition::Generator(generator), _) => {
                Ok((work.check(given, generator, received)?, work.capacity))
            }
            (Decoder::DecodeByZeros(work), Definition::Zeros(zeros), _) => {
                claims(work.capacity)?;
                Ok((work.check(given, zeros, received)?, Some(work.capacity)))
            }
            (Decoder::Gao(work), Definition::Points(points), DecodeMethod::Gao) => {
                claims(work.capacity)?;
                Ok((work.check(given, points)?, Some(work.capacity)))
            }
            (
                Decoder::BerlekampWelch(work),
                Definition::Points(points),
                DecodeMethod::BerlekampWelch,
            ) => {
                claims(work.capacity)?;
                Ok((work.check(given, points)?, Some(work.capacity)))
            }
            (
                Decoder::TooManyErasures { .. }
                | Decoder::DecodeByRemainder(_)
                | Decoder::DecodeByZeros(_)
                | Decoder::Gao(_)
                | Decoder::BerlekampWelch(_),
                ..,
            ) => Err(Fault::new("it is not the decoder asked for")),
        }
    }

    fn check_outcome(
        &self,
        given: &given::Decode,
        generator: Option<&Poly>,
        finding: Finding,
        capacity: Option<usize>,
    ) -> Checked {
        let (code, ring) = (&given.code, given.code.ring());
        let found =
            |error| ensure(finding.as_ref() == Ok(error), "the decoder found no such error");
        match &self.outcome {
            Outcome::Undecodable { reason } => {
                ensure(finding == Err(*reason), "the decoder did not fail for this reason")
            }
            Outcome::NotACodeword { error, division } => {
                found(error)?;
                division.check(
                    &ring,
                    &(&self.received - error),
                    present(&generator, "generator")?,
                )?;
                ensure(!division.remainder.is_zero(), "the corrected word is a codeword")
            }
            Outcome::Decoded { error, positions, codeword, division, message } => {
                found(error)?;
                ensure_all!(
                    "the word is not codeword plus error",
                    codeword + error == self.received
                )?;
                ensure_all!("the errors are elsewhere", *positions == given.errors_in(error))?;
                let near = given.burst.is_some() || positions.len() <= capacity.unwrap_or(0);
                ensure(near, "the errors are beyond the decoder's capacity")?;
                let fits =
                    codeword.len() <= code.n && code.spells(codeword) && message.len() <= code.k;
                ensure(fits, "the codeword or the message is not a word of the code's length")?;
                let Some(generator) = generator else {
                    absent(division, "division")?;
                    let points = code.points().unwrap_or_default();
                    return ensure(
                        are_values(codeword, message, points),
                        "the message has other values",
                    );
                };
                let division = present(division, "division")?;
                division.check(&ring, codeword, generator)?;
                ensure(division.remainder.is_zero(), "the corrected word is not a codeword")?;
                let encodes = match given.systematic {
                    true => (codeword - message.shifted(code.checks())).len() <= code.checks(),
                    false => *message == division.quotient,
                };
                ensure(encodes, "the codeword has another message")
            }
        }
    }
}
