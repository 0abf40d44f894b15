//! The error locator, by the rank method, by Berlekamp–Massey or by Euclid's algorithm.

use super::algebraic::Located;
use super::by_table::check_by_table;
use super::paired;
use crate::algebra::{Matrix, Poly, Scalar};
use crate::problem::codes::{Code, Decode, DecodeMethod, Zeros};
use crate::trace::codes::{Failure, HalfEuclid, Iteration, Location};
use crate::trace::fields::RowReduction;
use crate::verify::{Checked, Within, ensure, ensure_all};

impl Location {
    /// The syndromes are not all zero, and `capacity` is at least 1.
    pub(super) fn check(
        &self,
        given: &Decode,
        zeros: &Zeros,
        syndromes: &[Scalar],
        capacity: usize,
    ) -> Checked<Located<'_>> {
        let asked =
            |method| ensure(given.method() == method, "it does not use the method asked for");
        let (locator, inverse) = match self {
            Self::Peterson { reduction, rank, locator } => {
                asked(DecodeMethod::Peterson)?;
                check_rank(syndromes, reduction, *rank, locator).map(|()| (locator, false))?
            }
            Self::BerlekampMassey { iterations, locator } => {
                asked(DecodeMethod::BerlekampMassey)?;
                check_recurrence(syndromes, iterations, locator).map(|()| (locator, true))?
            }
            Self::KeyEquation { euclid, locator } => {
                asked(DecodeMethod::Euclid)?;
                check_key_equation(&given.code, syndromes, euclid, locator)
                    .map(|()| (locator, true))?
            }
            Self::FirstSyndromeZero
            | Self::SingleError { .. }
            | Self::ErrorPairs { .. }
            | Self::ErrorQuadratic { .. } => {
                asked(DecodeMethod::PowerTable).or(asked(DecodeMethod::Quadratic))?;
                return check_by_table(self, given, zeros, syndromes, capacity);
            }
        };
        let nowhere = Located::Nowhere(Failure::NoLocator);
        Ok(locator.as_ref().map_or(nowhere, |locator| Located::RootsOf { locator, inverse }))
    }
}

fn check_rank(
    syndromes: &[Scalar],
    reduction: &RowReduction,
    rank: usize,
    locator: &Option<Poly>,
) -> Checked {
    let size = syndromes.len() / 2;
    let matrix = Matrix::from_fn(size, size + 1, |i, j| syndromes[i + j].clone());
    reduction.check(&matrix)?;
    let pivots = reduction.reduced.pivots().unwrap_or_default();
    ensure_all!("the rank is wrong", rank == pivots.partition_point(|&column| column < size))?;
    let leading = rank > 0 && pivots.last() == Some(&(rank - 1));
    let Some((locator, ())) = paired(locator, leading.then_some(()), "locator")? else {
        return Ok(());
    };
    ensure_all!(
        "the locator has the wrong degree",
        locator.degree() == Some(rank),
        locator.is_monic()
    )?;
    let coefficients: Vec<Scalar> = locator.coefficients().collect();
    let sums = matrix.times(locator.domain(), &coefficients);
    ensure(sums.iter().all(Scalar::is_zero), "the locator does not solve the equations")
}

/// Checks each state of the Berlekamp–Massey algorithm on a sequence, and returns the last.
pub(crate) fn check_iterations<'a>(
    syndromes: &[Scalar],
    iterations: &'a [Iteration],
) -> Checked<&'a Iteration> {
    ensure_all!("it needs an iteration for each syndrome", iterations.len() == syndromes.len())?;
    let domain = syndromes[0].domain();
    let one = Poly::one(domain);
    let start =
        Iteration { discrepancy: domain.zero(), locator: one.clone(), length: 0, correction: one };
    let mut before = &start;
    for (index, after) in iterations.iter().enumerate() {
        let products = (0..=index).map(|j| before.locator.coefficient(j) * &syndromes[index - j]);
        let discrepancy =
            products.take(before.locator.len()).fold(domain.zero(), |sum, term| sum + term);
        let shifted = before.correction.shifted(1);
        let kept = match !discrepancy.is_zero() && 2 * before.length <= index {
            true => {
                after.length == index + 1 - before.length
                    && after.correction.scaled(&discrepancy) == before.locator
            }
            false => after.length == before.length && after.correction == shifted,
        };
        let mended = after.locator.plus_multiple(&discrepancy, &shifted) == before.locator;
        ensure_all!(
            "it does not follow from the one before",
            after.discrepancy == discrepancy,
            mended,
            kept
        )
        .within_nth("iteration", index)?;
        before = after;
    }
    Ok(&iterations[iterations.len() - 1])
}

fn check_recurrence(
    syndromes: &[Scalar],
    iterations: &[Iteration],
    locator: &Option<Poly>,
) -> Checked {
    let before = check_iterations(syndromes, iterations)?;
    let fits = before.length <= syndromes.len() / 2 && before.locator.len() == before.length + 1;
    ensure_all!(
        "the locator must be the last one, if its degree is its length and within capacity",
        locator.as_ref() == fits.then_some(&before.locator)
    )
}

fn check_key_equation(
    code: &Code,
    syndromes: &[Scalar],
    euclid: &HalfEuclid,
    locator: &Option<Poly>,
) -> Checked {
    let (domain, capacity) = (code.domain(), syndromes.len() / 2);
    let modulus = Poly::monomial(domain.one(), syndromes.len());
    euclid.check(
        &code.ring(),
        &modulus,
        &Poly::new(domain, syndromes.iter().cloned()),
        capacity,
    )?;
    let (multiplier, constant) = (&euclid.multiplier, euclid.multiplier.coefficient(0));
    let fits = !constant.is_zero()
        && euclid.remainder.degree() < multiplier.degree()
        && multiplier.degree() <= Some(capacity);
    ensure_all!(
        "the locator must be the multiplier with constant term 1, if the degrees allow",
        locator.as_ref().map(|locator| locator.scaled(&constant)).as_ref()
            == fits.then_some(multiplier)
    )
}
