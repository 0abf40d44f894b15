//! Random polynomials that factor as a model does.

use dashu_base::{SquareRoot, UnsignedAbs};
use dashu_int::UBig;

use crate::algebra::{Domain, Poly, Ring, Scalar};
use crate::solve::factoring::irreducibility;
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Typed};

pub(super) fn proposal(ring: &Ring, f: &Poly) -> Proposal {
    vec![("f", Typed::value(ring, f))]
}

/// A polynomial that may well yield to the same argument, found with no knowledge of its factors.
pub(super) fn relative(f: &Poly, dice: &mut Dice) -> Poly {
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

/// Among polynomials of high degree over a finite field, few are irreducible.
pub(super) fn irreducible_like(ring: &Ring, model: &Poly, dice: &mut Dice) -> Poly {
    let tries = if ring.domain.is_finite() && model.len() > 2 { 4 * model.len() } else { 0 };
    let found =
        (0..tries).map(|_| dice.like(model)).find(|new| irreducibility(ring, new).is_irreducible());
    found.unwrap_or_else(|| factor_like(model, dice))
}

/// Over Q, a factor is planted with integer coefficients, so that the product has them too.
pub(super) fn factor_like(model: &Poly, dice: &mut Dice) -> Poly {
    match (model.domain() == Domain::Rationals).then(|| model.content().inverse()).flatten() {
        Some(scale) => dice.like(&model.scaled(&scale)),
        None => dice.like(model),
    }
}

/// With the constant factor that f has.
pub(super) fn scaled_like(f: &Poly, product: Poly) -> Poly {
    match f.domain() {
        Domain::Integers | Domain::Rationals => product.scaled(&f.content()),
        Domain::Reals | Domain::Complex | Domain::Words(_) | Domain::BigModular(_) => {
            product.monic().scaled(&f.leading())
        }
    }
}
