//! Sugiyama's solution of the key equation by Euclid's algorithm.

use super::arithmetic::half_euclid;
use crate::algebra::{Poly, Scalar};
use crate::problem::codes::Code;
use crate::trace::codes::Location;

pub(super) fn key_equation(code: &Code, syndromes: &[Scalar]) -> Location {
    let (domain, capacity) = (code.domain(), syndromes.len() / 2);
    let modulus = Poly::monomial(domain.one(), syndromes.len());
    let euclid = half_euclid(code, modulus, Poly::new(domain, syndromes.iter().cloned()), capacity);
    let (multiplier, remainder) = (&euclid.multiplier, &euclid.remainder);
    let fits = multiplier.len() <= capacity + 1 && remainder.len() < multiplier.len();
    let scale = multiplier.coefficient(0).inverse().filter(|_| fits);
    Location::KeyEquation { locator: scale.map(|scale| multiplier.scaled(&scale)), euclid }
}
