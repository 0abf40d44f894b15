//! Judges answers to `irreducibles`.

use crate::algebra::Poly;
use crate::mark::answer::{Answer, Finish, Reader};
use crate::mark::finding::{Judged, Slip, first};
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::problem::factoring as given;
use crate::trace::factoring::Irreducibles;

impl Judge for Irreducibles {
    fn judge(&self, given: &given::Irreducibles, setting: &Setting, answer: &mut Answer) -> Judged {
        let all: Vec<Poly> = setting.expected("polynomials");
        Reader::new(setting, Finish::Any).same_set(&answer.main("polynomials")?, &all, |stranger| {
            first([
                (all.contains(&stranger.monic()), Slip::NotMonic),
                (stranger.degree() == Some(given.degree), Slip::StillReducible),
            ])
        })
    }
}
