//! Cyclotomic cosets.

use crate::present::prelude::*;
use crate::trace::fields::{Coset, Cosets};

fn arrows(page: &Page, members: &[u64], q: u64, n: u64) -> Slot {
    cycle(page, members, |this, next| congruence(times((q, this)), next, n))
}

/// `K_s = {…}`, where s is the first member.
pub(super) fn named(members: &[u64]) -> Supposition {
    let mut sorted = members.to_vec();
    sorted.sort_unstable();
    definition(symbol("K").sub(members[0]), set(sorted))
}

impl Coset {
    pub(crate) fn view(&self, page: &Page) -> View {
        let Self { q, n, members } = self;
        view!(
            page,
            "coset",
            q,
            n,
            cycle = arrows(page, members, *q, *n),
            first = members[0],
            coset = named(members)
        )
    }
}

impl Cosets {
    pub(crate) fn view(&self, page: &Page) -> View {
        let Self { q, n, cosets } = self;
        if let Some(place) = page.earlier("cosets", (*q, *n)) {
            return view!(page, "cited", q, n, place);
        }
        let abridged = page.excerpt_of(cosets.len(), 40, 200);
        let cells = |index: usize| row![page; symbol("K").sub(cosets[index][0]), arrows(page, &cosets[index], *q, *n)];
        view!(page, "table", q, n, abridged, rows = table(abridged.map(cells)))
    }
}

/// The same, with the members in the order that they are found.
pub(crate) fn in_order(members: &[u64]) -> Supposition {
    definition(symbol("K").sub(members[0]), set(members))
}
