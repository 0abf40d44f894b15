//! Whether a word is a codeword.

use super::bases::Reach;
use super::linear_code::word;
use crate::present::codes::source_generator;
use crate::present::prelude::*;
use crate::problem::linear::{CheckWord as Given, Side};
use crate::trace::Proof;
use crate::trace::linear::{CheckWord, Membership};

impl Present for CheckWord {
    fn setting(&self, given: &Given, page: &Page) -> Option<View> {
        match &self.test {
            Membership::Division { setup, .. } => given.code.setting_with(page, setup.as_ref()),
            Membership::Syndrome { code, .. } => given.code.setting(page, Some(code)),
            Membership::List { .. } => given.code.setting(page, None),
        }
    }

    fn statement(&self, given: &Given, page: &Page) -> View {
        view!(page, "statement", word = word(page, &given.word))
    }

    fn hint(&self, _: &Given, page: &Page) -> View {
        match self.test {
            Membership::Division { .. } => view!(page, "hint-division"),
            Membership::Syndrome { .. } => view!(page, "hint-syndrome"),
            Membership::List { .. } => view!(page, "hint-list"),
        }
    }

    fn working(&self, given: &Given, page: &Page) -> View {
        let (code, valid) = (&given.code, self.answer(given).valid);
        match &self.test {
            Membership::Division { setup, division } => {
                let generator = code
                    .to_set_up()
                    .zip(setup.as_ref())
                    .map(|(source, setup)| source_generator(page, source, setup));
                let work = (!division.stages.is_empty()).then(|| division.view(page));
                let polynomial =
                    definition(symbol("D(x)"), Formula::shortened(&division.dividend, 40));
                view!(
                    page,
                    "by-division",
                    generator,
                    polynomial,
                    work,
                    remainder = division.remainder_entry(),
                    valid
                )
            }
            Membership::Syndrome { code: model, syndrome } => {
                let reach = if code.given_check().is_some() {
                    Reach::Rows
                } else {
                    Reach::of(code, model, Side::Check)
                };
                let matrices = model.view(page, code, reach, None);
                view!(
                    page,
                    "by-syndrome",
                    matrices,
                    syndrome = model.syndrome_view(page, code, &given.word, syndrome),
                    valid
                )
            }
            Membership::List { place } => {
                view!(page, "by-list", place = place.map(|place| place + 1))
            }
        }
    }

    fn conclusion(&self, given: &Given, page: &Page) -> View {
        view!(page, "answer", word = word(page, &given.word), valid = self.answer(given).valid)
    }
}
