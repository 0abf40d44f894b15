//! The primitive roots modulo n.

use crate::algebra::UnitGroup;
use crate::trace::numbers::PrimitiveRoots;
use crate::verify::{Check, Checked, ensure};

impl Check for PrimitiveRoots {
    fn proves(&self, given: &Self::Given) -> Checked {
        self.totient.check(given.ring.domain.characteristic().expect("the ring is Z_n"))?;
        let powers: Vec<_> =
            self.totient.factors.primes.iter().map(|part| (part.prime, part.power)).collect();
        match &self.search {
            Some(search) => search.check(UnitGroup::of(given.ring.domain), given.first),
            None => ensure(
                !matches!(powers[..], [(2, 1 | 2)] | [(3.., _)] | [(2, 1), _]),
                "a modulus of this form has a primitive root",
            ),
        }
    }
}
