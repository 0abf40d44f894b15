//! Whether a polynomial is irreducible.

use dashu_base::UnsignedAbs;
use dashu_int::IBig;

use super::identities::has_square_discriminant;
use super::quartic::check_cases;
use super::trial::check_no_root;
use super::{degree, field_size, moved};
use crate::algebra::{Domain, Poly, Ring, Scalar, divisors, integers};
use crate::notation::Int;
use crate::trace::factoring::{Argument, Factorisation, Irreducibility, Split};
use crate::verify::{Checked, Fault, Within, ensure, ensure_all};

fn is_zero_or_unit(f: &Poly) -> bool {
    f.is_zero() || f.is_constant() && f.leading().inverse().is_some()
}

impl Irreducibility {
    /// After this, `is_irreducible` and `factor` can be trusted.
    pub(crate) fn check(&self, ring: &Ring, f: &Poly) -> Checked {
        self.check_argument(ring, f).within("irreducibility")
    }

    fn check_argument(&self, ring: &Ring, f: &Poly) -> Checked {
        ensure_all!("it is about the wrong polynomial", self.f == *f)?;
        let found = self.argument.check(ring, f)?;
        let factor = self.factor().map(|(factor, _)| factor);
        ensure_all!("the factor is not the one found", factor == found.as_ref())?;
        self.factor().map_or(Ok(()), |(factor, cofactor)| {
            ensure_all!(
                "factor * cofactor is not a proper factorisation",
                !is_zero_or_unit(factor),
                !is_zero_or_unit(cofactor),
                factor * cofactor == *f
            )
        })
    }

    /// Checks a proof that another rests on, and returns its factor as one over `domain`.
    fn check_inner(&self, ring: &Ring, f: &Poly, domain: Domain) -> Checked<Option<Poly>> {
        self.check(ring, f)?;
        self.factor().map(|(factor, _)| moved(factor, domain)).transpose()
    }
}

impl Argument {
    /// Whether the argument is sound for these coefficients.
    fn suits(&self, ring: &Ring) -> bool {
        let domain = ring.domain;
        match self {
            Self::ZeroOrUnit => true,
            Self::DegreeOne
            | Self::Reducible { .. }
            | Self::Discriminant { .. }
            | Self::PrimitivePart { .. } => domain.is_field(),
            Self::NoRoots { .. }
            | Self::RootGcd(_)
            | Self::TrialDivision(_)
            | Self::RabinPasses { .. }
            | Self::RabinFails { .. } => field_size(ring).is_ok(),
            Self::PrimeConstant { .. } | Self::IntegerFactor { .. } | Self::GaussLemma { .. } => {
                domain == Domain::Integers
            }
            Self::NoRationalRoots { .. }
            | Self::Eisenstein(_)
            | Self::Shift(_)
            | Self::ModP(_)
            | Self::DegreePatterns(_)
            | Self::EquatedCoefficients { .. }
            | Self::Hensel(_) => domain == Domain::Rationals,
            Self::FundamentalTheorem => domain.has_radicals(),
        }
    }

    /// Returns the factor that it finds, if any.
    fn check(&self, ring: &Ring, f: &Poly) -> Checked<Option<Poly>> {
        ensure(self.suits(ring), "the argument does not hold in this ring")?;
        let low = ensure(matches!(degree(f), 2 | 3), "roots settle only degrees 2 and 3");
        match self {
            Self::ZeroOrUnit => ensure(is_zero_or_unit(f), "it is neither zero nor a unit")?,
            Self::DegreeOne => ensure_all!("the degree is not 1", degree(f) == 1)?,
            Self::Reducible { split } => return first_part(split, ring, f),
            Self::Discriminant { discriminant, is_square } => {
                let square = has_square_discriminant(ring, f, discriminant)?;
                ensure_all!("`is_square` is wrong", *is_square == square)?;
                ensure(!square || ring.domain == Domain::Reals, "it does not give the factor")?;
            }
            Self::NoRoots { values } => {
                low.and(check_no_root(values, f, ring.domain.elements()))?
            }
            Self::RootGcd(search) => {
                low.and(ensure(search.check(ring, f)?.is_empty(), "there is a root"))?
            }
            Self::TrialDivision(trial) => {
                let pieces = trial.check(ring, f).within("trial division")?;
                ensure_all!("a trial division is exact", pieces.all.len() == 1)?;
            }
            Self::RabinPasses { test } => {
                test.check(ring, f).within("Rabin's test")?;
                ensure(test.passes(), "Rabin's test fails")?;
            }
            Self::RabinFails { test, split } => {
                test.check(ring, f).within("Rabin's test")?;
                return first_part(split, ring, f);
            }
            Self::PrimeConstant { prime } => {
                ensure_all!(
                    "it is not that prime",
                    f.is_constant(),
                    size(&f.leading()) == IBig::from(*prime),
                    integers::is_prime(*prime)
                )?;
            }
            Self::IntegerFactor { factor } => {
                let content = size(&f.content());
                let least =
                    || divisors::prime_factors(&content).0.first().map(|(p, _)| IBig::from(*p));
                let expected = if f.is_constant() { least() } else { Some(content.clone()) };
                ensure_all!(
                    "it is not the content or the least prime factor",
                    factor.to_integer().map(Int) == expected.map(Int)
                )?;
                return Ok(Some(factor.clone().into()));
            }
            Self::GaussLemma { over_q } => {
                ensure(!f.is_constant() && size(&f.content()).is_one(), "it is not primitive")?;
                let field = Factorisation::working_ring(ring);
                return over_q.in_ring(&field)?.check_inner(
                    &field,
                    &moved(f, field.domain)?,
                    ring.domain,
                );
            }
            Self::PrimitivePart { content, primitive } => {
                ensure_all!(
                    "the content is wrong",
                    degree(f) > 1,
                    f.is_rational(),
                    !content.is_one(),
                    *content == f.content()
                )?;
                return primitive.check_inner(ring, &f.normalised(), ring.domain);
            }
            Self::NoRationalRoots { roots } => low.and(roots.check(f))?,
            Self::Eisenstein(criterion) => criterion.check(f)?,
            Self::Shift(shift) => shift.check(f).within("shift")?,
            Self::ModP(reduction) => reduction.check(ring, f)?,
            Self::DegreePatterns(patterns) => patterns.check(ring, f).within("degree patterns")?,
            Self::EquatedCoefficients { roots, cases } => {
                roots.check(f)?;
                let found = check_cases(f, cases).within("equating coefficients")?;
                ensure(found.is_none(), "a case gives two quadratics")?;
            }
            Self::Hensel(hensel) => hensel.check(ring, f).within("Hensel lifting")?,
            Self::FundamentalTheorem => {
                let highest = if ring.domain == Domain::Reals { 2 } else { 1 };
                ensure(degree(f) > highest, "an irreducible can have this degree")?;
            }
        }
        Ok(None)
    }
}

/// The absolute value of an element of Z.
fn size(integer: &Scalar) -> IBig {
    integer.to_integer().unwrap_or_default().unsigned_abs().into()
}

fn first_part(split: &Split, ring: &Ring, f: &Poly) -> Checked<Option<Poly>> {
    split.check(ring, f).within("split")?;
    let first = split.parts.first().ok_or_else(|| Fault::new("the split has no part"))?;
    Ok(Some(first.factor.clone()))
}
