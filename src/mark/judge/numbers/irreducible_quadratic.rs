//! Judges answers to `irreducible` in Z\[√d\].

use crate::mark::answer::Answer;
use crate::mark::finding::Judged;
use crate::mark::judge::Judge;
use crate::mark::judge::factoring::IRREDUCIBLE;
use crate::mark::setting::Setting;
use crate::problem::factoring::IrreducibleAnswer as Fields;
use crate::trace::Proof;
use crate::trace::numbers::IrreducibleQuadratic;

impl Judge for IrreducibleQuadratic {
    fn judge(&self, given: &Self::Given, _: &Setting, answer: &mut Answer) -> Judged {
        answer.main(Fields::irreducible)?.says(IRREDUCIBLE, self.answer(given).irreducible)
    }
}
