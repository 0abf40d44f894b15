//! The three layouts of a division.

use super::{long_division, plain_division};
use crate::algebra::Scalar;
use crate::problem::rings::{self as given, DivideMethod};
use crate::problem::{Choice, Refusal};
use crate::solve::Solve;
use crate::trace::rings::{Balance, Divide, Division};

impl Solve for Divide {
    fn solve(given: &given::Divide) -> Result<Self, Refusal> {
        let (ring, f, g) = (&given.ring, &given.f, &given.g);
        let obstacle = |method| match method {
            DivideMethod::Balance | DivideMethod::Synthetic if ring.dimension().is_some() => {
                Some("it divides only polynomials")
            }
            DivideMethod::Synthetic if g.degree() != Some(1) => {
                Some("it needs a divisor of degree 1")
            }
            DivideMethod::Long | DivideMethod::Balance | DivideMethod::Synthetic => None,
        };
        let method = given.method.unwrap_or(DivideMethod::Long);
        if let Some(reason) = obstacle(method) {
            return Err(Refusal::method(
                method,
                reason,
                DivideMethod::ALL.iter().copied().filter(|&other| obstacle(other).is_none()),
            ));
        }
        Ok(match method {
            DivideMethod::Long => Self::LongDivision { division: long_division(ring, f, g) },
            DivideMethod::Balance => balance(plain_division(ring, f, g)),
            DivideMethod::Synthetic => synthetic(plain_division(ring, f, g)),
        })
    }
}

fn balance(division: Division) -> Divide {
    let Division { dividend, divisor, quotient, remainder, .. } = &division;
    let equation = |degree: usize| {
        let (unknown, multiplier) = match degree.checked_sub(divisor.len() - 1) {
            Some(place) => (quotient.coefficient(place), divisor.leading()),
            None => (remainder.coefficient(degree), divisor.domain().one()),
        };
        Balance { known: dividend.coefficient(degree) - &unknown * multiplier, unknown }
    };
    Divide::BalanceCoefficients {
        equations: (0..dividend.len()).rev().map(equation).collect(),
        division,
    }
}

fn synthetic(division: Division) -> Divide {
    let root = -division.divisor.monic().coefficient(0);
    let (mut carries, mut sums) = (Vec::new(), Vec::<Scalar>::new());
    for coefficient in division.dividend.coefficients().rev() {
        carries.extend(sums.last().map(|sum| sum * &root));
        sums.push(carries.last().map_or(coefficient.clone(), |carry| &coefficient + carry));
    }
    Divide::SyntheticDivision { division, root, carries, sums }
}
