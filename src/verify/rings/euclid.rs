//! Euclid's algorithm.

use crate::algebra::{Poly, Ring};
use crate::trace::rings::{Euclid, Round};
use crate::verify::{Checked, Within, ensure, ensure_all};

impl Euclid {
    pub(crate) fn check(&self, ring: &Ring, f: &Poly, g: &Poly) -> Checked {
        self.check_rounds(ring, f, g).within("euclid")
    }

    fn check_rounds(&self, ring: &Ring, f: &Poly, g: &Poly) -> Checked {
        ensure(ring.is_euclidean(), "the ring has no Euclidean algorithm")?;
        ensure_all!("it starts from the wrong elements", self.f == *f, self.g == *g)?;
        ensure_all!(
            "the larger element must come first",
            self.swapped == ring.compare_sizes(f, g).is_lt()
        )?;
        let unsigned = |a: &Poly| if ring.is_integers() { ring.normalise(a) } else { a.clone() };
        let (larger, smaller) = if self.swapped { (g, f) } else { (f, g) };
        ensure_all!(
            "the first pair is not f and g",
            self.first == unsigned(larger),
            self.second == unsigned(smaller)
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
        ensure_all!(
            "`last` is not the last non-zero remainder",
            self.last == *if b.is_zero() { a } else { b }
        )?;
        ensure_all!(
            "the gcd is not the last remainder, made monic or positive",
            self.gcd == ring.normalise(&self.last)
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
            ensure_all!(
                "unit * rest is not the remainder",
                rescaled.rest.scaled(&rescaled.unit) == self.division.remainder
            )
        })
    }
}
