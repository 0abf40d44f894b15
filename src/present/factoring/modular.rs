//! Irreducibility over Q, from reductions modulo primes.

use super::common_factor::shortened;
use super::{Named, barred, factored, pair};
use crate::present::prelude::*;
use crate::trace::Over;
use crate::trace::factoring::{DegreePatterns, Factorisation, ModP, Pattern};

/// `f̄(x) = ...`, checked against the polynomial that it is the reduction of.
pub(super) fn reduced(f: Named, letter: &Formula, reduction: &Poly) -> Relation {
    equation(letter.at(Poly::x(reduction.domain())).meaning(f.poly), Formula::elided(reduction))
}

/// The working of a factorisation modulo a prime.
pub(super) fn factors_modulo(page: &Page, f: Named, factorisation: &Over<Factorisation>) -> View {
    page.within(factorisation, |factorisation, page| {
        let letter = barred(f);
        view!(
            page,
            "factors-modulo",
            reduced = reduced(f, &letter, &factorisation.f),
            work = factorisation.view(page, &letter, false)
        )
    })
}

impl ModP {
    pub(super) fn view(&self, page: &Page, f: Named) -> View {
        let ruled_out: Vec<_> =
            self.skipped.iter().filter(|row| row.product.is_none()).map(|row| row.prime).collect();
        let failed: Vec<_> = self
            .skipped
            .iter()
            .filter_map(|row| Some((row.prime, row.product.as_ref()?)))
            .collect();
        let failures = match failed.len() {
            0 => None,
            count if count > 4 || page.brief() || f.degree() > 12 => {
                Some(view!(page, "all-fail", prime = self.prime))
            }
            count => {
                let each = sentences(failed.iter().enumerate().map(|(index, (prime, product))| {
                    let product =
                        congruence(pair(&product.factor, &product.cofactor), f.poly, prime)
                            .first_side_only();
                    let heading = if index == 0 {
                        "first-fails"
                    } else if index + 1 < count {
                        "next-fails"
                    } else {
                        "last-fails"
                    };
                    view!(page, heading, prime, product)
                }));
                Some(view!(page, "each-fails", each))
            }
        };
        let (letter, (inner, proof)) = (barred(f), page.inside(&self.reduction));
        let (reduced, proof) = (reduced(f, &letter, &proof.f), proof.view(&inner, &letter));
        let plan = view!(
            page,
            if f.lead().is_some() { "plan" } else { "plan-monic" },
            f,
            lead = f.lead(),
            ruled_out
        );
        view!(page, "mod-p", plan, f, failures, prime = self.prime, reduced, proof)
    }
}

impl DegreePatterns {
    pub(super) fn primes(&self) -> Vec<u64> {
        self.patterns.iter().map(|pattern| pattern.prime).collect()
    }

    pub(super) fn view(&self, page: &Page, f: Named) -> View {
        let (patterns, half) = (&self.patterns, f.degree() / 2);
        let largest =
            patterns.iter().filter_map(|pattern| pattern.factorisation.parts().1.factors.last());
        let note = shortened(page, largest.map(|part| &part.factor));
        let rows = table(patterns.iter().map(|Pattern { prime, factorisation, degrees, possible }| {
            let found = factorisation.parts().1;
            let possible = if possible.is_empty() { view!(page, "none").shown(page) } else { list(&possible[..]).shown(page) };
            Some(row![page; prime, entry(factored(Some(&found.unit), &found.factors), f.poly), list(&degrees[..]), possible])
        }));
        let is_short = !page.brief() && f.degree() <= 6;
        let (worked, left_out): (Vec<_>, Vec<_>) =
            patterns.iter().partition(|pattern| page.full() || is_short && pattern.prime <= 5);
        let working = paragraphs(
            worked.iter().map(|pattern| factors_modulo(page, f, &pattern.factorisation)),
        );
        let primes: Vec<_> = left_out.iter().map(|pattern| pattern.prime).collect();
        let left_out = (!primes.is_empty()).then(|| {
            view!(
                page,
                if is_short { "some-left-out" } else { "all-left-out" },
                count = primes.len(),
                primes
            )
        });
        let several = patterns.len() > 1;
        let ending = match &self.roots {
            Some(roots) => view!(page, "only-linear", several, roots = roots.view(page, f), f),
            None => view!(page, "no-degree", several, f),
        };
        let opening = view!(
            page,
            ["degree-one", "degree-two"].get(half - 1).unwrap_or(&"degree-up-to"),
            f,
            half
        );
        view!(
            page,
            "patterns",
            opening,
            lead = f.lead(),
            f,
            note,
            half,
            rows,
            working,
            left_out,
            ending
        )
    }
}
