//! Judges a decoding to the nearest codeword.

use std::collections::BTreeSet;

use super::values::Alphabet;
use crate::algebra::vectors;
use crate::mark::answer::{Answer, Part};
use crate::mark::finding::{Finding, Judged, Slip};
use crate::mark::judge::Judge;
use crate::mark::phrases::Question;
use crate::mark::setting::Setting;
use crate::problem::linear::DecodeLinearAnswer as Fields;
use crate::trace::Proof;
use crate::trace::linear::DecodeLinear;

const DECODED: Question =
    Question { yes: "decoded decodable unique", no: "tie tied ambiguous undecodable fail fails" };

impl Judge for DecodeLinear {
    fn judge(&self, given: &Self::Given, setting: &Setting, answer: &mut Answer) -> Judged {
        let (alphabet, right, n) =
            (Alphabet::of(given.code.alphabet, setting), self.answer(given), given.code.n());
        if let Some(bare) = answer.bare().map(|bare| Part::new(Fields::codeword, bare)) {
            answer.assign(match alphabet.word(&bare).map(|word| word.len()) {
                _ if alphabet.words(&bare, n).is_ok_and(|words| words.len() > 1) => Fields::nearest,
                Ok(length)
                    if length != n && Some(length) == right.message.as_ref().map(Vec::len) =>
                {
                    Fields::message
                }
                Err(_) if DECODED.answer(&bare.text).is_some() => Fields::decoded,
                _ => Fields::codeword,
            });
        }
        let verdicts = [
            Fields::codeword,
            Fields::nearest,
            if right.decoded { Fields::message } else { Fields::decoded },
        ];
        let is_complete = verdicts.iter().any(|field| answer.has(field));
        answer.check(Fields::decoded, |part| part.says(DECODED, right.decoded))?;
        answer.check(Fields::nearest, |part| alphabet.same_words(part, &self.nearest))?;
        answer.check(Fields::codeword, |part| match &right.codeword {
            Some(codeword) => part
                .ensure(!part.is_none(), Slip::Exists)
                .and_then(|()| alphabet.equals(part, codeword)),
            None if part.is_none() => Ok(()),
            // A table with one leader for each coset does pick one of the tied codewords.
            None if self.nearest.contains(&alphabet.word(part)?) => {
                Err(Finding::Missing(Fields::nearest))
            }
            None => Err(part.wrong(None)),
        })?;
        let unless_none = |part: &Part| {
            if part.is_none() {
                Ok(())
            } else {
                Err(part.is_not("something that this question fixes"))
            }
        };
        answer.check(Fields::message, |part| {
            right
                .message
                .as_ref()
                .map_or_else(|| unless_none(part), |word| alphabet.equals(part, word))
        })?;
        answer.check(Fields::syndrome, |part| {
            right.syndrome.as_ref().map_or(Ok(()), |word| alphabet.equals(part, word))
        })?;
        let is_pattern = |part: &Part| {
            let error = alphabet.word(part)?;
            part.ensure(
                error.len() == n
                    && self.nearest.contains(&vectors::difference(&given.word, &error)),
                None,
            )
        };
        answer.check(Fields::leader, is_pattern)?;
        answer.check(Fields::errors, |part| {
            let Some(errors) = &right.errors else { return unless_none(part) };
            if alphabet.word(part).is_ok_and(|word| word.len() == n && n > 2) {
                return is_pattern(part);
            }
            // Books count places from 1, and the saved answer counts them from 0.
            let (typed, from) = (part.numbers()?, |first: i128| {
                errors.iter().map(|&at| at as i128 + first).collect::<BTreeSet<_>>()
            });
            if typed != from(0) && typed != from(1) && part.text == errors.len().to_string() {
                return Err(part.is_not("a position, but it may be the number of errors"));
            }
            part.ensure(typed == from(0) || typed == from(1), None)
        })?;
        if is_complete { Ok(()) } else { Err(Finding::Missing(Fields::codeword)) }
    }
}
