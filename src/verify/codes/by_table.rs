//! One or two errors, found in the table of powers or as the roots of a quadratic.

use std::collections::BTreeSet;

use super::algebraic::Located;
use crate::algebra::{Poly, Scalar};
use crate::problem::codes::{Decode, DecodeMethod, Zeros};
use crate::trace::codes::{Failure, Location, Pair};
use crate::verify::{Checked, Fault, Within, ensure, ensure_all};

/// With capacity 2 the syndromes are S_1 and S_3 of a binary word. With capacity 1 they are S_1
/// of a binary word, or two consecutive ones.
pub(super) fn check_by_table<'a>(
    location: &'a Location,
    given: &Decode,
    zeros: &Zeros,
    syndromes: &[Scalar],
    capacity: usize,
) -> Checked<Located<'a>> {
    let (first, second) = (&syndromes[0], syndromes.get(1));
    let (true_cube, locators) = (first * first * first, zeros.locators(given.code.n));
    let two_errors = |cube: &Scalar, method| {
        let holds = capacity == 2 && *cube == true_cube && !first.is_zero() && second != Some(cube);
        ensure(holds && given.method() == method, "the syndromes do not call for this step")
    };
    match location {
        Location::FirstSyndromeZero => {
            ensure(first.is_zero(), "the first syndrome is not zero")?;
            Ok(Located::Nowhere(Failure::FirstSyndromeZero))
        }
        Location::SingleError { cube, locator, position } => {
            let fits = match (capacity, second) {
                (1, None) => cube.is_none() && locator == first,
                (1, Some(second)) => cube.is_none() && locator * first == *second,
                _ => cube.as_ref() == second && second == Some(&true_cube) && locator == first,
            };
            ensure(fits && !first.is_zero(), "one error with this locator has other syndromes")?;
            let Some(position) = *position else {
                ensure(!locators.contains(locator), "the locator does belong to a position")?;
                return Ok(Located::Nowhere(Failure::NoPosition));
            };
            ensure_all!(
                "the position has another locator",
                locators.get(position) == Some(locator)
            )?;
            Ok(Located::At(vec![position]))
        }
        Location::ErrorPairs { cube, pairs, found } => {
            two_errors(cube, DecodeMethod::PowerTable)?;
            check_pairs(pairs, &locators, first)?;
            let fitting = pairs.iter().position(|pair| Some(&pair.cubes) == second);
            ensure_all!("another pair meets the second condition", *found == fitting)?;
            Ok(fitting.map_or(Located::Nowhere(Failure::NoPair), |index| {
                Located::At(pairs[index].positions.into())
            }))
        }
        Location::ErrorQuadratic { cube, ratio, square, locator } => {
            two_errors(cube, DecodeMethod::Quadratic)?;
            let domain = first.domain();
            ensure_all!(
                "the quadratic is not that of the syndromes",
                Some(&(ratio * first)) == second,
                *square == first * first,
                *locator == Poly::new(domain, [ratio + square, first.clone(), domain.one()])
            )?;
            Ok(Located::RootsOf { locator, inverse: false })
        }
        Location::Peterson { .. }
        | Location::BerlekampMassey { .. }
        | Location::KeyEquation { .. } => Err(Fault::new("it does not use the method asked for")),
    }
}

fn check_pairs(pairs: &[Pair], locators: &[Scalar], sum: &Scalar) -> Checked {
    for (index, Pair { positions: [i, j], cubes }) in pairs.iter().enumerate() {
        let both = locators.get(*i).zip(locators.get(*j)).filter(|_| i < j);
        let holds = both.is_some_and(|(x, y)| x + y == *sum && x * x * x + y * y * y == *cubes);
        ensure(holds, "its sums are wrong").within_nth("pair", index)?;
    }
    let known: BTreeSet<u64> = locators.iter().map(Scalar::index).collect();
    let partnered = locators.iter().filter(|x| known.contains(&(sum - *x).index())).count();
    ensure_all!(
        "it must list each pair that meets the first condition, in order",
        2 * pairs.len() == partnered,
        pairs.is_sorted_by(|a, b| a.positions < b.positions)
    )
}
