//! The order of a residue modulo n.

use crate::algebra::integers;
use crate::trace::numbers::UnitOrder;
use crate::verify::{Check, Checked, ensure_all};

impl Check for UnitOrder {
    fn proves(&self, given: &Self::Given) -> Checked {
        let (n, element) =
            (given.ring.domain.characteristic().expect("the ring is Z_n"), &given.element);
        match self {
            Self::NotAUnit { gcd } => {
                ensure_all!(
                    "that is not a common factor",
                    *gcd == integers::gcd(element.index(), n),
                    *gcd > 1
                )
            }
            Self::OrderByPowers { table } => table.check(element),
            Self::OrderByTotient { totient, found } => {
                totient.check(n).and_then(|()| found.check(element))
            }
        }
    }
}
