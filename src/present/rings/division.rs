//! Division with remainder, as an equation or a tableau.

use crate::present::prelude::*;
use crate::trace::rings::Division;

impl Division {
    /// dividend = quotient * divisor + remainder. In a quotient ring, show it without the modulus.
    pub(crate) fn equation(&self) -> Relation {
        let multiple = times_in_full((&self.quotient, &self.divisor));
        equation(&self.dividend, grouped_sum((multiple, &self.remainder)))
    }

    /// The tableau where there is one, and otherwise the equation.
    pub(crate) fn view(&self, page: &Page) -> View {
        self.drawn(page, false)
    }

    /// The same, with rows of digits if `bits`.
    pub(crate) fn drawn(&self, page: &Page, bits: bool) -> View {
        let page = &page.without_modulus();
        match self.stages.is_empty() {
            true => view!(page, "equation", equation = self.equation()),
            false => view!(page, "tableau", tableau = Tableau { division: self, bits }),
        }
    }

    /// The remainder, for a sentence or a table that says what it is the remainder of.
    pub(crate) fn remainder_entry(&self) -> Relation {
        entry(&self.remainder, minus(&self.dividend, times((&self.quotient, &self.divisor))))
    }

    /// The tableau under a title, if there is one.
    pub(crate) fn aside(&self, page: &Page) -> Option<View> {
        let Self { dividend, divisor, stages, .. } = self;
        (!stages.is_empty())
            .then(|| view!(page, "aside", dividend, divisor, tableau = self.view(page)))
    }
}
