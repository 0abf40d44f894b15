//! The isomorphisms between two fields.

use super::powers::check_primitive_powers;
use crate::algebra::{Field, Poly, Scalar, budget};
use crate::problem::fields as given;
use crate::trace::fields::{Isomorphisms, Powers, Roots, Substitution};
use crate::verify::{Check, Checked, Within, ensure};

impl Substitution {
    fn check(&self, modulus: &Poly) -> Checked {
        let terms = modulus.terms().rev().map(|(degree, c)| c * self.point.pow(degree));
        ensure(self.terms.iter().cloned().eq(terms), "a term is wrong")?;
        ensure(self.value == modulus.at(&self.point), "the terms do not add up to `value`")
    }
}

impl Roots {
    fn check(&self, given: &given::Isomorphisms) -> Checked {
        let (field, to) = (given.field, given.to);
        ensure(
            field.modulus().moved_to(to.domain()).as_ref() == Some(&self.modulus),
            "it is not the modulus of the first field",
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
        match &self.table {
            Some(table) => self.check_none_skipped(to, table)?,
            None => ensure(self.trials.len() <= 1, "a search needs the power table")?,
        }
        self.orbit.check(to, &root, to.characteristic())?;
        let roots = &self.orbit.conjugates;
        ensure(roots.iter().all(|root| self.modulus.at(root).is_zero()), "an image is not a root")?;
        ensure(roots.len() == field.degree(), "there must be as many roots as the degree")
    }

    /// Each point is the first power that is not conjugate to 1 or to a point before it.
    fn check_none_skipped(&self, field: Field, table: &Powers) -> Checked {
        let mut left: Vec<&Scalar> = table.powers.iter().skip(1).collect();
        for (index, trial) in self.trials.iter().enumerate() {
            ensure(left.first() == Some(&&trial.point), "it is not the next power to try")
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
