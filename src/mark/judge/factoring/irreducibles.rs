//! Judges answers to `irreducibles`.

use crate::mark::answer::{Answer, Finish, Reader};
use crate::mark::finding::{Judged, Slip, first};
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::problem::factoring::{self as given, IrreduciblesAnswer as Fields};
use crate::trace::Proof;
use crate::trace::factoring::Irreducibles;

impl Judge for Irreducibles {
    fn judge(&self, given: &given::Irreducibles, setting: &Setting, answer: &mut Answer) -> Judged {
        let all = self.answer(given).polynomials;
        Reader::new(setting, Finish::Any).same_set(
            &answer.main(Fields::polynomials)?,
            &all,
            |stranger| {
                first([
                    (all.contains(&stranger.monic()), Slip::NotMonic),
                    (stranger.degree() == Some(given.degree), Slip::StillReducible),
                ])
            },
        )
    }
}
