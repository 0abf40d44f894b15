//! Judges answers to `isomorphisms`.

use super::primitive_elements::elements;
use crate::mark::answer::{Answer, Finish};
use crate::mark::finding::Judged;
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::problem::fields as given;
use crate::trace::fields::Isomorphisms;

impl Judge for Isomorphisms {
    fn judge(&self, _: &given::Isomorphisms, setting: &Setting, answer: &mut Answer) -> Judged {
        elements("images", Finish::Any, setting, answer)
    }
}
