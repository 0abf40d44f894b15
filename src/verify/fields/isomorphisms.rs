//! The isomorphisms between two fields.

use super::powers::check_primitive_powers;
use crate::algebra::{Field, Poly, Scalar, budget};
use crate::problem::fields as given;
use crate::trace::fields::{Isomorphisms, Roots, Substitution};
use crate::verify::{Check, Checked, Within, ensure, ensure_all, ensure_items};

impl Substitution {
    fn check(&self, modulus: &Poly) -> Checked {
        let terms = modulus.terms().rev().map(|(degree, c)| c * self.point.pow(degree));
        ensure_items(self.terms.iter().cloned(), terms, "a term is wrong")?;
        ensure_all!("the terms do not add up to `value`", self.value == modulus.at(&self.point))
    }
}

impl Roots {
    fn check(&self, given: &given::Isomorphisms) -> Checked {
        let (field, to) = (given.field, given.to);
        ensure_all!(
            "it is not the modulus of the first field",
            field.modulus().moved_to(to.domain()).as_ref() == Some(&self.modulus)
        )?;
        check_primitive_powers(self.table.as_ref(), to)?;
        for (index, trial) in self.trials.iter().enumerate() {
            trial.check(&self.modulus).within_nth("trial", index)?;
        }
        let failed = self.search.as_ref().map_or(&[][..], |search| &search.failed);
        for (index, trial) in failed.iter().enumerate() {
            ensure(!trial.value.is_zero(), "it passes over a root")?;
            trial.check(&self.modulus).within_nth("failed trial", index)?;
        }
        if self.search.is_some() {
            ensure(
                self.table.is_none() && given::is_small(to),
                "the field is not searched in order",
            )?;
            let candidates = to.domain().elements().skip(to.characteristic() as usize).collect();
            check_none_skipped(to, candidates, failed.iter().chain(&self.trials))?;
        }
        let root = match self.trials.split_last() {
            Some((last, failed)) => {
                ensure(failed.iter().all(|trial| !trial.value.is_zero()), "it passes over a root")?;
                last.point.clone()
            }
            None => {
                ensure(field.domain() == to.domain(), "no root is found")?;
                field.alpha()
            }
        };
        if let Some(table) = &self.table {
            check_none_skipped(to, table.powers[1..].to_vec(), self.trials.iter())?;
        }
        self.orbit.check(to, &root, to.characteristic())?;
        let roots = &self.orbit.conjugates;
        ensure(roots.iter().all(|root| self.modulus.at(root).is_zero()), "an image is not a root")?;
        ensure_all!("there must be as many roots as the degree", roots.len() == field.degree())
    }
}

/// Each point is the first candidate that is not conjugate to a point before it.
fn check_none_skipped<'a>(
    field: Field,
    mut left: Vec<Scalar>,
    trials: impl Iterator<Item = &'a Substitution>,
) -> Checked {
    for (index, trial) in trials.enumerate() {
        ensure_all!("it is not the next element to try", left.first() == Some(&trial.point))
            .within_nth("trial", index)?;
        let mut conjugate = trial.point.clone();
        for _ in 0..field.degree() {
            budget::spend(left.len() as u64);
            left.retain(|candidate| *candidate != conjugate);
            conjugate = conjugate.pow(field.characteristic());
        }
    }
    Ok(())
}

impl Check for Isomorphisms {
    fn proves(&self, given: &given::Isomorphisms) -> Checked {
        let same_size = given.field.size() == given.to.size();
        match &self.roots {
            Some(roots) => {
                ensure(same_size, "fields of different sizes are not isomorphic")?;
                roots.check(given).within("roots")
            }
            None => ensure(!same_size, "fields of one size are isomorphic"),
        }
    }
}
