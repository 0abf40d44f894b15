//! Judges answers to `order`.

use crate::mark::answer::Answer;
use crate::mark::finding::{Judged, Slip};
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::problem::fields::{self as given, OrderAnswer as Fields};
use crate::trace::Proof;
use crate::trace::fields::Order;

impl Judge for Order {
    fn judge(&self, given: &given::Order, _: &Setting, answer: &mut Answer) -> Judged {
        let part = answer.main(Fields::order)?;
        let (typed, order) = (part.number()?, i128::from(self.answer(given).order));
        let is_multiple = typed > 0 && typed % order == 0;
        part.unless_equation(
            part.ensure(typed == order, is_multiple.then_some(Slip::MultipleOfOrder)),
        )
    }
}
