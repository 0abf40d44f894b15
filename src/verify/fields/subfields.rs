//! The subfields of a finite field.

use crate::problem::fields as given;
use crate::trace::fields::Subfields;
use crate::verify::{Check, Checked, Within, ensure_all, ensure_items};

impl Check for Subfields {
    fn proves(&self, &given::Subfields { field }: &Self::Given) -> Checked {
        let divisors = (1..=field.degree()).filter(|d| field.degree().is_multiple_of(*d));
        let degrees = self.subfields.iter().map(|subfield| subfield.degree);
        ensure_items(degrees, divisors, "there must be a subfield for each divisor of the degree")?;
        self.subfields.iter().enumerate().try_for_each(|(index, subfield)| {
            let size = u128::from(field.characteristic()).pow(subfield.degree as u32);
            ensure_all!(
                "that element does not generate it",
                subfield.generator == field.primitive().pow(subfield.exponent),
                subfield.exponent.checked_mul(field.order(&subfield.generator))
                    == Some(field.group_order()),
                u128::from(field.order(&subfield.generator)) + 1 == size
            )
            .within_nth("subfield", index)
        })
    }
}
