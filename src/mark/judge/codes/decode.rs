//! Judges answers to `decode`.

use std::collections::BTreeSet;

use super::encode::generator;
use super::words::{Role, Words, reversed};
use crate::mark::answer::{Answer, Part};
use crate::mark::finding::{Finding, Found, Judged, Slip, first};
use crate::mark::judge::Judge;
use crate::mark::phrases::Question;
use crate::mark::setting::Setting;
use crate::mark::text;
use crate::problem::codes::{self as given, Code, DecodeAnswer as Fields};
use crate::trace::Proof;
use crate::trace::codes::Decode;

const DECODED: Question = Question {
    yes: "decoded decodable decode corrected correctable correct",
    no: "too many errors error erasures detected failure fail fails failed decoding decoder \
        undecodable uncorrectable none null more than one two three 1 2 3 4 5",
};

/// A mere count, such as `two errors`, says neither that a word can be decoded nor that it cannot.
fn claims_decoding(typed: &str) -> Option<bool> {
    let typed = typed.to_lowercase().replace(" to correct", "").replace(" to decode", "");
    let has = |words: &[&str]| words.iter().any(|word| typed.contains(word));
    let counts =
        has(&["error", "erasure", "one", "two", "three"]) || typed.contains(char::is_numeric);
    let decides = has(&["many", "more", "detect", "fail", "decod", "correct", "none"]);
    DECODED.answer(&typed).filter(|_| decides || !counts)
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

fn corrected(part: &Part, given: &given::Decode, words: &Words, errors: &BTreeSet<i128>) -> Judged {
    let (typed, right) = (words.read(Role::Codeword, part)?, words.right(Role::Codeword));
    if typed == right {
        return Ok(());
    }
    part.ensure(typed != reversed(right), Slip::DigitsReversed)?;
    let word = words.polynomial(Role::Codeword, &typed);
    part.ensure(word != given.received(), Slip::Restated)?;
    let changed =
        given.errors_in(&(&word - given.received())).into_iter().map(|at| at as i128).collect();

    let slip = (changed != *errors).then(|| misplaced(&changed, errors, given.code.n)).flatten();
    let is_stranger = || generator(&given.code).is_some_and(|g| !word.modulo(&g).is_zero());
    Err(part.wrong(slip.or_else(|| is_stranger().then_some(Slip::NotACodeword))))
}

/// The positions that are listed, or those of an error word or polynomial.
fn positions(part: &Part, given: &given::Decode, words: &Words) -> Found<BTreeSet<i128>> {
    let is_word =
        part.text.contains('x') || words.symbols(part).is_ok_and(|word| word.len() == given.code.n);
    if !is_word {
        return part.numbers();
    }
    let error = words.polynomial(Role::Codeword, &words.read(Role::Codeword, part)?);
    let sent = words.polynomial(Role::Codeword, words.right(Role::Codeword));
    let (typed, right) = (given.errors_in(&error), given.received() - sent);
    // Texts differ on whether the error is added or taken away.
    let has_values = error == right || error == -&right || !given.erasures.is_empty();
    part.ensure(has_values || typed != given.errors_in(&right), None)?;
    Ok(typed.into_iter().map(|at| at as i128).collect())
}

/// Gives a name to a word, a pair of words or a verdict that has none.
fn name_fields(answer: &mut Answer, code: &Code, words: &Words) {
    let length =
        |typed: &str| words.symbols(&Part::new(Fields::codeword, typed)).map(|word| word.len());
    answer.spread(&[Fields::codeword, Fields::message], |bare| match text::clauses(bare)[..] {
        [word, message] if length(word).ok() == Some(code.n) => vec![word, message],
        _ => Vec::new(),
    });
    let Some(bare) = answer.bare() else { return };
    let is_message = || {
        let typed = words.read(Role::Message, &Part::new(Fields::message, bare));
        typed.is_ok_and(|typed| typed == words.right(Role::Message))
    };
    answer.assign(match length(bare) {
        Ok(length) if length == code.k && length != code.n => Fields::message,
        Err(Finding::Doubt(_)) if claims_decoding(bare).is_some() => Fields::decoded,
        _ if bare.contains('x') && !answer.has(Fields::message) && is_message() => Fields::message,
        _ => Fields::codeword,
    });
}

impl Judge for Decode {
    fn judge(&self, given: &given::Decode, setting: &Setting, answer: &mut Answer) -> Judged {
        let (code, Fields { decoded, codeword, message, errors }) =
            (&given.code, self.answer(given));
        let words = Words::new(code, setting)
            .expecting(codeword.unwrap_or_default(), message.unwrap_or_default());
        name_fields(answer, code, &words);
        let has_verdict = [Fields::decoded, Fields::codeword, Fields::message]
            .iter()
            .any(|field| answer.has(field));
        let slip = if decoded { Slip::Exists } else { Slip::DoesNotExist };
        answer.check(Fields::decoded, |part| {
            let claim = claims_decoding(&part.text).map_or_else(|| part.affirms(DECODED), Ok);
            part.ensure(claim? == decoded, slip)
        })?;
        if !decoded {
            for (field, role) in
                [(Fields::codeword, Role::Codeword), (Fields::message, Role::Message)]
            {
                answer.check(field, |part| match part.is_none() {
                    true => Ok(()),
                    false => words.read(role, part).and(Err(part.wrong(slip))),
                })?;
            }
            return answer.check(Fields::errors, |part| match part.numbers() {
                // Alone, `errors = none` says that the word is a codeword.
                _ if part.is_none() && has_verdict
                    || DECODED.answer(&part.text) == Some(false) && part.text.contains("many") =>
                {
                    Ok(())
                }
                positions => positions.and(Err(part.wrong(slip))),
            });
        }
        let errors: BTreeSet<i128> = errors.into_iter().flatten().map(|at| at as i128).collect();
        let is_clean = errors.is_empty() && given.erasures.is_empty() && answer.has(Fields::errors);
        let is_complete = is_clean || answer.has(Fields::codeword) || answer.has(Fields::message);
        answer.check(Fields::codeword, |part| {
            part.ensure(!part.is_none(), slip)?;
            corrected(part, given, &words, &errors)
        })?;
        answer.check(Fields::errors, |part| {
            let typed = positions(part, given, &words)?;
            if typed != errors && part.text == errors.len().to_string() {
                return Err(part.is_not("a position, but it may be the number of errors"));
            }
            let with_erasures = given.erasures.iter().map(|&at| at as i128).chain(errors.clone());
            // Beside the right word, a list that counts from 1 is only another convention.
            let may_count_from_one =
                is_complete && !is_clean && part.numbers().ok().as_ref() == Some(&typed);
            let is_same = |right: &BTreeSet<i128>| {
                typed == *right
                    || may_count_from_one && typed == right.iter().map(|at| at + 1).collect()
            };
            let is_right = is_same(&errors) || is_same(&with_erasures.collect());
            part.ensure(is_right, misplaced(&typed, &errors, code.n))
        })?;
        answer.check(Fields::message, |part| {
            let (typed, right) = (words.read(Role::Message, part)?, words.right(Role::Message));
            part.ensure(typed == right, (typed == reversed(right)).then_some(Slip::DigitsReversed))
        })?;
        if is_complete { Ok(()) } else { Err(Finding::Missing(Fields::codeword)) }
    }
}
