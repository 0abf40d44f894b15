//! Whether a polynomial is irreducible.

use super::factorisation::take_out_constant;
use super::split::{gcd_hint, lifting_hint, quartic_hint, roots_hint};
use super::trial::{no_roots, root_test};
use super::{Named, identities, next_letter, quartic};
use crate::present::prelude::*;
use crate::trace::factoring::{Argument, Irreducibility};

impl Irreducibility {
    /// How to start, once any constant factor is out of the way.
    pub(super) fn hint(&self, page: &Page) -> View {
        match &self.argument {
            Argument::ZeroOrUnit
            | Argument::DegreeOne
            | Argument::PrimeConstant { .. }
            | Argument::IntegerFactor { .. } => {
                view!(page, "hint-definition")
            }
            Argument::Reducible { split } => split.hint(page),
            Argument::Discriminant { .. } => view!(page, "hint-discriminant"),
            Argument::NoRoots { .. } | Argument::NoRationalRoots { .. } => {
                roots_hint(page, &self.f)
            }
            Argument::RootGcd(_) => gcd_hint(page, false),
            Argument::TrialDivision(trial) => trial.hint(page, self.f.len() - 1),
            Argument::RabinPasses { .. } | Argument::RabinFails { .. } => gcd_hint(page, true),
            Argument::GaussLemma { over_q } => over_q.parts().1.hint(page),
            Argument::PrimitivePart { primitive, .. } => primitive.hint(page),
            Argument::Eisenstein(_) => view!(page, "hint-eisenstein"),
            Argument::Shift(shift) => view!(page, "hint-shift", inner = sum((page.x(), &shift.by))),
            Argument::ModP(work) => view!(page, "hint-mod-p", prime = work.prime),
            Argument::DegreePatterns(work) => view!(page, "hint-patterns", primes = work.primes()),
            Argument::EquatedCoefficients { .. } => quartic_hint(page),
            Argument::Hensel(work) => lifting_hint(page, work.lifting.prime),
            Argument::FundamentalTheorem => view!(page, "hint-degrees"),
        }
    }

    /// Ends by saying whether the polynomial that `letter` names is irreducible.
    pub(crate) fn view(&self, page: &Page, letter: &Formula) -> View {
        let (f, poly) = (Named::new(letter, &self.f), &self.f);
        match &self.argument {
            Argument::ZeroOrUnit => view!(page, if poly.is_zero() { "zero" } else { "unit" }, poly),
            Argument::DegreeOne => view!(page, "degree-one", f),
            Argument::Reducible { split } => {
                view!(page, "reducible", split = split.view(page, Some(letter), false), f)
            }
            Argument::Discriminant { discriminant, is_square } => {
                identities::by_discriminant(page, f, discriminant, *is_square)
            }
            Argument::NoRoots { values } => no_roots(page, f, values),
            Argument::RootGcd(work) => view!(
                page,
                "no-root-by-gcd",
                test = root_test(page, f),
                work = work.view(page, f),
                f
            ),
            Argument::TrialDivision(trial) => trial.view(page, f, None, false),
            Argument::RabinPasses { test } => test.view(page, f),
            Argument::RabinFails { test, split } => {
                view!(
                    page,
                    "rabin-fails",
                    test = test.view(page, f),
                    split = split.view(page, Some(letter), false)
                )
            }
            Argument::PrimeConstant { prime } => view!(page, "prime-constant", prime, poly),
            Argument::IntegerFactor { factor } => {
                let product = self.factor().map(|pair| equation(f.formula(), times(pair)));
                view!(
                    page,
                    if poly.is_constant() { "composite" } else { "integer-factor" },
                    factor,
                    poly,
                    product,
                    f
                )
            }
            Argument::GaussLemma { over_q } => {
                let heading = match self.product {
                    Some(_) => "reducible-over-z",
                    None if poly.is_monic() => "monic-over-z",
                    None => "primitive-over-z",
                };
                view!(
                    page,
                    heading,
                    over_q = page.within(over_q, |proof, page| proof.view(page, letter)),
                    f
                )
            }
            Argument::PrimitivePart { content, primitive } => {
                let other = next_letter(page, letter);
                let g = Named::new(&other, &primitive.f);
                let scaling = take_out_constant(page, f, content, g, false);
                view!(
                    page,
                    "primitive-part",
                    scaling,
                    content,
                    f,
                    g,
                    proof = primitive.view(page, &other)
                )
            }
            Argument::NoRationalRoots { roots } => view!(
                page,
                "no-rational-roots",
                test = root_test(page, f),
                roots = roots.view(page, f),
                f
            ),
            Argument::Eisenstein(criterion) => criterion.view(page, f.formula(), poly, None),
            Argument::Shift(shift) => shift.view(page, f),
            Argument::ModP(work) => work.view(page, f),
            Argument::DegreePatterns(work) => work.view(page, f),
            Argument::EquatedCoefficients { roots, cases } => {
                quartic::no_quadratics(page, f, roots, cases)
            }
            Argument::Hensel(work) => work.view(page, f),
            Argument::FundamentalTheorem => {
                view!(
                    page,
                    "fundamental-theorem",
                    f,
                    is_real = page.ring.domain == Domain::Reals,
                    degree = f.degree()
                )
            }
        }
    }

    /// The test that shows an irreducible factor to be one, in a few words.
    pub(super) fn summary(&self, page: &Page) -> View {
        match &self.argument {
            Argument::Eisenstein(criterion) => {
                view!(page, "by-eisenstein", prime = criterion.prime)
            }
            Argument::Shift(shift) => {
                view!(page, "by-shift", prime = shift.criterion.prime, by = shift.by)
            }
            Argument::ModP(work) => view!(page, "by-mod-p", prime = work.prime),
            Argument::DegreePatterns(work) => {
                view!(page, "by-patterns", primes = work.primes(), roots = work.roots.is_some())
            }
            Argument::Hensel(work) => view!(page, "by-lifting", prime = work.lifting.prime),
            Argument::Discriminant { .. } => view!(page, "by-discriminant"),
            Argument::NoRoots { .. } | Argument::RootGcd(_) => view!(page, "by-roots"),
            Argument::NoRationalRoots { .. } => view!(page, "by-rational-roots"),
            Argument::TrialDivision(_) => view!(page, "by-trial"),
            Argument::RabinPasses { .. } => view!(page, "by-rabin"),
            Argument::EquatedCoefficients { .. } => view!(page, "by-coefficients"),
            Argument::GaussLemma { over_q } => over_q.parts().1.summary(page),
            Argument::PrimitivePart { primitive, .. } => primitive.summary(page),
            _ => view!(page, "by-definition"),
        }
    }
}
