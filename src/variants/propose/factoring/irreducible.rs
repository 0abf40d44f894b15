//! Proposes new givens for `irreducible`.

use super::polynomials::{factor_like, irreducible_like, proposal, relative, scaled_like};
use crate::algebra::Poly;
use crate::problem::factoring as given;
use crate::trace::factoring::Irreducible;
use crate::variants::dice::Dice;
use crate::variants::like::height;
use crate::variants::propose::{Proposal, Vary};

/// One that meets Eisenstein's criterion, perhaps only after a shift.
fn eisenstein_like(f: &Poly, dice: &mut Dice) -> Poly {
    let (domain, prime) = (f.domain(), *dice.pick(&[2u8, 2, 3, 3, 5, 7]));
    let (bound, dense) = ((height(f) / prime).max(2u8.into()), dice.one_in(2));
    let mut multiple = |degree: usize| match degree {
        0 => dice.non_zero(domain, &bound),
        _ if dense || !f.coefficient(degree).is_zero() => dice.scalar(domain, &bound),
        _ => domain.zero(),
    };
    let lower: Vec<_> = (0..f.len().saturating_sub(1))
        .map(|degree| multiple(degree) * domain.integer(prime))
        .collect();
    let shift = domain.integer(*dice.pick(&[0, 0, 0, 1, -1, 1, -1, 2, -2]));
    Poly::new(domain, lower.into_iter().chain([f.leading()])).composed_with(&Poly::linear(&shift))
}

impl Vary for Irreducible {
    fn propose(
        &self,
        given::Irreducible { ring, f, .. }: &given::Irreducible,
        dice: &mut Dice,
    ) -> Proposal {
        let new = match self.0.factor().filter(|(factor, _)| factor.domain() == ring.domain) {
            _ if dice.one_in(2) => relative(f, dice),
            Some((factor, cofactor)) if factor.is_constant() => {
                dice.like(factor) * dice.like(cofactor)
            }
            Some((factor, cofactor)) => {
                scaled_like(f, irreducible_like(ring, factor, dice) * factor_like(cofactor, dice))
            }
            None if ring.domain.is_finite() => dice.like(f),
            None => eisenstein_like(f, dice),
        };
        proposal(ring, &new)
    }
}
