//! Judges answers to `minimal-polynomial`.

use crate::mark::answer::{Answer, Finish, Reader};
use crate::mark::finding::{Judged, Slip, first};
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::problem::fields::{self as given, MinimalPolynomialAnswer as Fields};
use crate::trace::Proof;
use crate::trace::fields::MinimalPolynomial;

impl Judge for MinimalPolynomial {
    fn judge(
        &self,
        given: &given::MinimalPolynomial,
        setting: &Setting,
        answer: &mut Answer,
    ) -> Judged {
        let part = answer.main(Fields::polynomial)?.without_zero_side();
        let (reader, expected) =
            (Reader::new(setting, Finish::Expanded), self.answer(given).polynomial);
        reader.equals(&part, &expected, |value| {
            let at_element = value.at(&given.element.value);
            let slip = first([
                (value.monic() == expected, Slip::NotMonic),
                (at_element.is_zero() && value.len() > expected.len(), Slip::NotMinimal),
            ]);
            let slip = slip.or_else(|| reader.common_slip(value, &expected));
            let slip = slip.or((!at_element.is_zero()).then_some(Slip::FailsCheck));
            Err(part.wrong(slip).showing(&at_element.into()))
        })
    }
}
