//! The number of monic irreducibles of a degree.

use dashu_int::UBig;

use crate::trace::fields::CountIrreducibles;
use crate::verify::codes::paired;
use crate::verify::{Check, Checked, ensure_all};

impl Check for CountIrreducibles {
    /// It counts without the Möbius function: an element of GF(q^n) has a degree that divides n.
    fn proves(&self, given: &Self::Given) -> Checked {
        let mut of_degree = vec![UBig::ZERO];
        for n in 1..=given.degree {
            let lower: UBig = (1..n).filter(|d| n.is_multiple_of(*d)).map(|d| &of_degree[d]).sum();
            of_degree.push(given.q().pow(n) - lower);
        }
        ensure_all!("the count is wrong", &self.count.0 * given.degree == of_degree[given.degree])?;
        paired(&self.totient, given.group_order(), "totient")?
            .map_or(Ok(()), |(totient, n)| totient.check(n))
    }
}
