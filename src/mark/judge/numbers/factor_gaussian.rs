//! Judges answers to `factor` in Z\[i\].

use super::product::is_factorisation;
use crate::mark::answer::Answer;
use crate::mark::finding::Judged;
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::trace::Proof;
use crate::trace::numbers::FactorGaussian;

impl Judge for FactorGaussian {
    fn judge(&self, given: &Self::Given, setting: &Setting, answer: &mut Answer) -> Judged {
        is_factorisation(&given.f, &self.answer(given).factors, setting, answer)
    }
}
