//! Judges answers to `subfields`.

use std::collections::BTreeSet;

use crate::mark::answer::{Answer, Part};
use crate::mark::finding::{Found, Judged, Slip};
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::notation::read_field;
use crate::problem::fields::SubfieldsAnswer as Fields;
use crate::trace::Proof;
use crate::trace::fields::Subfields;

impl Judge for Subfields {
    fn judge(&self, given: &Self::Given, _: &Setting, answer: &mut Answer) -> Judged {
        let part = answer.main(Fields::sizes)?;
        let size = |item: &Part| {
            read_field(&item.text)
                .map_or_else(|_| item.number(), |(field, _)| Ok(field.size() as i128))
        };
        let typed = part.items()?.iter().map(size).collect::<Found<BTreeSet<_>>>()?;
        let right: BTreeSet<_> = self
            .answer(given)
            .sizes
            .into_iter()
            .filter_map(|size| size.0.try_into().ok())
            .collect();
        if typed != right
            && typed.iter().copied().eq(self.subfields.iter().map(|found| found.degree as i128))
        {
            return Err(part.is_not("a list of sizes, but of degrees"));
        }
        part.ensure(typed.is_subset(&right), Slip::Extra)?;
        part.ensure(typed == right, Slip::Missing)
    }
}
