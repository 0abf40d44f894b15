//! Judges answers to `order`.

use crate::mark::answer::{Answer, Part};
use crate::mark::finding::{Judged, Slip};
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::problem::fields::{self as given, OrderAnswer as Fields};
use crate::trace::Proof;
use crate::trace::fields::Order;

pub(in crate::mark::judge) fn is_order(part: &Part, order: u64) -> Judged {
    let (typed, order) = (part.number()?, i128::from(order));
    let is_multiple = typed > 0 && typed % order == 0;
    part.unless_equation(part.ensure(typed == order, is_multiple.then_some(Slip::MultipleOfOrder)))
}

impl Judge for Order {
    fn judge(&self, given: &given::Order, _: &Setting, answer: &mut Answer) -> Judged {
        is_order(&answer.main(Fields::order)?, self.answer(given).order)
    }
}
