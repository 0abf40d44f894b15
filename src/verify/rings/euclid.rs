//! Euclid's algorithm.

use std::collections::BTreeSet;

use crate::algebra::{Poly, Ring};
use crate::problem::rings as given;
use crate::trace::rings::{Euclid, Gcd, Round};
use crate::verify::{Check, Checked, Within, ensure};

impl Euclid {
    pub(crate) fn check(&self, ring: &Ring, f: &Poly, g: &Poly) -> Checked {
        self.check_rounds(ring, f, g).within("euclid")
    }

    fn check_rounds(&self, ring: &Ring, f: &Poly, g: &Poly) -> Checked {
        ensure(ring.is_euclidean(), "the ring has no Euclidean algorithm")?;
        ensure(self.f == *f && self.g == *g, "it starts from the wrong elements")?;
        ensure(
            self.swapped == ring.compare_sizes(f, g).is_lt(),
            "the larger element must come first",
        )?;
        let unsigned = |a: &Poly| if ring.is_integers() { ring.normalise(a) } else { a.clone() };
        let (larger, smaller) = if self.swapped { (g, f) } else { (f, g) };
        ensure(
            self.first == unsigned(larger) && self.second == unsigned(smaller),
            "the first pair is not f and g",
        )?;
        let (mut a, mut b) = (&self.first, &self.second);
        for (index, round) in self.rounds.iter().enumerate() {
            round.check(ring, a, b).within_nth("division", index)?;
            (a, b) = (b, round.next());
        }
        ensure(
            b.is_zero() || ring.normalise(b).is_one(),
            "it stops before a remainder is zero or a unit",
        )?;
        ensure(
            self.last == *if b.is_zero() { a } else { b },
            "`last` is not the last non-zero remainder",
        )?;
        ensure(
            self.gcd == ring.normalise(&self.last),
            "the gcd is not the last remainder, made monic or positive",
        )
    }
}

impl Round {
    fn check(&self, ring: &Ring, dividend: &Poly, divisor: &Poly) -> Checked {
        self.division.check(ring, dividend, divisor)?;
        self.rescaled.as_ref().map_or(Ok(()), |rescaled| {
            ensure(
                (&rescaled.unit * &rescaled.inverse).is_one(),
                "what is taken out is not shown to be a unit",
            )?;
            ensure(
                rescaled.rest.scaled(&rescaled.unit) == self.division.remainder,
                "unit * rest is not the remainder",
            )
        })
    }
}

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
