//! The values of the errors, once their positions are known.

use super::algebraic::locator_factor;
use crate::algebra::{Poly, Scalar};
use crate::problem::codes::DecodeMethod;
use crate::problem::codes::{Decode, Zeros};
use crate::trace::codes::{ErrorValues, ForneyRow};

/// The working, if any is needed, and the error pattern.
pub(super) fn error_values(
    given: &Decode,
    zeros: &Zeros,
    syndromes: &[Scalar],
    positions: &[usize],
) -> (Option<ErrorValues>, Poly) {
    let domain = given.code.domain();
    let pattern = |terms: Vec<(usize, Scalar)>| Poly::zero(domain).plus_terms(&terms);
    let power = |position: usize| zeros.power(zeros.run.first).pow(position);
    if positions.is_empty() || given.code.is_binary() && given.erasures.is_empty() {
        return (None, pattern(positions.iter().map(|&i| (i, domain.one())).collect()));
    }
    if let [position] = *positions {
        let power = power(position);
        let value = over(&syndromes[0], &power);
        let error = Poly::monomial(value.clone(), position);
        return (Some(ErrorValues::SingleValue { position, power, value }), error);
    }
    // Euclid's algorithm has found Forney's evaluator already.
    if let (&[i, j], false) =
        (positions, given.method() == DecodeMethod::Euclid && given.erasures.is_empty())
    {
        let value = |own: usize, other: usize| {
            let (x, y) = (zeros.root.pow(own), zeros.root.pow(other));
            over(&(&syndromes[1] - &y * &syndromes[0]), &(power(own) * (x - y)))
        };
        let values = [value(i, j), value(j, i)];
        let error = pattern([i, j].into_iter().zip(values.clone()).collect());
        return (Some(ErrorValues::TwoValues { positions: [i, j], values }), error);
    }
    let factors: Vec<_> = positions.iter().map(|&i| locator_factor(zeros, i)).collect();
    let locator = Poly::product(domain, &factors);
    let series = Poly::new(domain, syndromes.iter().cloned());
    let evaluator = (&locator * &series).truncated(syndromes.len());
    let derivative = locator.derivative();
    let row = |&position: &usize| {
        let x = zeros.root.pow(position);
        let (point, factor) = (over(&domain.one(), &x), over(&x, &power(position)));
        let (numerator, denominator) = (evaluator.at(&point), derivative.at(&point));
        let value = -over(&(&factor * &numerator), &denominator);
        ForneyRow { position, point, numerator, denominator, factor, value }
    };
    let rows: Vec<_> = positions.iter().map(row).collect();
    let error = pattern(rows.iter().map(|row| (row.position, row.value.clone())).collect());
    (Some(ErrorValues::Forney { locator, derivative, series, evaluator, rows }), error)
}

fn over(numerator: &Scalar, denominator: &Scalar) -> Scalar {
    numerator.divided_by(denominator).expect("locators are distinct and not zero")
}
