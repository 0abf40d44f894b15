//! Whether an element of Z\[√d\] is irreducible.

use dashu_base::Abs;
use dashu_int::IBig;

use crate::algebra::{Poly, integers, quadratic};
use crate::problem::numbers as given;
use crate::trace::numbers::{IrreducibleQuadratic, NormSearch};
use crate::verify::{Check, Checked, Fault, Within, ensure, ensure_all, ensure_items};

impl Check for IrreducibleQuadratic {
    fn proves(&self, given: &given::IrreducibleQuadratic) -> Checked {
        let ring = &given.ring;
        let is_unit = |number: &Poly| ring.norm(number).abs().is_one();
        match self {
            Self::NormZeroOrOne => ensure(given.size < 2, "it is neither zero nor a unit"),
            Self::PrimeNorm => ensure(integers::is_prime(given.size), "the norm is not prime"),
            Self::FactorByNorm { factor, cofactor } => ensure_all!(
                "this is not a proper factorisation",
                given.size > 1,
                [factor, cofactor].iter().all(|part| ring.holds(part) && !is_unit(part)),
                ring.multiply(factor, cofactor) == given.f
            ),
            Self::NoFactorByNorm { unit, searches } => {
                ensure(given.size > 1 && !searches.is_empty(), "the norm is not composite")?;
                let norms = searches.iter().map(|search| search.norm);
                ensure_items(
                    norms,
                    quadratic::factor_norms(given.size),
                    "each norm of a factor must be tried",
                )?;
                let is_large_unit = |unit: &Poly| {
                    ring.holds(unit)
                        && is_unit(unit)
                        && quadratic::parts(unit).iter().all(|part| *part > IBig::ZERO)
                };
                ensure(unit.iter().all(is_large_unit), "`unit` is not a unit with positive parts")?;
                searches.iter().enumerate().try_for_each(|(index, search)| {
                    search.check(given, unit.as_ref()).within_nth("norm", index)
                })
            }
        }
    }
}

impl NormSearch {
    fn check(&self, given: &given::IrreducibleQuadratic, unit: Option<&Poly>) -> Checked {
        let d = given.d;
        if let Some(modulus) = self.modulus {
            let least = (2..=modulus).find(|&n| !quadratic::has_norm_modulo(d, self.norm, n));
            return ensure_all!(
                "that is not the least modulus with no such norm",
                least == self.modulus,
                self.elements.is_empty()
            );
        }
        let bound = quadratic::search_bound(d, self.norm, unit)
            .ok_or_else(|| Fault::new("the search has no bound"))?;
        let all = quadratic::with_norm(d, self.norm, bound);
        ensure_items(
            self.elements.iter().cloned(),
            all,
            "these are not the elements of that norm",
        )?;
        let divides = |element| given.ring.quadratic_quotient(&given.f, element).is_some();
        ensure(!self.elements.iter().any(divides), "one of them is a factor")
    }
}
