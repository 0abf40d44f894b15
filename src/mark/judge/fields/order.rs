//! Judges answers to `order`.

use crate::mark::answer::Answer;
use crate::mark::finding::{Judged, Slip};
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::problem::fields as given;
use crate::trace::fields::Order;

impl Judge for Order {
    fn judge(&self, _: &given::Order, setting: &Setting, answer: &mut Answer) -> Judged {
        let part = answer.main("order")?;
        let (typed, order) = (part.number()?, i128::from(setting.expected::<u64>("order")));
        let is_multiple = typed > 0 && typed % order == 0;
        part.unless_equation(
            part.ensure(typed == order, is_multiple.then_some(Slip::MultipleOfOrder)),
        )
    }
}
