//! Judges answers to `minimal-polynomial` over Q.

use crate::mark::answer::{Answer, Finish, Reader};
use crate::mark::finding::{Judged, Slip, first};
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::problem::fields::MinimalPolynomialAnswer as Fields;
use crate::trace::numbers::AlgebraicNumber;

impl Judge for AlgebraicNumber {
    fn judge(&self, _: &Self::Given, setting: &Setting, answer: &mut Answer) -> Judged {
        let (part, right) =
            (answer.main(Fields::polynomial)?.without_zero_side(), &self.polynomial);
        Reader::new(setting, Finish::Any).equals(&part, right, |value| {
            let is_multiple = !value.is_zero() && value.modulo(right).is_zero();
            let slip =
                first([(value.monic() == *right, Slip::NotMonic), (is_multiple, Slip::NotMinimal)]);
            part.ensure(slip.is_none(), slip)
        })
    }
}
