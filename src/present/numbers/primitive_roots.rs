//! The primitive roots modulo n.

use crate::present::prelude::*;
use crate::problem::numbers::PrimitiveRoots as Given;
use crate::trace::Proof;
use crate::trace::numbers::PrimitiveRoots;

impl Present for PrimitiveRoots {
    fn statement(&self, given: &Given, page: &Page) -> View {
        view!(page, if given.first { "statement-first" } else { "statement" })
    }

    fn hint(&self, _: &Given, page: &Page) -> View {
        view!(page, "hint", totient = self.totient.name())
    }

    fn working(&self, given: &Given, page: &Page) -> View {
        match &self.search {
            None => view!(page, "wrong-form", factors = self.totient.factors.aside(page)),
            Some(_) if self.totient.totient == 1 => view!(page, "only-one"),
            Some(search) => view!(
                page,
                "working",
                name = self.totient.name(),
                totient = self.totient.view(page),
                search = search.view(page, given.first)
            ),
        }
    }

    fn conclusion(&self, given: &Given, page: &Page) -> View {
        let elements = self.answer(given).elements;
        let heading = match elements.len() {
            0 => "answer-none",
            _ if given.first => "answer-first",
            1 => "answer-one",
            _ => "answer",
        };
        view!(page, heading, count = elements.len(), elements)
    }
}
