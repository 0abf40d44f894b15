//! Syndromes, erasures and the root search.

use super::arithmetic::are_terms;
use super::error_values::{check_values, locator_factor};
use super::{absent, paired, present};
use crate::algebra::{Poly, Scalar};
use crate::problem::codes::{Decode, Zeros};
use crate::trace::codes::{Algebraic, ErasureRemoval, Failure, Finding, RootSearch};
use crate::verify::{Checked, Within, ensure, ensure_all, ensure_items};

/// What a checked [`Location`](crate::trace::codes::Location) says of errors within capacity.
pub(super) enum Located<'a> {
    At(Vec<usize>),
    /// Their locators, or the inverses of those, are all the roots of this polynomial.
    RootsOf {
        locator: &'a Poly,
        inverse: bool,
    },
    Nowhere(Failure),
}

impl Algebraic {
    /// The capacity has been checked.
    pub(super) fn check(&self, given: &Decode, zeros: &Zeros, received: &Poly) -> Checked<Finding> {
        let syndromes = self.check_syndromes(given, zeros, received)?;
        let erased = (!given.erasures.is_empty()).then_some(());
        let of_errors = match paired(&self.erasures, erased, "erasures")? {
            Some((removal, ())) => removal.check(given, zeros, &syndromes).within("erasures")?,
            None => &syndromes,
        };
        let located = match of_errors.iter().all(Scalar::is_zero) {
            true => absent(&self.location, "location").map(|()| Located::At(Vec::new()))?,
            false if self.capacity == 0 => {
                absent(&self.location, "location").map(|()| Located::Nowhere(Failure::Detected))?
            }
            false => present(&self.location, "location")?
                .check(given, zeros, of_errors, self.capacity)
                .within("location")?,
        };
        let positions = match located {
            Located::At(positions) => absent(&self.search, "search").map(|()| Ok(positions))?,
            Located::Nowhere(reason) => absent(&self.search, "search").map(|()| Err(reason))?,
            Located::RootsOf { locator, inverse } => {
                let search = present(&self.search, "search")?;
                search.check(given, zeros, locator, inverse).within("root search")?;
                let enough = locator.degree() == Some(search.positions.len());
                enough.then(|| search.positions.clone()).ok_or(Failure::TooFewRoots)
            }
        };
        let error = match positions {
            Ok(positions) => {
                check_values(&self.values, given, zeros, &syndromes, positions).within("values")?
            }
            Err(reason) => return absent(&self.values, "values").map(|()| Err(reason)),
        };
        Ok(if given.code.spells(&error) { Ok(error) } else { Err(Failure::OutsideAlphabet) })
    }

    fn check_syndromes(
        &self,
        given: &Decode,
        zeros: &Zeros,
        received: &Poly,
    ) -> Checked<Vec<Scalar>> {
        let exponents = self.syndromes.iter().map(|syndrome| syndrome.exponent);
        ensure_items(
            exponents,
            given.syndrome_exponents(zeros),
            "the syndromes are at the wrong zeros",
        )?;
        for (index, syndrome) in self.syndromes.iter().enumerate() {
            let point = &syndrome.point;
            let explained = match syndrome.power_of {
                None => are_terms(&syndrome.terms, received, point),
                Some(earlier) => {
                    let conjugate = || self.syndromes[earlier].point.pow(given.code.symbols());
                    earlier < index && conjugate() == *point && syndrome.terms.is_empty()
                }
            };
            ensure_all!(
                "it is not the word's value at that zero",
                *point == zeros.power(syndrome.exponent),
                syndrome.value == received.at(point),
                explained
            )
            .within_nth("syndrome", index)?;
        }
        Ok(self.syndromes.iter().map(|syndrome| syndrome.value.clone()).collect())
    }
}

impl ErasureRemoval {
    fn check(&self, given: &Decode, zeros: &Zeros, syndromes: &[Scalar]) -> Checked<&[Scalar]> {
        let locator =
            self.locator.check(given.erasures.iter().map(|&i| locator_factor(zeros, i)))?;
        let series = Poly::new(given.code.domain(), syndromes.iter().cloned());
        ensure_all!("the series is not that of the syndromes", self.series == series)?;
        ensure_all!(
            "the product is wrong",
            self.product == (locator * series).truncated(syndromes.len())
        )?;
        let top = (given.erasures.len()..syndromes.len()).map(|j| self.product.coefficient(j));
        ensure_items(
            self.modified.iter().cloned(),
            top,
            "these are not the product's coefficients",
        )?;
        Ok(&self.modified)
    }
}

impl RootSearch {
    fn check(&self, given: &Decode, zeros: &Zeros, locator: &Poly, inverse: bool) -> Checked {
        ensure_all!("it tries the wrong points", self.inverse == inverse)?;
        let locators = zeros.locators(given.code.n).into_iter();
        let points: Vec<Scalar> =
            locators.filter_map(|x| if inverse { x.inverse() } else { Some(x) }).collect();
        ensure_items(
            self.values.iter().cloned(),
            points.iter().map(|point| locator.at(point)),
            "it needs the locator's value for each position",
        )?;
        let errors =
            (0..points.len()).filter(|i| self.values[*i].is_zero() && !given.erasures.contains(i));
        ensure(
            self.positions.iter().copied().eq(errors.clone())
                && self.roots.iter().eq(errors.map(|i| &points[i])),
            "these are not the positions at which the value is 0",
        )
    }
}
