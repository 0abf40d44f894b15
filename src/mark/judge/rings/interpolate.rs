//! Judges answers to `interpolate`.

use crate::mark::answer::{Answer, Finish, Reader};
use crate::mark::finding::{Judged, Slip};
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::problem::rings::{self as given, InterpolateAnswer as Fields};
use crate::trace::Proof;
use crate::trace::rings::Interpolate;

impl Judge for Interpolate {
    fn judge(&self, given: &given::Interpolate, setting: &Setting, answer: &mut Answer) -> Judged {
        let (part, reader) = (answer.main(Fields::polynomial)?, Reader::new(setting, Finish::Any));
        let expected = self.answer(given).polynomial;
        reader.equals(&part, &expected, |value| {
            let missed = given.at.iter().zip(&given.values).find(|(at, y)| value.at(at) != **y);
            let (point, _) = missed.ok_or_else(|| part.wrong(Slip::DegreeTooHigh))?;
            let slip = reader.common_slip(value, &expected).unwrap_or(Slip::FailsCheck);
            Err(part.wrong(slip).showing(&point.clone().into()))
        })
    }
}
