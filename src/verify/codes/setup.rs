//! A code's parameters, table and generator.

use std::collections::BTreeSet;

use super::paired;
use crate::algebra::Poly;
use crate::problem::codes::{Code, Definition, Zeros};
use crate::trace::codes::{Design, Setup};
use crate::trace::fields::Coset;
use crate::verify::{Checked, Within, ensure, ensure_all, ensure_items};

impl Setup {
    /// Returns the generator, unless the code has points.
    pub(crate) fn check(&self, code: &Code) -> Checked<Option<&Poly>> {
        self.check_parts(code).within("code")?;
        Ok(self.generator.as_ref())
    }

    fn check_parts(&self, code: &Code) -> Checked {
        ensure_all!("the length or the dimension is wrong", (self.n, self.k) == (code.n, code.k))?;
        if let Some(table) = &self.table {
            let is_root = code.zeros().is_some_and(|zeros| zeros.root == table.base);
            ensure(
                is_root || table.base == code.field.primitive(),
                "the table's base is neither the root nor the primitive element",
            )?;
            table.check(&table.base)?;
        }
        let generator = match (paired(&self.design, code.zeros(), "design")?, &code.definition) {
            (Some((design, zeros)), _) => Some(design.check(code, zeros)?),
            (None, Definition::Generator(generator)) => Some(generator),
            (None, Definition::Points(_) | Definition::Zeros(_)) => None,
        };
        ensure_all!("the generator is not the code's", self.generator.as_ref() == generator)?;
        let claim = code.distance.zip(generator);
        if let Some((proof, (d, g))) = paired(&self.given_distance, claim, "given distance")? {
            proof.check(code, g)?;
            ensure((proof.lower, proof.upper) == (d, d), "the given distance is not proved")?;
        }
        ensure(
            generator.is_none_or(|g| g.degree() == Some(code.checks()) && code.spells(g)),
            "the generator is not a polynomial of degree n - k over the alphabet",
        )
    }
}

impl Design {
    fn check(&self, code: &Code, zeros: &Zeros) -> Checked<&Poly> {
        ensure_all!("the root has another order", self.order == zeros.order)?;
        ensure_all!("these are not the zeros asked for", self.required == zeros.required)?;
        ensure_all!(
            "the designed distance is wrong",
            self.run == zeros.run,
            self.distance == zeros.distance()
        )?;
        if !code.family.is_bch() {
            let powers = zeros.required.iter().map(|&exponent| zeros.power(exponent));
            ensure(self.cosets.is_empty(), "a Reed–Solomon code needs no cosets")?;
            ensure_items(
                self.zeros.iter().cloned(),
                powers,
                "a zero is the wrong power of the root",
            )?;
            return self.generator.check(self.zeros.iter().map(Poly::linear));
        }
        ensure(self.zeros.is_empty(), "a BCH code names its zeros by their cosets")?;
        let leaders = check_cosets(code, zeros, self.cosets.iter().map(|factor| &factor.coset))?;
        for (index, (factor, leader)) in self.cosets.iter().zip(leaders).enumerate() {
            let minimal = factor.minimal.check(code.field, &zeros.power(leader), factor.coset.q);
            minimal.within_nth("minimal polynomial", index)?;
        }
        self.generator.check(self.cosets.iter().map(|factor| factor.minimal.polynomial.clone()))
    }
}

/// Each coset must start from the first required zero that is in none before it, until none is
/// left. Returns those zeros.
pub(super) fn check_cosets<'a>(
    code: &Code,
    zeros: &Zeros,
    mut cosets: impl Iterator<Item = &'a Coset>,
) -> Checked<Vec<u64>> {
    let (mut leaders, mut covered) = (Vec::new(), BTreeSet::new());
    for &exponent in &zeros.required {
        if !covered.contains(&exponent) {
            let next = cosets.next();
            let coset = super::present(&next, "cosets")?;
            coset.check(code.field.characteristic(), zeros.order, exponent)?;
            covered.extend(&coset.members);
            leaders.push(exponent);
        }
    }
    ensure_all!(
        "the cosets are not those of the zeros",
        cosets.next().is_none(),
        covered == zeros.all
    )?;
    Ok(leaders)
}
