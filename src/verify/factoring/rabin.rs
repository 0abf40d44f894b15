//! Rabin's test of irreducibility over GF(q).

use super::{degree, field_size};
use crate::algebra::{Frobenius, Poly, Ring, integers};
use crate::trace::factoring::Rabin;
use crate::verify::{Checked, Within, ensure, ensure_all};

impl Rabin {
    /// The test is carried out rightly, whatever comes of it.
    pub(super) fn check(&self, ring: &Ring, f: &Poly) -> Checked {
        let n = degree(f);
        ensure_all!(
            "it needs a power for each k up to the degree",
            n >= 2,
            self.powers.len() == n
        )?;
        check_powers(ring, f, &self.powers)?;
        let primes = integers::factorise(n as u64);
        ensure_all!(
            "it needs a gcd for each prime of the degree",
            self.gcds.len() == primes.len()
        )?;
        for (index, (row, (prime, _))) in self.gcds.iter().zip(primes).enumerate() {
            let k = n / prime as usize;
            ensure_all!("it is for the wrong prime", row.prime as u64 == prime, row.k == k)
                .and_then(|()| {
                    row.common.check(ring, f, &(&self.powers[k - 1] - Poly::x(ring.domain)))
                })
                .within_nth("gcd", index)?;
        }
        Ok(())
    }
}

/// They are x^q, x^(q²), ... modulo f.
pub(super) fn check_powers<'a>(
    ring: &Ring,
    f: &Poly,
    powers: impl IntoIterator<Item = &'a Poly>,
) -> Checked {
    field_size(ring)?;
    ensure(!f.is_constant(), "the polynomial is constant")?;
    let (mut frobenius, mut before) = (Frobenius::modulo(f), Poly::x(ring.domain));
    for (index, power) in powers.into_iter().enumerate() {
        ensure_all!(
            "it is not the q-th power of the one before",
            frobenius.apply(&before) == *power
        )
        .within_nth("power", index)?;
        before = power.clone();
    }
    Ok(())
}
