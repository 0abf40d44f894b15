//! Judges answers to `shortest-register`. Any shortest register will do.

use crate::algebra::Poly;
use crate::mark::answer::{Answer, Finish, Reader};
use crate::mark::finding::{Judged, Slip, first};
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::mark::text;
use crate::problem::fields::ShortestRegisterAnswer as Fields;
use crate::trace::fields::ShortestRegister;

impl Judge for ShortestRegister {
    fn judge(&self, given: &Self::Given, setting: &Setting, answer: &mut Answer) -> Judged {
        answer.spread(&[Fields::length, Fields::polynomial], text::clauses);
        let length = self.polynomial.len() - 1;
        answer.check(Fields::length, |part| part.counts(length))?;
        let part = answer.main(Fields::polynomial)?;
        let f = Reader::new(setting, Finish::Any).value(&part)?;
        let gives = |f: &Poly| f.degree() == Some(length) && f.annihilates(&given.sequence);
        let reversed =
            Poly::new(f.domain(), (0..=length).rev().map(|degree| f.coefficient(degree)));
        let slip = first([(gives(&f), Slip::NotMonic), (gives(&reversed), Slip::DigitsReversed)]);
        part.ensure(gives(&f) && f.is_monic(), slip)
    }
}
