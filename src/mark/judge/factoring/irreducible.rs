//! Judges answers to `irreducible`.

use crate::mark::answer::Answer;
use crate::mark::finding::Judged;
use crate::mark::judge::Judge;
use crate::mark::phrases::Question;
use crate::mark::setting::Setting;
use crate::problem::factoring::{self as given, IrreducibleAnswer as Fields};
use crate::trace::Proof;
use crate::trace::factoring::Irreducible;

pub(in crate::mark::judge) const IRREDUCIBLE: Question = Question {
    yes: "irreducible already irred",
    no: "reducible neither unit factors factor factored factorised",
};

impl Judge for Irreducible {
    fn judge(&self, given: &given::Irreducible, _: &Setting, answer: &mut Answer) -> Judged {
        answer.main(Fields::irreducible)?.says(IRREDUCIBLE, self.answer(given).irreducible)
    }
}
