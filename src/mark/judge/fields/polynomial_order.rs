//! Judges answers to `polynomial-order`.

use super::is_order;
use crate::mark::answer::Answer;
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
        is_order(&answer.main(Fields::order)?, right.order)?;
        answer
            .need(Fields::primitive)?
            .says(Question { yes: Fields::primitive, no: "imprimitive" }, right.primitive)
    }
}
