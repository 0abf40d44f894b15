//! Judges answers to `describe-code`.

use std::collections::BTreeSet;

use super::words::{Role, Words, reversed};
use crate::algebra::{Domain, Ring};
use crate::mark::answer::{Answer, Finish, Part, Reader};
use crate::mark::finding::{Doubt, Finding, Found, Judged, Slip, first};
use crate::mark::judge::Judge;
use crate::mark::phrases::Question;
use crate::mark::setting::Setting;
use crate::mark::text;
use crate::notation::Scope;
use crate::problem::codes::{self as given, Code, DescribeCodeAnswer as Fields, Family};
use crate::trace::Proof;
use crate::trace::codes::DescribeCode;

impl DescribeCode {
    /// Where only bounds are proved, a distance between them can be neither passed nor failed.
    fn has_distance(&self, part: &Part, code: &Code) -> Judged {
        let (lower, upper) = (self.distance.lower as i128, self.distance.upper as i128);
        if lower < upper && part.is_none() {
            return Ok(());
        }
        let typed = part.number()?;
        let is_designed = code.zeros().is_some_and(|zeros| zeros.distance() as i128 == typed);
        part.ensure(
            (lower..=upper).contains(&typed),
            is_designed.then_some(Slip::DesignedDistance),
        )?;
        if lower == upper { Ok(()) } else { Err(Finding::Doubt(Doubt::Unproved)) }
    }
}

impl Judge for DescribeCode {
    fn judge(&self, given: &given::DescribeCode, setting: &Setting, answer: &mut Answer) -> Judged {
        let (code, Fields { generator, cyclic, codewords, .. }) = (&given.code, self.answer(given));
        answer.spread(&[Fields::n, Fields::k, Fields::distance], |bare| {
            text::clauses(
                Some(text::unwrapped(bare)).filter(|inside| *inside != bare).unwrap_or(""),
            )
        });
        let asked = [
            (Fields::generator, code.zeros().is_some()),
            (Fields::k, code.family != Family::ReedSolomon),
            (Fields::distance, self.distance.lower == self.distance.upper),
            (Fields::cyclic, true),
            (Fields::codewords, given.list),
        ];
        let missing = asked.into_iter().find(|(field, is_asked)| *is_asked && !answer.has(field));
        answer.check(Fields::n, |part| part.counts(code.n))?;
        answer.check(Fields::k, |part| part.counts(code.k))?;
        answer.check(Fields::rate, |part| {
            let rationals = Scope::of(&Ring::constants(Domain::Rationals));
            let rate = rationals.read(&format!("{}/{}", code.k, code.n))?;
            let is_right = rationals.read(part.single()?)? == rate;
            if is_right || !part.text.contains('.') {
                part.ensure(is_right, None)
            } else {
                Err(part.is_not("an exact fraction"))
            }
        })?;
        answer.check(Fields::generator, |part| {
            let Some(g) = part.against(generator)? else {
                return Ok(());
            };
            Reader::new(setting, Finish::Any)
                .equals(part, &g, |value| part.ensure(value.monic() != g, Slip::NotMonic))
        })?;
        answer
            .check(Fields::cyclic, |part| part.says(Question { yes: "cyclic", no: "" }, cyclic))?;
        if let Some(right) = codewords.map(BTreeSet::from_iter) {
            answer.check(Fields::codewords, |part| {
                let words = Words::new(code, setting);
                let typed: BTreeSet<_> = part
                    .rows()?
                    .iter()
                    .map(|row| words.read(Role::Codeword, row))
                    .collect::<Found<_>>()?;
                let slip = first([
                    (
                        typed.iter().map(|word| reversed(word)).collect::<BTreeSet<_>>() == right,
                        Slip::DigitsReversed,
                    ),
                    (typed.is_subset(&right), Slip::Missing),
                ]);
                part.ensure(typed == right, slip.unwrap_or(Slip::Extra))
            })?;
        }
        answer.check(Fields::distance, |part| self.has_distance(part, code))?;
        missing.map_or(Ok(()), |(field, _)| Err(Finding::Missing(field)))
    }
}
