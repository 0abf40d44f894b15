//! Judges answers to `order` in Z_n.

use crate::mark::answer::Answer;
use crate::mark::finding::Judged;
use crate::mark::judge::Judge;
use crate::mark::judge::fields::is_order;
use crate::mark::setting::Setting;
use crate::problem::numbers::UnitOrderAnswer as Fields;
use crate::trace::Proof;
use crate::trace::numbers::UnitOrder;

impl Judge for UnitOrder {
    fn judge(&self, given: &Self::Given, _: &Setting, answer: &mut Answer) -> Judged {
        let part = answer.main(Fields::order)?;
        part.against(self.answer(given).order)?.map_or(Ok(()), |order| is_order(&part, order))
    }
}
