//! Judges answers to `polynomial-order`.

use super::is_order;
use crate::mark::answer::{Answer, Part};
use crate::mark::finding::Judged;
use crate::mark::judge::Judge;
use crate::mark::phrases::Question;
use crate::mark::setting::Setting;
use crate::mark::text;
use crate::problem::fields::PolynomialOrderAnswer as Fields;
use crate::trace::Proof;
use crate::trace::fields::PolynomialOrder;

impl Judge for PolynomialOrder {
    fn judge(&self, given: &Self::Given, _: &Setting, answer: &mut Answer) -> Judged {
        let right = self.answer(given);
        answer.spread(&[Fields::order, Fields::primitive], text::clauses);
        // In `order 5, no` the verdict has no name of its own.
        let order = answer.main(Fields::order)?;
        let (order, verdict) = match text::clauses(&order.text)[..] {
            [number, verdict] if !answer.has(Fields::primitive) => {
                (order.with(number), Some(Part::new(Fields::primitive, verdict)))
            }
            _ => (order.clone(), None),
        };
        is_order(&order, right.order)?;
        let verdict = verdict.map_or_else(|| answer.need(Fields::primitive), Ok)?;
        verdict.says(Question { yes: Fields::primitive, no: "imprimitive" }, right.primitive)
    }
}
