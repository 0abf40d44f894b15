//! The kind `factor`, which is one factorisation.

use super::factorisation::{has_primes, prime_factors};
use super::product_of;
use crate::present::prelude::*;
use crate::problem::factoring::Factor as Given;
use crate::trace::factoring::Factor;

impl Present for Factor {
    fn statement(&self, given: &Given, page: &Page) -> View {
        let monic = page.ring.domain.is_field();
        view!(
            page,
            "statement",
            monic,
            unit = monic && !given.f.is_monic(),
            f = definition(page.call("f"), page.given("f", &given.f))
        )
    }

    fn hint(&self, _: &Given, page: &Page) -> View {
        let working = self.0.working.parts().1;
        let proof = || Some(working.pieces.first()?.proof.as_ref()?.hint(page));
        match working.splits.first().map(|split| split.hint(page)).or_else(proof) {
            Some(start) => view!(page, "hint", constant = !working.constant.is_one(), start),
            None => view!(page, "hint-degree"),
        }
    }

    fn working(&self, _: &Given, page: &Page) -> View {
        self.0.view(page, &page.name("f"), false)
    }

    fn conclusion(&self, given: &Given, page: &Page) -> View {
        let (unit, factors) = (&self.0.unit, &self.0.factors);
        let product = equation(
            page.named("f", &given.f),
            product_of(Some(unit), factors, |factor| factor.into()),
        );
        if let Some(primes) = prime_factors(page, unit) {
            let rest =
                (!factors.is_empty()).then(|| product_of(None, factors, |factor| factor.into()));
            return view!(
                page,
                "answer",
                product = equalities((page.named("f", &given.f), times_in_full((primes, rest))))
            );
        }
        match &factors[..] {
            [] => view!(page, "constant", product, has_primes = has_primes(page, unit)),
            [only] if only.power == 1 && unit.is_one() => view!(page, "irreducible", product),
            _ => view!(page, "answer", product),
        }
    }
}
