//! The isomorphisms between two fields.

use super::powers::check_primitive_powers;
use crate::algebra::{Field, Poly, Scalar, budget};
use crate::problem::fields as given;
use crate::trace::fields::{Isomorphisms, Powers, Roots, Substitution};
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
            self.check_none_skipped(to, table)?;
        }
        self.orbit.check(to, &root, to.characteristic())?;
        let roots = &self.orbit.conjugates;
        ensure(roots.iter().all(|root| self.modulus.at(root).is_zero()), "an image is not a root")?;
        ensure_all!("there must be as many roots as the degree", roots.len() == field.degree())
    }

    /// Each point is the first power that is not conjugate to 1 or to a point before it.
    fn check_none_skipped(&self, field: Field, table: &Powers) -> Checked {
        let mut left: Vec<&Scalar> = table.powers.iter().skip(1).collect();
        for (index, trial) in self.trials.iter().enumerate() {
            ensure_all!("it is not the next power to try", left.first() == Some(&&trial.point))
                .within_nth("trial", index)?;
            let mut conjugate = trial.point.clone();
            for _ in 0..field.degree() {
                budget::spend(left.len() as u64);
                left.retain(|power| **power != conjugate);
                conjugate = conjugate.pow(field.characteristic());
            }
        }
        Ok(())
    }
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
