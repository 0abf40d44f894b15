//! A greatest common divisor, with its associates.

use std::collections::BTreeSet;

use crate::problem::rings as given;
use crate::trace::rings::Gcd;
use crate::verify::{Check, Checked, Within, ensure};

impl Check for Gcd {
    fn proves(&self, given: &given::Gcd) -> Checked {
        let (ring, gcd) = (&given.ring, &self.euclid.gcd);
        self.euclid.check(ring, &given.f, &given.g)?;
        for (index, associate) in self.associates.iter().enumerate() {
            let holds = associate.unit.inverse().is_some()
                && associate.value == gcd.scaled(&associate.unit);
            ensure(holds, "it is not a unit times the gcd").within_nth("associate", index)?;
        }
        let expected = match ring.domain.size() {
            _ if !given.all => 0,
            _ if gcd.is_zero() => 1,
            Some(q) => q as usize - 1,
            None => 2,
        };
        let distinct: BTreeSet<_> =
            self.associates.iter().map(|associate| &associate.value).collect();
        ensure(
            distinct.len() == expected && self.associates.len() == expected,
            "there must be one associate for each unit",
        )
    }
}
