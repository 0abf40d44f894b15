//! Whether a ring is a field.

use crate::present::prelude::*;
use crate::problem::fields as given;
use crate::trace::Proof;
use crate::trace::factoring::Irreducibility;
use crate::trace::fields::IsField;

impl Present for IsField {
    fn statement(&self, _: &given::IsField, page: &Page) -> View {
        view!(page, "statement")
    }

    fn hint(&self, _: &given::IsField, page: &Page) -> View {
        match self {
            Self::QuotientByModulus { irreducibility } => page
                .within(irreducibility, |proof, cover| {
                    view!(cover, "hint-modulus", modulus = proof.f)
                }),
            Self::LetterIsNoUnit => view!(page, "hint-letter"),
            Self::PrimeResidues { .. } | Self::CompositeResidues { .. } => {
                view!(page, "hint-product")
            }
            Self::NumberField | Self::TwoIsNoUnit => view!(page, "hint-two"),
        }
    }

    fn working(&self, _: &given::IsField, page: &Page) -> View {
        let argument = match self {
            Self::NumberField => {
                let heading = match page.ring.domain {
                    Domain::Rationals => "rationals",
                    Domain::Reals => "reals",
                    _ => "complex",
                };
                view!(page, "numbers", inverses = view!(page, heading))
            }
            Self::LetterIsNoUnit => view!(page, "letter"),
            Self::TwoIsNoUnit => {
                view!(page, "two", degree = page.ring.modulus.as_ref().and_then(Poly::degree))
            }
            Self::PrimeResidues { primality } => {
                let p = primality.n;
                let [range, coprime] =
                    ["0 < a < #", "\\gcd(a, #) = 1"].map(|claim| supposed(claim, p));
                view!(
                    page,
                    "prime",
                    primality = primality.view(page),
                    p,
                    range,
                    coprime,
                    identity = supposed("as + #t = 1", p)
                )
            }
            Self::CompositeResidues { left, right } => {
                let (n, product) = (&left.0 * &right.0, dotted((left, right)));
                let (factorised, zero) =
                    (equation(n, &product), equation(product, page.ring.zero()));
                view!(
                    page,
                    "composite",
                    factorised,
                    zero,
                    constants = page.has_letter(),
                    reason = no_inverse(page, left, right)
                )
            }
            Self::QuotientByModulus { irreducibility } => page.within(irreducibility, quotient),
        };
        view!(page, "working", argument)
    }

    fn conclusion(&self, given: &given::IsField, page: &Page) -> View {
        view!(page, if self.answer(given).field { "answer-yes" } else { "answer-no" })
    }
}

/// Why left * right = 0 rules out a field.
fn no_inverse(page: &Page, left: impl Into<Formula>, right: impl Into<Formula>) -> View {
    view!(page, "no-inverse", left = left.into(), absurd = equation(right, 0).supposed())
}

fn quotient(proof: &Irreducibility, page: &Page) -> View {
    let (m, work) = (page.call("m"), proof.view(page, &page.name("m")));
    let consequence = match proof.factor() {
        Some((left, right)) => {
            let quotient = page.over(&Ring { modulus: Some(proof.f.monic()), ..page.ring.clone() });
            view!(
                &quotient,
                "zero-divisors",
                zero = equation(times_in_full((left, right)), 0),
                reason = no_inverse(page, left, right)
            )
        }
        None if proof.is_irreducible() => view!(page, "inverses", m),
        None => view!(page, "unwritten-factors"),
    };
    view!(page, "quotient", modulus = definition(m, &proof.f), work, consequence)
}
