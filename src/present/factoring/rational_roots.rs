//! The rational root theorem.

use super::Named;
use super::trial::{value_list, value_table};
use crate::present::prelude::*;
use crate::trace::factoring::{Candidates, NoRationalRoot};

impl Candidates {
    pub(super) fn view(&self, page: &Page, f: Named) -> View {
        let signed: Vec<_> = self.numerators.iter().map(|n| pattern("\\pm #", n)).collect();
        let tops = match signed.len() {
            ..=24 => view!(page, "listed", signed),
            count => view!(page, "range", last = signed[count - 1]),
        };
        let heading = match self.denominators.len() {
            _ if page.ring.domain == Domain::Integers => "integers",
            1 => "monic",
            _ => "fractions",
        };
        view!(
            page,
            heading,
            f,
            constant = f.poly.coefficient(0),
            tops,
            leading = f.poly.leading(),
            bottoms = self.denominators
        )
    }
}

impl NoRationalRoot {
    pub(super) fn view(&self, page: &Page, f: Named) -> View {
        let candidates = self.candidates.view(page, f);
        match self.values.len() == 2 && !page.full() {
            true => view!(page, "none-listed", candidates, values = value_list(f, &self.values)),
            false => view!(page, "none", candidates, values = value_table(page, f, &self.values)),
        }
    }
}
