//! Judges answers to `irreducible` in Z.

use super::product::PRIME;
use crate::mark::answer::Answer;
use crate::mark::finding::Judged;
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::problem::factoring::IrreducibleAnswer as Fields;
use crate::trace::Proof;
use crate::trace::numbers::PrimeInteger;

impl Judge for PrimeInteger {
    fn judge(&self, given: &Self::Given, _: &Setting, answer: &mut Answer) -> Judged {
        answer.main(Fields::irreducible)?.says(PRIME, self.answer(given).irreducible)
    }
}
