//! Judges answers to `cyclotomic-cosets`.

use std::collections::BTreeSet;

use crate::mark::answer::{Answer, Part};
use crate::mark::finding::{Found, Judged, Slip, first};
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::problem::fields::{self as given, CyclotomicCosetsAnswer as Fields};
use crate::trace::Proof;
use crate::trace::fields::CyclotomicCosets;

impl Judge for CyclotomicCosets {
    fn judge(&self, given: &given::CyclotomicCosets, _: &Setting, answer: &mut Answer) -> Judged {
        let (part, n) = (answer.main(Fields::cosets)?, i128::from(given.numbers().1));
        let typed: BTreeSet<_> = part.rows()?.iter().map(Part::numbers).collect::<Found<_>>()?;
        let members = |coset: Vec<u64>| coset.into_iter().map(i128::from).collect();
        let cosets: BTreeSet<BTreeSet<_>> =
            self.answer(given).cosets.into_iter().map(members).collect();
        let reduce = |coset: &BTreeSet<i128>| coset.iter().map(|k| k.rem_euclid(n)).collect();
        let slip = first([
            (typed.iter().map(reduce).collect::<BTreeSet<_>>() == cosets, Slip::NotReduced),
            (typed.is_subset(&cosets), Slip::Missing),
        ]);
        part.ensure(typed == cosets, slip)
    }
}
