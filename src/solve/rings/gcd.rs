//! A greatest common divisor, with its associates.

use super::euclid::euclid;
use crate::algebra::{Poly, Ring};
use crate::problem::{Refusal, rings as given};
use crate::solve::Solve;
use crate::trace::rings::{Associate, Gcd};

impl Solve for Gcd {
    fn solve(given: &given::Gcd) -> Result<Self, Refusal> {
        let (ring, euclid) = (&given.ring, euclid(&given.ring, &given.f, &given.g));
        let units = match () {
            () if !given.all => Vec::new(),
            () if euclid.gcd.is_zero() => vec![ring.one()],
            () if ring.is_integers() => vec![ring.one(), -ring.one()],
            () if ring.is_gaussian() => Ring::gaussian_units().into(),
            () => ring.domain.elements().skip(1).map(Poly::from).collect(),
        };
        let associate = |unit| Associate { value: ring.multiply(&euclid.gcd, &unit), unit };
        let associates = units.into_iter().map(associate).collect();
        Ok(Self { euclid, associates })
    }
}
