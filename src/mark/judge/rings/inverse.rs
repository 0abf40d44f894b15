//! Judges answers to `inverse`.

use crate::algebra::Poly;
use crate::mark::answer::{Answer, Finish, Part, Reader};
use crate::mark::finding::{Judged, Slip};
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::problem::rings::{self as given, InverseAnswer as Fields};
use crate::trace::Proof;
use crate::trace::rings::Inverse;

impl Judge for Inverse {
    fn judge(&self, given: &given::Inverse, setting: &Setting, answer: &mut Answer) -> Judged {
        let part = answer.main(Fields::inverse)?;
        part.unless_equation(is_inverse(&part, given, self.answer(given).inverse, setting))
    }
}

fn is_inverse(
    part: &Part,
    given: &given::Inverse,
    right: Option<Poly>,
    setting: &Setting,
) -> Judged {
    let reader = Reader::new(setting, Finish::Reduced);
    if !part.is_none() {
        reader.read(part)?;
    }
    let Some(expected) = part.against(right)? else {
        return Ok(());
    };
    reader.equals(part, &expected, |value| {
        let product = given.ring.multiply(&given.f, value);
        let is_unit = given.ring.letter.is_some() && product.degree() == Some(0);
        let slip = reader.common_slip(value, &expected).or(is_unit.then_some(Slip::NotScaled));
        Err(part.wrong(slip.unwrap_or(Slip::FailsCheck)).showing(&product))
    })
}
