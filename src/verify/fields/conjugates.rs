//! Conjugates, and the product over them.

use super::powers::check_primitive_powers;
use crate::algebra::{Field, Poly, Scalar};
use crate::problem::fields as given;
use crate::trace::fields::{ConjugateProduct, Conjugates, Orbit};
use crate::verify::{Check, Checked, Within, ensure, ensure_all, ensure_items};

impl Orbit {
    pub(crate) fn check(&self, field: Field, element: &Scalar, over: u64) -> Checked {
        self.check_cycle(field, element, over).within("conjugates")
    }

    fn check_cycle(&self, field: Field, element: &Scalar, over: u64) -> Checked {
        let conjugates = &self.conjugates;
        ensure(field.subfield_degree(over).is_some(), "there is no such subfield")?;
        ensure_all!("they are over the wrong subfield", self.over == over)?;
        ensure_all!("they do not start from the element", conjugates.first() == Some(element))?;
        ensure(!conjugates[1..].contains(element), "they run on after the element has come again")?;
        let mut pairs = conjugates.iter().zip(conjugates.iter().cycle().skip(1));
        ensure(pairs.all(|(c, next)| c.pow(over) == *next), "one to the power q is not the next")?;
        let Some(unreduced) = &self.unreduced else {
            return Ok(());
        };
        let unreduced = unreduced.in_ring(&field.domain().cover())?;
        let is_spread = |(spread, conjugate): (&Poly, &Scalar)| {
            let lifted = conjugate.lifted();
            let moved = lifted.terms().map(|(degree, c)| (degree as u128 * u128::from(over), c));
            spread.terms().map(|(degree, c)| (degree as u128, c)).eq(moved)
        };
        ensure_all!(
            "a power is wrong before it is reduced",
            unreduced.len() == conjugates.len(),
            unreduced.iter().zip(conjugates).all(is_spread)
        )
    }
}

impl ConjugateProduct {
    /// Afterwards `polynomial` is the minimal polynomial of the element over that subfield.
    pub(crate) fn check(&self, field: Field, element: &Scalar, over: u64) -> Checked {
        self.orbit.check(field, element, over)?;
        ensure_items(
            self.factors.iter().cloned(),
            self.orbit.conjugates.iter().map(Poly::linear),
            "the factors are not x - c for each conjugate c",
        )?;
        ensure_all!(
            "it needs a multiplication for each factor after the first",
            self.multiplications.len() + 1 == self.factors.len()
        )?;
        let mut product = &self.factors[0];
        for (index, (stage, factor)) in
            self.multiplications.iter().zip(&self.factors[1..]).enumerate()
        {
            ensure_all!(
                "the product is wrong",
                stage.product == product * factor,
                &stage.product - &stage.scaled == product.shifted(1)
            )
            .within_nth("multiplication", index)?;
            product = &stage.product;
        }
        ensure_all!("the polynomial is not the last product", self.polynomial == *product)
    }
}

impl Check for Conjugates {
    fn proves(&self, given: &given::Conjugates) -> Checked {
        check_primitive_powers(self.table.as_ref(), given.field)?;
        self.orbit.check(given.field, &given.element.value, given.over)
    }
}
