//! Checks that the codewords are equally near, and that no other is as near.

use super::coset_leaders::check_cosets;
use crate::algebra::syndromes::Columns;
use crate::algebra::{limits, vectors};
use crate::problem::linear::{self as given, Search};
use crate::trace::linear::{DecodeLinear, Model};
use crate::verify::codes::paired;
use crate::verify::{Check, Checked, Fault, ensure, ensure_all};

impl Check for DecodeLinear {
    fn proves(&self, given: &given::DecodeLinear) -> Checked {
        let (code, word, nearest) = (&given.code, &given.word, &self.nearest);
        let (model, listed) =
            (Model::check_if_linear(&self.code, code)?, code.listed().unwrap_or_default());
        ensure(
            given.method.is_none_or(|method| method == self.method)
                && given.obstacle(self.method).is_none(),
            "it does not use the method asked for",
        )?;
        let least = vectors::distance(
            word,
            nearest.first().ok_or_else(|| Fault::new("no codeword is given"))?,
        );
        let is_codeword =
            |other| model.map_or(listed.contains(other), |model| model.holds(code, other));
        ensure(nearest.is_sorted_by(|a, b| a < b), "the codewords are out of order")?;
        ensure(
            nearest
                .iter()
                .all(|other| is_codeword(other) && vectors::distance(word, other) == least),
            "these are not codewords at one distance",
        )?;
        let within: usize = match paired(&self.syndrome, model, "syndrome")? {
            None => listed.iter().filter(|other| vectors::distance(word, other) <= least).count(),
            Some((syndrome, model)) => {
                model.check_syndrome(code, word, syndrome)?;
                let (span, columns) =
                    (model.span(code), Columns::new(code.space(), model.parity(code)));
                let can_match = (0..=least).all(|weight| columns.can_search(weight));
                ensure(can_match || span.is_searchable(), "the search is past the limit")?;
                match can_match && code.space().sphere(least.div_ceil(2)) <= code.size() / 50u8
                    || !span.is_searchable()
                {
                    true => (0..=least)
                        .map(|weight| columns.patterns(syndrome, weight, limits::LISTING + 1).len())
                        .sum(),
                    false => span.distance_counts(word)[..=least].iter().sum(),
                }
            }
        };
        ensure(within <= limits::LISTING, "the nearest codewords are past the limit")?;
        ensure_all!("another codeword is as near", within == nearest.len())?;
        let has_array = self.method == Search::StandardArray
            || self.method == Search::Syndrome && self.array.is_some();
        if let Some((cosets, model)) = paired(&self.array, model.filter(|_| has_array), "array")? {
            check_cosets(cosets, code, model, &code.space().coset_weights(model.checks(code)))?;
        }
        let sent = model.zip(self.codeword()).filter(|_| given.has_messages());
        paired(&self.message, sent, "message")?.map_or(Ok(()), |(message, (model, codeword))| {
            model.check_encoding(code, message, codeword)
        })
    }
}
