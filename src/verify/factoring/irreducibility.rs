//! Whether a polynomial is irreducible.

use super::trial::check_no_root;
use super::{degree, field_size};
use crate::algebra::{Poly, Ring};
use crate::trace::factoring::{Argument, Irreducibility, Split};
use crate::verify::{Checked, Fault, Within, ensure};

impl Irreducibility {
    /// After this, `is_irreducible` and `factor` can be trusted.
    pub(crate) fn check(&self, ring: &Ring, f: &Poly) -> Checked {
        self.check_argument(ring, f).within("irreducibility")
    }

    fn check_argument(&self, ring: &Ring, f: &Poly) -> Checked {
        ensure(self.f == *f, "it is about the wrong polynomial")?;
        field_size(ring)?;
        let found = self.argument.check(ring, f)?;
        ensure(
            self.factor().map(|(factor, _)| factor) == found.as_ref(),
            "the factor is not the one found",
        )?;
        self.factor().map_or(Ok(()), |(factor, cofactor)| {
            let proper = !factor.is_constant() && !cofactor.is_constant();
            ensure(
                proper && factor * cofactor == *f,
                "factor * cofactor is not a proper factorisation",
            )
        })
    }
}

impl Argument {
    /// Returns the factor that it finds, if any.
    fn check(&self, ring: &Ring, f: &Poly) -> Checked<Option<Poly>> {
        let low = || ensure(matches!(degree(f), 2 | 3), "roots settle only degrees 2 and 3");
        match self {
            Self::ZeroOrUnit => ensure(f.is_constant(), "it is neither zero nor a unit")?,
            Self::DegreeOne => ensure(degree(f) == 1, "the degree is not 1")?,
            Self::NoRoots { values } => {
                low().and(check_no_root(values, f, ring.domain.elements()))?
            }
            Self::RootGcd(search) => {
                low().and(ensure(search.check(ring, f)?.is_empty(), "there is a root"))?
            }
            Self::TrialDivision(trial) => {
                let pieces = trial.check(ring, f).within("trial division")?;
                ensure(pieces.all.len() == 1, "a trial division is exact")?;
            }
            Self::RabinPasses { test } => {
                test.check(ring, f).within("Rabin's test")?;
                ensure(test.passes(), "Rabin's test fails")?;
            }
            Self::RabinFails { test, split } => {
                test.check(ring, f).within("Rabin's test")?;
                return first_part(split, ring, f);
            }
            Self::Reducible { split } => return first_part(split, ring, f),
        }
        Ok(None)
    }
}

fn first_part(split: &Split, ring: &Ring, f: &Poly) -> Checked<Option<Poly>> {
    split.check(ring, f).within("split")?;
    let first = split.parts.first().ok_or_else(|| Fault::new("the split has no part"))?;
    Ok(Some(first.factor.clone()))
}

impl crate::verify::Check for crate::trace::factoring::Irreducible {
    fn proves(&self, given: &Self::Given) -> Checked {
        self.0.check(&given.ring, &given.f)
    }
}
