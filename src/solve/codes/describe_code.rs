//! The description of a code.

use super::arithmetic::values;
use super::distance::{bounded, distance};
use super::matrices::{LONGEST, matrices, powers_of_points};
use super::setup::setup;
use crate::algebra::{Poly, Scalar};
use crate::problem::Refusal;
use crate::problem::codes::{self as given, Code};
use crate::solve::Solve;
use crate::solve::rings::division;
use crate::trace::codes::{Cyclicity, DescribeCode, Listed, LowerBound};

impl Solve for DescribeCode {
    fn solve(given: &given::DescribeCode) -> Result<Self, Refusal> {
        let (code, setup) = (&given.code, setup(&given.code)?);
        let points = code.points().unwrap_or_default();
        let (least, stray, distance) = match &setup.generator {
            Some(generator) => (generator.clone(), None, distance(code, generator)),
            None => {
                let (least, weight) = (least_codeword(code, points), code.checks() + 1);
                let mut rows = powers_of_points(code, points).take(code.k);
                let stray = rows.position(|row| !row.modulo(&least).is_zero());
                (least.clone(), stray, bounded(LowerBound::FewRoots, weight, least))
            }
        };
        let row = stray.and_then(|degree| powers_of_points(code, points).nth(degree));
        let stray_division = row.map(|row| division(&code.ring(), &row, &least));
        let division = division(&code.ring(), &code.cycle(), &least);
        let cyclic = stray.is_none() && division.remainder.is_zero();
        let cyclicity = Cyclicity { division, stray, stray_division, cyclic };
        let listed = |index| {
            let message = code.numbered_message(index);
            let codeword = match &setup.generator {
                Some(generator) => &message * generator,
                None => values(&message, points),
            };
            Listed { message, weight: codeword.weight(), codeword }
        };
        Ok(Self {
            matrices: (code.n <= LONGEST).then(|| matrices(code, &setup, &cyclicity)),
            codewords: (0..given.listed()).map(listed).collect(),
            code: setup,
            cyclicity,
            distance,
        })
    }
}

/// The monic codeword that is zero at the last k - 1 points.
fn least_codeword(code: &Code, points: &[Scalar]) -> Poly {
    let factors: Vec<_> = points[code.checks() + 1..].iter().map(Poly::linear).collect();
    values(&Poly::product(code.domain(), &factors), points).monic()
}
