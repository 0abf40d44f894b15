//! Roots in Z_n, from those modulo its primes.

use dashu_base::BitTest;
use dashu_int::IBig;

use super::{modulo_prime, moved};
use crate::algebra::divisors::divides;
use crate::algebra::{Poly, Ring, Scalar};
use crate::notation::Int;
use crate::trace::factoring::{Lift, PrimePowerRoots, RootLifting};
use crate::verify::{Checked, Fault, Within, ensure, ensure_all, ensure_items};

fn residue(c: &Scalar) -> IBig {
    c.to_integer().unwrap_or_default()
}

fn value(f: &Poly, at: &Int) -> IBig {
    residue(&f.at(&f.domain().integer(at.0.clone())))
}

impl RootLifting {
    /// Returns every root.
    pub(super) fn check(&self, ring: &Ring, f: &Poly) -> Checked<Vec<Scalar>> {
        let n = ring.domain.modulus().filter(|_| !ring.domain.is_field());
        let n = n.ok_or_else(|| Fault::new("this needs Z_n for a composite n"))?;
        ensure(self.parts.is_sorted_by(|a, b| a.prime < b.prime), "the primes must ascend")?;
        for part in &self.parts {
            part.check(ring, f, &n).within(format_args!("prime {}", part.prime))?;
        }
        let covered = self.parts.iter().map(|part| &part.modulus.0).product::<IBig>() == n;
        if let [only] = &self.parts[..] {
            ensure(covered || only.roots.is_empty(), "a prime of the modulus is missing")?;
            ensure(
                self.basis.is_empty() && self.combined.is_empty(),
                "there is nothing to combine",
            )?;
            return Ok(only.roots.iter().map(|root| ring.domain.integer(root.0.clone())).collect());
        }
        ensure(covered, "a prime of the modulus is missing")?;
        let residues = |c: &Scalar| {
            Vec::from_iter(self.parts.iter().map(|part| Int(residue(c) % &part.modulus.0)))
        };
        let unit =
            |index| Vec::from_iter((0..self.parts.len()).map(|place| Int((place == index).into())));
        ensure_items(
            self.basis.iter().map(residues),
            (0..self.parts.len()).map(unit),
            "the basis is wrong",
        )?;
        for (index, row) in self.combined.iter().enumerate() {
            ensure_all!(
                "it is not the root with those residues",
                row.residues == residues(&row.root),
                f.at(&row.root).is_zero()
            )
            .within_nth("combination", index)?;
        }
        let count =
            self.parts.iter().try_fold(1, |count: usize, part| count.checked_mul(part.roots.len()));
        ensure_all!(
            "it needs each combination once",
            self.combined.is_sorted_by(|a, b| a.root < b.root),
            count == Some(self.combined.len())
        )?;
        Ok(self.combined.iter().map(|row| row.root.clone()).collect())
    }
}

impl PrimePowerRoots {
    fn check(&self, ring: &Ring, f: &Poly, n: &IBig) -> Checked {
        let (field, p, modulus) =
            (modulo_prime(ring, self.prime)?, IBig::from(self.prime), &self.modulus.0);
        let is_power =
            (1..=n.bit_len()).contains(&self.exponent) && p.pow(self.exponent) == *modulus;
        let exact = is_power && divides(modulus, n) && !divides(&(modulus * &p), n);
        ensure(exact, "it is not the power of the prime in the modulus")?;
        let base = self.base.in_ring(&field)?;
        base.check(&field, &moved(f, field.domain)?)?;
        let mut roots: Vec<Int> = base.roots.iter().map(|root| Int(residue(root))).collect();
        let (derivative, mut from) = (f.derivative(), p.clone());
        for (index, level) in self.levels.iter().enumerate() {
            ensure_all!(
                "it does not lift the roots before",
                !roots.is_empty(),
                from < *modulus,
                level.from.0 == from,
                level.to.0 == &from * &p,
                level.lifts.iter().map(|lift| &lift.root).eq(&roots)
            )
            .and_then(|()| {
                level.lifts.iter().try_for_each(|lift| lift.check(f, &derivative, &from, &p))
            })
            .within_nth("level", index)?;
            roots = level.lifts.iter().flat_map(|lift| lift.lifted.clone()).collect();
            roots.sort();
            from *= &p;
        }
        ensure(from == *modulus || roots.is_empty(), "the lifting stops short")?;
        ensure_all!("the roots are not those lifted", self.roots == roots)
    }
}

impl Lift {
    fn check(&self, f: &Poly, derivative: &Poly, from: &IBig, p: &IBig) -> Checked {
        ensure_all!("the excess is wrong", self.excess.0 == value(f, &self.root) / from % p)?;
        ensure_all!("the slope is wrong", self.slope.0 == value(derivative, &self.root) % p)?;
        let count = match (self.slope.0.is_zero(), self.excess.0.is_zero()) {
            (false, _) => IBig::ONE,
            (true, true) => p.clone(),
            (true, false) => IBig::ZERO,
        };
        let to = from * p;
        let is_lift = |lift: &Int| {
            (IBig::ZERO..to.clone()).contains(&lift.0)
                && &lift.0 % from == self.root.0
                && divides(&to, &value(f, lift))
        };
        ensure(self.lifted.iter().all(is_lift), "a lift is not a root")?;
        ensure_all!(
            "a lift is missing",
            self.lifted.is_sorted_by(|a, b| a < b),
            IBig::from(self.lifted.len()) == count
        )
    }
}
