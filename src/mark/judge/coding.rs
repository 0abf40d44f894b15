//! `encode` and `decode`.

use std::collections::BTreeSet;

use super::Judge;
use super::words::{Role, Symbols, Words, reversed};
use crate::algebra::Poly;
use crate::mark::answer::{Answer, Part};
use crate::mark::finding::{Finding, Judged, Slip, first};
use crate::mark::phrases::Question;
use crate::mark::setting::Setting;
use crate::problem::codes::{self as given, Code, Definition};
use crate::trace::codes::{Decode, Encode};

const DECODED: Question = Question {
    yes: "decoded decodable decode corrected correctable correct",
    no: "too many errors error erasures detected failure fail fails failed decoding decoder \
        undecodable uncorrectable none null more than one two three 1 2 3 4 5",
};

/// The generator of a code that has one.
fn generator(code: &Code) -> Option<Poly> {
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
        let (code, words, part) =
            (&given.code, Words::new(&given.code, setting), answer.main("codeword")?);
        let (typed, right): (_, Symbols) =
            (words.read(Role::Codeword, &part)?, setting.expected("codeword"));
        if typed == right {
            return Ok(());
        }
        part.ensure(typed != reversed(&right), Slip::DigitsReversed)?;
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

/// How some positions differ from the right ones, if they do so in a known way.
fn misplaced(typed: &BTreeSet<i128>, right: &BTreeSet<i128>, n: usize) -> Option<Slip> {
    let are = |moved: &dyn Fn(i128) -> i128| {
        !right.is_empty() && *typed == right.iter().map(|&at| moved(at)).collect()
    };
    let near =
        typed.len() == right.len() && typed.iter().zip(right).all(|(a, b)| a.abs_diff(*b) <= 1);
    first([
        (are(&|at| at + 1) || are(&|at| at - 1), Slip::OffByOne),
        (are(&|at| n as i128 - 1 - at) || are(&|at| n as i128 - at), Slip::CountedFromOtherEnd),
        (near, Slip::OffByOne),
    ])
}

fn corrected(part: &Part, given: &given::Decode, words: &Words, setting: &Setting) -> Judged {
    let (typed, right): (_, Symbols) =
        (words.read(Role::Codeword, part)?, setting.expected("codeword"));
    if typed == right {
        return Ok(());
    }
    part.ensure(typed != reversed(&right), Slip::DigitsReversed)?;
    let word = words.polynomial(Role::Codeword, &typed);
    part.ensure(word != given.received(), Slip::Restated)?;
    let changed =
        given.errors_in(&(&word - given.received())).into_iter().map(|at| at as i128).collect();
    let errors = setting.expected("errors");
    let slip = (changed != errors).then(|| misplaced(&changed, &errors, given.code.n)).flatten();
    let is_stranger = || generator(&given.code).is_some_and(|g| !word.modulo(&g).is_zero());
    Err(part.wrong(slip.or_else(|| is_stranger().then_some(Slip::NotACodeword))))
}

impl Judge for Decode {
    fn judge(&self, given: &given::Decode, setting: &Setting, answer: &mut Answer) -> Judged {
        let (code, words) = (&given.code, Words::new(&given.code, setting));
        let decoded: bool = setting.expected("decoded");
        if let Some(bare) = answer.bare() {
            let length = words.symbols(&Part::new("codeword", bare)).map(|symbols| symbols.len());
            answer.assign(match length {
                Ok(length) if length == code.k && length != code.n => "message",
                Err(Finding::Doubt(_)) if DECODED.answer(bare).is_some() => "decoded",
                _ => "codeword",
            });
        }
        let slip = if decoded { Slip::Exists } else { Slip::DoesNotExist };
        answer.check("decoded", |part| part.ensure(part.affirms(DECODED)? == decoded, slip))?;
        if !decoded {
            for (field, role) in [("codeword", Role::Codeword), ("message", Role::Message)] {
                answer.check(field, |part| match part.is_none() {
                    true => Ok(()),
                    false => words.read(role, part).and(Err(part.wrong(slip))),
                })?;
            }
            return answer.check("errors", |part| match part.numbers() {
                _ if part.is_none()
                    || DECODED.answer(&part.text) == Some(false) && part.text.contains("many") =>
                {
                    Ok(())
                }
                positions => positions.and(Err(part.wrong(slip))),
            });
        }
        let errors: BTreeSet<i128> = setting.expected("errors");
        let is_clean = errors.is_empty() && given.erasures.is_empty() && answer.has("errors");
        let is_complete = is_clean || answer.has("codeword") || answer.has("message");
        answer.check("codeword", |part| {
            part.ensure(!part.is_none(), slip)?;
            corrected(part, given, &words, setting)
        })?;
        answer.check("errors", |part| {
            let typed = part.numbers()?;
            let with_erasures = given.erasures.iter().map(|&at| at as i128).chain(errors.clone());
            part.ensure(
                typed == errors || typed == with_erasures.collect(),
                misplaced(&typed, &errors, code.n),
            )
        })?;
        answer.check("message", |part| {
            let (typed, right): (_, Symbols) =
                (words.read(Role::Message, part)?, setting.expected("message"));
            part.ensure(typed == right, (typed == reversed(&right)).then_some(Slip::DigitsReversed))
        })?;
        if is_complete { Ok(()) } else { Err(Finding::Missing("codeword")) }
    }
}
