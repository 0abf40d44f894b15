//! A subfield for each divisor of the degree.

use crate::problem::{Refusal, fields as given};
use crate::solve::Solve;
use crate::trace::fields::{Subfield, Subfields};

impl Solve for Subfields {
    fn solve(&given::Subfields { field }: &Self::Given) -> Result<Self, Refusal> {
        let subfield = |degree: usize| {
            let size = u128::from(field.characteristic()).pow(degree as u32);
            let exponent = field.group_order() / (size - 1) as u64;
            Subfield { degree, exponent, generator: field.primitive().pow(exponent) }
        };
        let degrees = (1..=field.degree()).filter(|d| field.degree().is_multiple_of(*d));
        Ok(Self { subfields: degrees.map(subfield).collect() })
    }
}
