//! A greatest common divisor, with its associates.

use std::collections::BTreeSet;

use crate::algebra::Domain;
use crate::problem::rings as given;
use crate::trace::rings::Gcd;
use crate::verify::{Check, Checked, Fault, Within, ensure_all};

impl Check for Gcd {
    fn proves(&self, given: &given::Gcd) -> Checked {
        let (ring, gcd) = (&given.ring, &self.euclid.gcd);
        self.euclid.check(ring, &given.f, &given.g)?;
        for (index, associate) in self.associates.iter().enumerate() {
            ensure_all!(
                "it is not a unit times the gcd",
                ring.holds(&associate.unit),
                ring.normalise(&associate.unit).is_one(),
                associate.value == ring.multiply(gcd, &associate.unit)
            )
            .within_nth("associate", index)?;
        }
        let expected = match ring.domain {
            _ if !given.all => 0,
            _ if gcd.is_zero() => 1,
            Domain::Integers if ring.is_gaussian() => 4,
            Domain::Integers => 2,
            Domain::Words(_) => ring.domain.size().map_or(0, |q| q as usize - 1),
            Domain::Rationals | Domain::Reals | Domain::Complex | Domain::BigModular(_) => {
                return Err(Fault::new("the units are too many to list"));
            }
        };
        let distinct: BTreeSet<_> =
            self.associates.iter().map(|associate| &associate.value).collect();
        ensure_all!(
            "there must be one associate for each unit",
            distinct.len() == expected,
            self.associates.len() == expected
        )
    }
}
