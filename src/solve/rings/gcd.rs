//! A greatest common divisor, with its associates.

use super::euclid::euclid;
use crate::problem::{Refusal, rings as given};
use crate::solve::Solve;
use crate::trace::rings::{Associate, Gcd};

impl Solve for Gcd {
    fn solve(given: &given::Gcd) -> Result<Self, Refusal> {
        let (euclid, domain) = (euclid(&given.ring, &given.f, &given.g), given.ring.domain);
        let units = match () {
            () if !given.all => Vec::new(),
            () if euclid.gcd.is_zero() => vec![domain.one()],
            () if given.ring.is_integers() => vec![domain.one(), -domain.one()],
            () => domain.elements().skip(1).collect(),
        };
        let associates = units
            .into_iter()
            .map(|unit| Associate { value: euclid.gcd.scaled(&unit), unit })
            .collect();
        Ok(Self { euclid, associates })
    }
}
