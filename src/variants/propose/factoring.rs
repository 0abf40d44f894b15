//! New polynomials for the factoring kinds.

use dashu_base::{SquareRoot, UnsignedAbs};
use dashu_int::UBig;

use super::{Proposal, Typed, Vary};
use crate::algebra::{Domain, Poly, Ring, Scalar};
use crate::problem::factoring as given;
use crate::solve::factoring::irreducibility;
use crate::trace::factoring::{Factor, Irreducible, Roots};
use crate::variants::dice::Dice;
use crate::variants::like::height;

fn proposal(ring: &Ring, f: &Poly) -> Proposal {
    vec![("f", Typed::value(ring, f))]
}

/// A polynomial that may well yield to the same argument, found with no knowledge of its factors.
fn relative(f: &Poly, dice: &mut Dice) -> Poly {
    let domain = f.domain();
    let small = |dice: &mut Dice| dice.non_zero(domain, &3u8.into());
    let led_alike = |g: Poly| match f.leading().divided_by(&g.leading()) {
        Some(ratio) if domain.is_finite() || (&ratio * &ratio).is_one() => g.scaled(&ratio),
        _ => g,
    };
    match dice.below(6) {
        // Neither a change of variable nor a reversal changes the degrees of the factors.
        0 => {
            let slope =
                if domain.is_finite() { small(dice) } else { dice.non_zero(domain, &UBig::ONE) };
            led_alike(
                f.composed_with(&Poly::new(domain, [dice.scalar(domain, &2u8.into()), slope])),
            )
        }
        1 if domain.is_finite() => led_alike(Poly::new(domain, f.coefficients().rev())),
        1 => with_same_powers(f, dice),
        2 => {
            let scale = small(dice);
            Poly::new(
                domain,
                f.coefficients().enumerate().map(|(degree, c)| c * scale.pow(f.len() - 1 - degree)),
            )
        }
        _ => dice.like(f),
    }
}

/// Keeps the gaps and the signs, and keeps a square a square: biquadratics depend on those.
fn with_same_powers(f: &Poly, dice: &mut Dice) -> Poly {
    let coefficient = |(degree, old): (usize, Scalar)| match old.to_integer() {
        Some(n) if degree + 1 < f.len() && !n.is_zero() => {
            let (size, root) = ((&n).unsigned_abs(), (&n).unsigned_abs().sqrt());
            let new = if root.sqr() == size {
                dice.between(&UBig::ONE, &(root + 3u8)).sqr()
            } else {
                dice.between(&UBig::ONE, &(size * 2u8 + 2u8))
            };
            f.domain().integer(n.signum() * new)
        }
        _ => old,
    };
    Poly::new(f.domain(), f.coefficients().enumerate().map(coefficient).collect::<Vec<_>>())
}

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

/// Among polynomials of high degree over a finite field, few are irreducible.
fn irreducible_like(ring: &Ring, model: &Poly, dice: &mut Dice) -> Poly {
    let tries = if ring.domain.is_finite() && model.len() > 2 { 4 * model.len() } else { 0 };
    let found =
        (0..tries).map(|_| dice.like(model)).find(|new| irreducibility(ring, new).is_irreducible());
    found.unwrap_or_else(|| factor_like(model, dice))
}

/// Over Q, a factor is planted with integer coefficients, so that the product has them too.
fn factor_like(model: &Poly, dice: &mut Dice) -> Poly {
    match (model.domain() == Domain::Rationals).then(|| model.content().inverse()).flatten() {
        Some(scale) => dice.like(&model.scaled(&scale)),
        None => dice.like(model),
    }
}

/// With the constant factor that f has.
fn scaled_like(f: &Poly, product: Poly) -> Poly {
    match f.domain() {
        Domain::Integers | Domain::Rationals => product.scaled(&f.content()),
        _ => product.monic().scaled(&f.leading()),
    }
}

impl Vary for Factor {
    fn propose(&self, given::Factor { ring, f }: &given::Factor, dice: &mut Dice) -> Proposal {
        if matches!(ring.domain, Domain::Reals | Domain::Complex)
            || f.is_constant()
            || dice.one_in(3)
        {
            return proposal(ring, &relative(f, dice));
        }
        let powers: Vec<Poly> = self
            .0
            .factors
            .iter()
            .map(|old| irreducible_like(ring, &old.factor, dice).pow(old.power))
            .collect();
        proposal(ring, &scaled_like(f, Poly::product(ring.domain, &powers)))
    }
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

impl Vary for Roots {
    fn propose(&self, given::Roots { ring, f, .. }: &given::Roots, dice: &mut Dice) -> Proposal {
        let rational =
            self.roots.iter().all(|root| ring.domain.is_finite() || root.to_rational().is_some());
        let planted = match &self.multiplicities {
            _ if self.roots.is_empty() || !rational || dice.one_in(3) => {
                return proposal(ring, &relative(f, dice));
            }
            Some(known) => {
                known.linear.iter().fold(factor_like(&known.rest.monic(), dice), |product, old| {
                    product * factor_like(&old.factor, dice).pow(old.power)
                })
            }
            None => {
                let linear: Vec<Poly> =
                    self.roots.iter().take(f.len().saturating_sub(1)).map(Poly::linear).collect();
                let rest = f
                    .div_rem(&Poly::product(ring.domain, &linear))
                    .map_or(ring.one(), |(quotient, _)| quotient);
                let rest = if rest.is_constant() { rest } else { dice.like(&rest) };
                return proposal(
                    ring,
                    &linear.iter().fold(rest, |product, old| product * dice.like(old)),
                );
            }
        };
        proposal(ring, &scaled_like(f, planted))
    }
}
