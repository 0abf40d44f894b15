//! Judges a codeword of a code that is given by a matrix.

use super::values::Alphabet;
use crate::mark::answer::Answer;
use crate::mark::finding::Judged;
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::problem::codes::EncodeAnswer as Fields;
use crate::trace::linear::EncodeLinear;

impl Judge for EncodeLinear {
    fn judge(&self, given: &Self::Given, setting: &Setting, answer: &mut Answer) -> Judged {
        Alphabet::of(given.code.alphabet, setting)
            .equals(&answer.main(Fields::codeword)?, &self.codeword)
    }
}
