//! One or two errors, found in the table of powers or as the roots of a quadratic.

use std::collections::HashMap;

use crate::algebra::{Poly, Scalar};
use crate::problem::codes::{Decode, DecodeMethod, Zeros};
use crate::trace::codes::{Location, Pair};

/// The syndromes are not all zero.
pub(super) fn by_table(given: &Decode, zeros: &Zeros, syndromes: &[Scalar]) -> Location {
    let (first, locators) = (&syndromes[0], zeros.locators(given.code.n));
    let single = |cube, locator: Scalar| Location::SingleError {
        cube,
        position: locators.iter().position(|other| *other == locator),
        locator,
    };
    let Some(second) = syndromes.get(1) else {
        return single(None, first.clone());
    };
    let Some(ratio) = second.divided_by(first) else {
        return Location::FirstSyndromeZero;
    };
    if given.capacity(zeros.distance()) == Some(1) {
        return single(None, ratio);
    }
    let cube = first.pow(3u8);
    if cube == *second {
        return single(Some(cube), first.clone());
    }
    if given.method() == DecodeMethod::Quadratic {
        let (square, domain) = (first * first, first.domain());
        let locator = Poly::new(domain, [&ratio + &square, first.clone(), domain.one()]);
        return Location::ErrorQuadratic { cube, ratio, square, locator };
    }
    let pairs = pairs_with_sum(&locators, first);
    let found = pairs.iter().position(|pair| pair.cubes == *second);
    Location::ErrorPairs { cube, pairs, found }
}

fn pairs_with_sum(locators: &[Scalar], sum: &Scalar) -> Vec<Pair> {
    let positions: HashMap<u64, usize> = locators.iter().map(Scalar::index).zip(0..).collect();
    let pair = |(i, locator): (usize, &Scalar)| {
        let j = *positions.get(&(sum - locator).index()).filter(|&&j| i < j)?;
        Some(Pair { positions: [i, j], cubes: locator.pow(3u8) + locators[j].pow(3u8) })
    };
    locators.iter().enumerate().filter_map(pair).collect()
}
