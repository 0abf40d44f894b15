//! New givens for the ring kinds.

use super::euclid::pair_like;
use super::expression::{expression_like, has_numbers};
use super::{Proposal, Typed, Vary};
use crate::algebra::{Poly, Ring, Scalar};
use crate::notation::Printer;
use crate::problem::rings as given;
use crate::trace::rings::{
    Bezout, Congruence, Crt, Divide, Division, Euclid, Evaluate, Gcd, Interpolate, Inverse,
};
use crate::variants::dice::Dice;
use crate::variants::like::height;

impl Vary for Evaluate {
    fn propose(
        &self,
        given::Evaluate { ring, names, expr, .. }: &given::Evaluate,
        dice: &mut Dice,
    ) -> Proposal {
        let printer = Printer::canonical(ring);
        let redefine = |(name, value): &(String, Poly)| {
            let new = dice.suiting(|dice| dice.like(value), |new| !new.is_one() || value.is_one());
            (name.clone(), printer.poly(new.as_ref().unwrap_or(value)))
        };
        let defined =
            (!names.is_empty()).then_some(Typed::Table(names.iter().map(redefine).collect()));
        let expr = (names.is_empty() || has_numbers(expr))
            .then(|| ("expr", Typed::Text(expression_like(ring, expr, dice))));
        defined.map(|table| ("let", table)).into_iter().chain(expr).collect()
    }
}

/// A dividend for a new divisor, with a quotient and a remainder like the old ones.
fn dividend_like(division: &Division, divisor: &Poly, dice: &mut Dice) -> Poly {
    dice.like(&division.quotient) * divisor + dice.like(&division.remainder)
}

impl Vary for Divide {
    fn propose(
        &self,
        given::Divide { ring, f, g, .. }: &given::Divide,
        dice: &mut Dice,
    ) -> Proposal {
        let g = dice.like(g);
        let planted = self.division().remainder.is_zero() || dice.one_in(2);
        let f = if planted { dividend_like(self.division(), &g, dice) } else { dice.like(f) };
        vec![("f", Typed::value(ring, &f)), ("g", Typed::value(ring, &g))]
    }
}

fn pair(ring: &Ring, euclid: &Euclid, dice: &mut Dice) -> Proposal {
    let (f, g) = pair_like(ring, euclid, dice);
    vec![("f", Typed::value(ring, &f)), ("g", Typed::value(ring, &g))]
}

impl Vary for Gcd {
    fn propose(&self, given: &given::Gcd, dice: &mut Dice) -> Proposal {
        pair(&given.ring, &self.euclid, dice)
    }
}

impl Vary for Bezout {
    fn propose(&self, given: &given::Bezout, dice: &mut Dice) -> Proposal {
        pair(&given.ring, &self.euclid, dice)
    }
}

impl Vary for Inverse {
    fn propose(
        &self,
        given::Inverse { ring, f, .. }: &given::Inverse,
        dice: &mut Dice,
    ) -> Proposal {
        // A multiple of a non-unit is a non-unit, however rare those are.
        let multiple = self.inverse.is_none() && ring.is_finite() && dice.one_in(2);
        let new = if multiple { ring.multiply(f, &dice.like(f)) } else { dice.like(f) };
        vec![("f", Typed::value(ring, &new))]
    }
}

impl Vary for Congruence {
    fn propose(
        &self,
        given::Congruence { ring, g: old, m: old_modulus, .. }: &given::Congruence,
        dice: &mut Dice,
    ) -> Proposal {
        let (euclid, test) = match self {
            Self::Solved { bezout, test, .. } => (&bezout.euclid, test),
            Self::Insoluble { euclid, test } => (&**euclid, test),
        };
        let (f, m) = pair_like(ring, euclid, dice);
        let gcd = crate::solve::rings::euclid(ring, &f, &m).gcd;
        let g = if gcd.is_one() || dice.one_in(3) {
            dice.like(old)
        } else {
            dividend_like(test, &gcd, dice)
        };
        // A right side that was reduced stays so, and does not become 0.
        let reduced = ring.div_rem(&g, &m).map(|(_, rest)| rest).filter(|rest| !rest.is_zero());
        let is_small = |g: &Poly, m: &Poly| ring.compare_sizes(g, m).is_lt();
        let g = match is_small(old, old_modulus) && !is_small(&g, &m) {
            true => reduced.unwrap_or(gcd),
            false => g,
        };
        vec![
            ("f", Typed::value(ring, &f)),
            ("g", Typed::value(ring, &g)),
            ("m", Typed::value(ring, &m)),
        ]
    }
}

/// How often one modulus divides another, which makes a congruence plainly idle or impossible.
fn multiples(ring: &Ring, moduli: &[Poly]) -> usize {
    let pairs = moduli.iter().flat_map(|a| moduli.iter().map(move |b| (a, b)));
    pairs.filter(|(a, b)| ring.div_rem(a, b).is_some_and(|(_, rest)| rest.is_zero())).count()
}

impl Vary for Crt {
    fn propose(
        &self,
        given::Crt { ring, residues, moduli, .. }: &given::Crt,
        dice: &mut Dice,
    ) -> Proposal {
        let (same_moduli, model) = (dice.one_in(3), multiples(ring, moduli));
        let draw =
            |dice: &mut Dice| moduli.iter().map(|modulus| dice.like(modulus)).collect::<Vec<_>>();
        let new = (!same_moduli).then(|| dice.suiting(draw, |new| multiples(ring, new) == model));
        let moduli = new.flatten().unwrap_or_else(|| moduli.clone());
        let planted = self
            .solution()
            .filter(|_| dice.one_in(2))
            .map(|(_, modulus)| dice.like(modulus) + dice.like(modulus));
        let residue = |(old, modulus): (&Poly, &Poly)| {
            let new = planted.clone().unwrap_or_else(|| {
                dice.like(old) + if ring.is_integers() { dice.like(modulus) } else { ring.zero() }
            });
            ring.div_rem(&new, modulus).map_or(new, |(_, remainder)| remainder)
        };
        let residues: Vec<Poly> = residues.iter().zip(&moduli).map(residue).collect();
        vec![("residues", Typed::list(ring, residues)), ("moduli", Typed::list(ring, moduli))]
    }
}

impl Vary for Interpolate {
    fn propose(
        &self,
        given::Interpolate { ring, at, values }: &given::Interpolate,
        dice: &mut Dice,
    ) -> Proposal {
        let (planted, height) =
            (dice.like(&self.polynomial), height(&Poly::new(ring.domain, values.clone())));
        let blind = self.polynomial.len() == at.len() && dice.one_in(2);
        let value = |point: &Scalar| {
            if blind { dice.scalar(ring.domain, &height) } else { planted.at(point) }
        };
        vec![("values", Typed::list(ring, at.iter().map(value)))]
    }
}
