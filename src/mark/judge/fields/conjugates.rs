//! Judges answers to `conjugates`.

use super::primitive_elements::elements;
use crate::mark::answer::{Answer, Finish};
use crate::mark::finding::Judged;
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::problem::fields as given;
use crate::trace::fields::Conjugates;

impl Judge for Conjugates {
    fn judge(&self, _: &given::Conjugates, setting: &Setting, answer: &mut Answer) -> Judged {
        elements("conjugates", Finish::Reduced, setting, answer)
    }
}
