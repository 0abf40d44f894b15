//! `describe-code` and `rs-supercodes`.

use std::collections::BTreeSet;

use super::Judge;
use super::words::{Role, Symbols, Words, reversed};
use crate::algebra::{Domain, Poly, Ring};
use crate::mark::answer::{Answer, Finish, Part, Reader};
use crate::mark::finding::{Doubt, Finding, Found, Judged, Slip, first};
use crate::mark::phrases::Question;
use crate::mark::setting::Setting;
use crate::mark::text;
use crate::notation::Scope;
use crate::problem::codes::{self as given, Code, Family};
use crate::trace::codes::{DescribeCode, RsSupercodes, Supercode};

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
        let code = &given.code;
        answer.spread(&["n", "k", "distance"], |bare| {
            text::clauses(
                Some(text::unwrapped(bare)).filter(|inside| *inside != bare).unwrap_or(""),
            )
        });
        let asked = [
            ("generator", code.zeros().is_some()),
            ("k", code.family != Family::ReedSolomon),
            ("distance", self.distance.lower == self.distance.upper),
            ("cyclic", true),
            ("codewords", given.list),
        ];
        let missing = asked.into_iter().find(|(field, is_asked)| *is_asked && !answer.has(field));
        answer.check("n", |part| part.counts(code.n))?;
        answer.check("k", |part| part.counts(code.k))?;
        answer.check("rate", |part| {
            let rationals = Scope::of(&Ring::constants(Domain::Rationals));
            let rate = rationals.read(&format!("{}/{}", code.k, code.n))?;
            let is_right = rationals.read(part.single()?)? == rate;
            if is_right || !part.text.contains('.') {
                part.ensure(is_right, None)
            } else {
                Err(part.is_not("an exact fraction"))
            }
        })?;
        answer.check("generator", |part| {
            let Some(g) = part.against(setting.expected::<Option<Poly>>("generator"))? else {
                return Ok(());
            };
            Reader::new(setting, Finish::Any)
                .equals(part, &g, |value| part.ensure(value.monic() != g, Slip::NotMonic))
        })?;
        answer.check("cyclic", |part| {
            part.says(Question { yes: "cyclic", no: "" }, setting.expected("cyclic"))
        })?;
        if let Some(right) = setting.expected::<Option<BTreeSet<Symbols>>>("codewords") {
            answer.check("codewords", |part| {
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
        answer.check("distance", |part| self.has_distance(part, code))?;
        missing.map_or(Ok(()), |(field, _)| Err(Finding::Missing(field)))
    }
}

impl Judge for RsSupercodes {
    fn judge(&self, given: &given::RsSupercodes, setting: &Setting, answer: &mut Answer) -> Judged {
        answer.assign("supercodes");
        let largest: Option<usize> = setting.expected("largest-dimension");
        let has_dimension = answer.has("largest-dimension") || largest.is_none();
        answer.check("largest-dimension", |part| {
            part.against(largest)?.map_or(Ok(()), |k| part.counts(k))
        })?;
        let part = answer.need("supercodes")?;
        if part.against(largest)?.is_none() {
            return Ok(());
        }
        let order = given.code.zeros().map_or(1, |zeros| i128::from(zeros.order));
        let read = |(root, distance): (Part, Option<Part>)| {
            let distance =
                distance.ok_or_else(|| part.is_not("a list of first roots with distances"))?;
            Ok((root.number()?.rem_euclid(order), distance.number()?))
        };
        // One pair alone needs no brackets of a list round it.
        let listed = part.with(&format!("[{}]", part.text));
        let pairs = part
            .pairs(&["distance", "d"])
            .ok()
            .filter(|pairs| pairs.iter().all(|pair| pair.1.is_some()));
        let pairs = pairs.map_or_else(|| listed.pairs(&["distance", "d"]), Ok)?;
        let typed: BTreeSet<_> = pairs.into_iter().map(read).collect::<Found<_>>()?;
        let pair = |code: &Supercode| (i128::from(code.run.first) % order, code.distance as i128);
        let right: BTreeSet<_> = self.supercodes.iter().map(pair).collect();
        part.ensure(
            typed == right,
            if typed.is_subset(&right) { Slip::Missing } else { Slip::Extra },
        )?;
        if has_dimension { Ok(()) } else { Err(Finding::Missing("largest-dimension")) }
    }
}
