//! Judges answers to `encode`.

use super::words::{Role, Words, reversed};
use crate::algebra::Poly;
use crate::mark::answer::Answer;
use crate::mark::finding::{Judged, Slip, first};
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::problem::codes::{self as given, Code, Definition, EncodeAnswer as Fields};
use crate::trace::Proof;
use crate::trace::codes::Encode;

/// The generator of a code that has one.
pub(super) fn generator(code: &Code) -> Option<Poly> {
    match &code.definition {
        Definition::Generator(generator) => Some(generator.clone()),
        Definition::Zeros(zeros) => {
            let factors: Vec<_> =
                zeros.all.iter().map(|&k| Poly::linear(&zeros.power(k))).collect();
            Some(Poly::product(code.domain(), &factors))
        }
        Definition::Points(_) => None,
    }
}

impl Judge for Encode {
    fn judge(&self, given: &given::Encode, setting: &Setting, answer: &mut Answer) -> Judged {
        let (code, part) = (&given.code, answer.main(Fields::codeword)?);
        let words = Words::new(code, setting).expecting(self.answer(given).codeword, Vec::new());
        let (typed, right) = (words.read(Role::Codeword, &part)?, words.right(Role::Codeword));
        if typed == right {
            return Ok(());
        }
        part.ensure(typed != reversed(right), Slip::DigitsReversed)?;
        let Some(g) = generator(code) else { return Err(part.wrong(None)) };
        let systematic = |m: &Poly| m.shifted(code.checks()) - m.shifted(code.checks()).modulo(&g);
        let encoded = |m: &Poly| if given.systematic { systematic(m) } else { m * &g };
        let (word, message) = (words.polynomial(Role::Codeword, &typed), given.message());
        let backwards = words.polynomial(Role::Message, &reversed(&code.spell_message(&message)));
        let (shifted, mirror) =
            (message.shifted(code.checks()), code.spell_word(&encoded(&backwards)));
        Err(part.wrong(first([
            (typed == mirror || typed == reversed(&mirror), Slip::DigitsReversed),
            (word == systematic(&message) || word == &message * &g, Slip::OtherEncoding),
            (given.systematic && word == &shifted + shifted.modulo(&g), Slip::Sign),
            (!word.modulo(&g).is_zero(), Slip::NotACodeword),
        ])))
    }
}
