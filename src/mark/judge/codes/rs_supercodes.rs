//! Judges answers to `rs-supercodes`.

use std::collections::BTreeSet;

use crate::mark::answer::{Answer, Part};
use crate::mark::finding::{Finding, Found, Judged, Slip};
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::problem::codes::{self as given, RsSupercodesAnswer as Fields};
use crate::trace::Proof;
use crate::trace::codes::{RsSupercodes, Supercode};

impl Judge for RsSupercodes {
    fn judge(&self, given: &given::RsSupercodes, _: &Setting, answer: &mut Answer) -> Judged {
        answer.assign(Fields::supercodes);
        let largest = self.answer(given).largest_dimension;
        let has_dimension = answer.has(Fields::largest_dimension) || largest.is_none();
        answer.check(Fields::largest_dimension, |part| {
            part.against(largest)?.map_or(Ok(()), |k| part.counts(k))
        })?;
        let part = answer.need(Fields::supercodes)?;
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
        if has_dimension { Ok(()) } else { Err(Finding::Missing(Fields::largest_dimension)) }
    }
}
