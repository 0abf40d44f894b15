//! What the decoders of BCH and Reed–Solomon codes share: syndromes, erasures and the root search.

use super::arithmetic::{expansion, substitution};
use super::by_table::by_table;
use super::error_values::error_values;
use super::locators::{berlekamp_massey, key_equation, peterson};
use crate::algebra::{Poly, Scalar, integers};
use crate::problem::codes::{Decode, DecodeMethod, Zeros};
use crate::trace::codes::{
    Algebraic, ErasureRemoval, Failure, Finding, Location, RootSearch, Substitution, Syndrome,
};

pub(super) fn algebraic(
    given: &Decode,
    zeros: &Zeros,
    received: &Poly,
    capacity: usize,
) -> (Algebraic, Finding) {
    let syndromes = syndromes(given, zeros, received);
    let sequence: Vec<Scalar> = syndromes.iter().map(|syndrome| syndrome.value.clone()).collect();
    let erasures = (!given.erasures.is_empty()).then(|| remove_erasures(given, zeros, &sequence));
    let of_errors = erasures.as_ref().map_or(&sequence, |removal| &removal.modified);
    let clean = of_errors.iter().all(Scalar::is_zero);
    let location = (!clean && capacity > 0).then(|| match given.method() {
        DecodeMethod::Peterson => peterson(of_errors),
        DecodeMethod::BerlekampMassey => berlekamp_massey(of_errors),
        DecodeMethod::Euclid => key_equation(&given.code, of_errors),
        _ => by_table(given, zeros, of_errors),
    });
    let mut work =
        Algebraic { capacity, syndromes, erasures, location, search: None, values: None };
    let positions = if clean { Ok(Vec::new()) } else { find_positions(given, zeros, &mut work) };
    let finding = positions.and_then(|mut positions| {
        positions.extend(&given.erasures);
        positions.sort_unstable();
        let (values, error) = error_values(given, zeros, &sequence, &positions);
        work.values = values;
        if given.code.spells(&error) { Ok(error) } else { Err(Failure::OutsideAlphabet) }
    });
    (work, finding)
}

fn syndromes(given: &Decode, zeros: &Zeros, received: &Poly) -> Vec<Syndrome> {
    let (exponents, p) = (given.syndrome_exponents(zeros), given.code.field.characteristic());
    let conjugates: Vec<u64> = match given.code.family.is_bch() {
        true => exponents.iter().map(|&j| integers::multiply_mod(j, p, zeros.order)).collect(),
        false => Vec::new(),
    };
    let syndrome = |(index, &exponent): (usize, &u64)| {
        let power_of = conjugates.iter().take(index).position(|&other| other == exponent);
        let Substitution { point, terms, value } = substitution(received, &zeros.power(exponent));
        let terms = if power_of.is_none() { terms } else { Vec::new() };
        Syndrome { exponent, point, power_of, terms, value }
    };
    exponents.iter().enumerate().map(syndrome).collect()
}

/// 1 - Xx, for the locator X of a position.
pub(super) fn locator_factor(zeros: &Zeros, position: usize) -> Poly {
    let domain = zeros.root.domain();
    Poly::new(domain, [domain.one(), -zeros.root.pow(position)])
}

fn remove_erasures(given: &Decode, zeros: &Zeros, syndromes: &[Scalar]) -> ErasureRemoval {
    let locator = expansion(given.erasures.iter().map(|&i| locator_factor(zeros, i)).collect());
    let series = Poly::new(given.code.domain(), syndromes.iter().cloned());
    let product = (&locator.product * &series).truncated(syndromes.len());
    let modified =
        (given.erasures.len()..syndromes.len()).map(|j| product.coefficient(j)).collect();
    ErasureRemoval { locator, series, product, modified }
}

fn find_positions(
    given: &Decode,
    zeros: &Zeros,
    work: &mut Algebraic,
) -> Result<Vec<usize>, Failure> {
    let (locator, inverse) = match work.location.as_ref().ok_or(Failure::Detected)? {
        Location::FirstSyndromeZero => return Err(Failure::FirstSyndromeZero),
        Location::SingleError { position, .. } => {
            return Ok(vec![position.ok_or(Failure::NoPosition)?]);
        }
        Location::ErrorPairs { pairs, found, .. } => {
            return Ok(pairs[found.ok_or(Failure::NoPair)?].positions.into());
        }
        Location::ErrorQuadratic { locator, .. } => (Some(locator), false),
        Location::Peterson { locator, .. } => (locator.as_ref(), false),
        Location::BerlekampMassey { locator, .. } | Location::KeyEquation { locator, .. } => {
            (locator.as_ref(), true)
        }
    };
    let locator = locator.ok_or(Failure::NoLocator)?;
    let step = if inverse { zeros.power(zeros.order - 1) } else { zeros.root.clone() };
    let values: Vec<Scalar> = (0..given.code.n).map(|i| locator.at(&step.pow(i))).collect();
    let is_error = |i: &usize| values[*i].is_zero() && !given.erasures.contains(i);
    let positions: Vec<usize> = (0..given.code.n).filter(is_error).collect();
    let roots = positions.iter().map(|&i| step.pow(i)).collect();
    let enough = locator.degree() == Some(positions.len());
    work.search = Some(RootSearch { inverse, values, positions: positions.clone(), roots });
    if enough { Ok(positions) } else { Err(Failure::TooFewRoots) }
}
