//! The shortest proof that a polynomial is irreducible, or that it is not.

use super::cantor_zassenhaus::{distinct_degree, root_gcd};
use super::rabin::{Powers, rabin};
use super::split::{power_of_x, pth_power, split};
use super::square_free::square_free;
use super::trial::{HAND_DIVISIONS, HAND_ELEMENTS, all_values, found_roots, trial_division};
use super::{Aim, degree, quotient};
use crate::algebra::{Poly, Ring};
use crate::trace::factoring::{Argument, Irreducibility, Product, Reason, Split};

/// `ring` is the polynomials over a finite field.
pub(crate) fn irreducibility(ring: &Ring, f: &Poly) -> Irreducibility {
    let argument = match degree(f) {
        0 => Argument::ZeroOrUnit,
        1 => Argument::DegreeOne,
        _ => best(ring, f),
    };
    let product = match &argument {
        Argument::Reducible { split } => {
            let factor = split.parts[0].factor.clone();
            Some(Product { cofactor: quotient(f, &factor), factor })
        }
        _ => None,
    };
    Irreducibility { f: f.clone(), argument, product }
}

fn reducible(split: Split) -> Argument {
    Argument::Reducible { split: Box::new(split) }
}

fn best(ring: &Ring, f: &Poly) -> Argument {
    if let Some(split) = power_of_x(f).or_else(|| pth_power(f)) {
        return reducible(split);
    }
    if let Some(values) = all_values(f, HAND_ELEMENTS) {
        if let Some(split) = found_roots(ring, f, &values, Aim::OneFactor) {
            return reducible(split);
        }
        if degree(f) < 4 {
            return Argument::NoRoots { values };
        }
        match trial_division(ring, f, values, HAND_DIVISIONS, Aim::OneFactor) {
            Some((trial, pieces)) if pieces.len() == 1 => return Argument::TrialDivision(trial),
            Some((trial, pieces)) => {
                return reducible(split(f, Reason::TrialDivision(trial), pieces));
            }
            None => {}
        }
    }
    if let Some(split) = square_free(ring, f) {
        return reducible(split);
    }
    let mut powers = Powers::modulo(f);
    match distinct_degree(ring, f, &mut powers, Aim::OneFactor) {
        split if split.parts.len() > 1 => reducible(split),
        _ if degree(f) < 4 => Argument::RootGcd(root_gcd(ring, f).0),
        _ => Argument::RabinPasses { test: rabin(ring, f, &mut powers) },
    }
}

impl crate::solve::Solve for crate::trace::factoring::Irreducible {
    fn solve(given: &Self::Given) -> Result<Self, crate::problem::Refusal> {
        Ok(Self(irreducibility(&given.ring, &given.f)))
    }
}
