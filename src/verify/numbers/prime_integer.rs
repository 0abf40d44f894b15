//! Whether an integer is prime.

use crate::trace::numbers::PrimeInteger;
use crate::verify::codes::paired;
use crate::verify::{Check, Checked};

impl Check for PrimeInteger {
    fn proves(&self, given: &Self::Given) -> Checked {
        let size = Some(given.size).filter(|size| *size > 1);
        paired(&self.factors, size, "factorisation")?
            .map_or(Ok(()), |(factors, n)| factors.check(n))
    }
}
