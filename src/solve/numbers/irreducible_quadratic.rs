//! Looks in Z\[√d\] for a factor with each norm that one could have.

use crate::algebra::{Poly, integers, quadratic};
use crate::problem::{Refusal, numbers as given};
use crate::solve::Solve;
use crate::trace::numbers::{IrreducibleQuadratic, NormSearch};

/// The largest modulus that is tried, to show that there is no element of some norm.
const LARGEST_MODULUS: u64 = 64;
/// The largest b of a unit a + b√d that is looked for, and of a factor while there is no unit.
const LARGEST_PART: u64 = 20_000;

impl Solve for IrreducibleQuadratic {
    fn solve(
        &given::IrreducibleQuadratic { ref ring, ref f, d, size }: &Self::Given,
    ) -> Result<Self, Refusal> {
        if size < 2 {
            return Ok(Self::NormZeroOrOne);
        }
        if integers::is_prime(size) {
            return Ok(Self::PrimeNorm);
        }
        let (mut unit, mut searches, mut is_complete) = (None::<Poly>, Vec::new(), true);
        for norm in quadratic::factor_norms(size) {
            let modulus =
                (2..=LARGEST_MODULUS).find(|&n| d > 0 && !quadratic::has_norm_modulo(d, norm, n));
            let mut elements = Vec::new();
            if modulus.is_none() {
                unit = unit.or_else(|| {
                    (d > 0).then(|| quadratic::with_norm(d, 1, LARGEST_PART).nth(1))?
                });
                let bound = quadratic::search_bound(d, norm, unit.as_ref());
                is_complete &= bound.is_some();
                for factor in quadratic::with_norm(d, norm, bound.unwrap_or(LARGEST_PART)) {
                    if let Some(cofactor) = ring.quadratic_quotient(f, &factor) {
                        return Ok(Self::FactorByNorm { factor, cofactor });
                    }
                    elements.push(factor);
                }
            }
            searches.push(NormSearch { norm, modulus, elements });
        }
        let cause = format!(
            "norms do not settle this: a full search needs a unit a + b sqrt({d}), and there is none with b from 1 to the limit of {LARGEST_PART}"
        );
        let refusal = || Refusal::at("f", cause, "use another element, or a smaller square root");
        is_complete.then_some(Self::NoFactorByNorm { unit, searches }).ok_or_else(refusal)
    }
}
