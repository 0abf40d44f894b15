//! Small things that many factoring steps say.

use crate::present::prelude::*;
use crate::trace::factoring::CommonFactor;

impl CommonFactor {
    /// At full detail, the divisions behind the gcd.
    pub(super) fn working(&self, page: &Page) -> Option<View> {
        let euclid =
            self.euclid.as_ref().filter(|euclid| page.full() && !euclid.rounds.is_empty())?;
        Some(view!(page, "working", f = euclid.f, g = euclid.g, euclid = euclid.view(page)))
    }

    /// The gcd, for a table whose heading says that it is that of these two.
    pub(super) fn entry_for(&self, a: impl Into<Formula>, b: impl Into<Formula>) -> Relation {
        entry(Formula::elided(&self.gcd), gcd(a, b))
    }
}

/// Says, once in a solution, that some of these polynomials are not printed in full.
pub(super) fn shortened<'a>(
    page: &Page,
    polys: impl IntoIterator<Item = &'a Poly>,
) -> Option<View> {
    let is_cut =
        |poly: &Poly| poly.weight() >= 5 && !page.prints_alike(Formula::elided(poly), poly);
    (polys.into_iter().any(is_cut) && page.is_first("shortened")).then(|| view!(page, "shortened"))
}
