//! Checks the test of a word.

use super::bases::check_setup;
use crate::problem::linear as given;
use crate::trace::linear::{CheckWord, Membership, Model};
use crate::verify::codes::present;
use crate::verify::{Check, Checked, ensure, ensure_all};

impl Check for CheckWord {
    fn proves(&self, given: &given::CheckWord) -> Checked {
        let (code, word) = (&given.code, &given.word);
        match &self.test {
            Membership::List { place } => {
                let words = *present(&code.listed(), "words")?;
                ensure_all!(
                    "the word is not at that place",
                    *place == words.iter().position(|other| other == word)
                )
            }
            Membership::Division { setup, division } => {
                ensure(given.is_by_division(), "the code is not the multiples of a generator")?;
                check_setup(setup, code)?;
                let generator = Model::polynomial(setup.as_ref(), code);
                division.check(
                    &code.ring(),
                    &code.polynomial(word),
                    present(&generator, "generator")?,
                )
            }
            Membership::Syndrome { code: model, syndrome } => {
                ensure(
                    code.k().is_some() && !given.is_by_division(),
                    "the code has no check matrix",
                )?;
                model.check(code)?;
                model.check_syndrome(code, word, syndrome)
            }
        }
    }
}
