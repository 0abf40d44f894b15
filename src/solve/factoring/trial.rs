//! Trying every element, or every small divisor.

use super::sieve::{linears, sieve};
use super::split::split;
use super::{Aim, degree};
use crate::algebra::{Poly, Ring, Scalar, counting};
use crate::solve::rings::division;
use crate::trace::factoring::{Candidates, Power, Reason, Split, TrialDivision, Value};

/// The most elements that a person would try one by one.
pub(super) const HAND_ELEMENTS: usize = 32;
/// The most trial divisions that a person would do.
pub(super) const HAND_DIVISIONS: usize = 12;

pub(super) fn values(f: &Poly, points: impl IntoIterator<Item = Scalar>) -> Vec<Value> {
    points.into_iter().map(|at| Value { value: f.at(&at), at }).collect()
}

/// The values at every element, if there are at most `most`.
pub(super) fn all_values(f: &Poly, most: usize) -> Option<Vec<Value>> {
    let domain = f.domain();
    (domain.size()? <= most as u128).then(|| values(f, domain.elements()))
}

/// Divides out the roots among `values`, if there are any.
pub(super) fn found_roots(
    ring: &Ring,
    f: &Poly,
    candidates: Option<&Candidates>,
    values: &[Value],
    aim: Aim,
) -> Option<Split> {
    let (mut rest, mut pieces, mut divisions) = (f.clone(), Vec::new(), Vec::new());
    let mut last = None;
    // A rational root is divided out as soon as it is found, since the quotient has fewer candidates.
    let most = if candidates.is_some() { 1 } else { values.len() };
    for (index, row) in values.iter().enumerate().filter(|(_, row)| row.value.is_zero()).take(most)
    {
        let linear = Poly::linear(&row.at).normalised();
        while degree(&rest) > 1
            && rest.at(&row.at).is_zero()
            && (aim == Aim::AllFactors || last.is_none())
        {
            let step = division(ring, &rest, &linear);
            rest = step.quotient.clone();
            divisions.push(step);
            pieces.push(linear.clone());
            last = Some(index);
        }
    }
    pieces.push(rest);
    let values = values[..=last?].to_vec();
    let reason = Reason::FoundRoots { candidates: candidates.cloned(), values, divisions };
    Some(split(f, reason, pieces.into_iter().map(Power::once)))
}

/// Trial division of a polynomial with no root, whose `values` show that. It gives the pieces found,
/// or `None` if it takes more than `most` divisions.
pub(super) fn trial_division(
    ring: &Ring,
    f: &Poly,
    values: Vec<Value>,
    most: usize,
    aim: Aim,
) -> Option<(TrialDivision, Vec<Power>)> {
    let domain = ring.domain;
    if degree(f) < 4 {
        let divisions = linears(domain).map(|linear| division(ring, f, &linear)).collect();
        let trial = TrialDivision { values: Vec::new(), sieves: Vec::new(), divisions };
        return Some((trial, vec![Power::once(f.clone())]));
    }
    let (mut rest, mut pieces) = (f.clone(), Vec::new());
    let (mut sieves, mut divisions) = (Vec::new(), Vec::new());
    let goes_on = |rest: &Poly, size: usize| {
        2 * size <= degree(rest) && (aim == Aim::AllFactors || rest == f)
    };
    while goes_on(&rest, sieves.len() + 2) {
        let size = sieves.len() + 2;
        counting::irreducibles(domain.size()?, size).filter(|count| *count <= most)?;
        let divisors = sieve(domain, size, &sieves);
        for divisor in &divisors.irreducibles {
            let mut divides = true;
            while divides && goes_on(&rest, size) {
                if divisions.len() == most {
                    return None;
                }
                let step = division(ring, &rest, divisor);
                divides = step.remainder.is_zero();
                if divides {
                    rest = step.quotient.clone();
                    pieces.push(Power::once(divisor.clone()));
                }
                divisions.push(step);
            }
        }
        sieves.push(divisors);
    }
    pieces.push(Power::once(rest));
    Some((TrialDivision { values, sieves, divisions }, pieces))
}
