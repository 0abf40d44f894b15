//! An RSA key, and one use of it.

use dashu_base::UnsignedAbs;
use dashu_int::IBig;

use crate::algebra::{Domain, Ring};
use crate::trace::numbers::Rsa;
use crate::verify::codes::paired;
use crate::verify::{Check, Checked, Within, ensure_all};

impl Check for Rsa {
    fn proves(&self, given: &Self::Given) -> Checked {
        if let Some((factors, n)) = paired(&self.factors, given.n, "factorisation")? {
            factors.check(n).within("prime factors")?;
        }
        let totient: u128 = self.primes(given).into_iter().map(|p| u128::from(p - 1)).product();
        ensure_all!("the totient is wrong", self.totient.0 == IBig::from(totient))?;
        let exponents = Ring::constants(Domain::modular(totient));
        let e = exponents.domain.integer(given.e.0.clone()).into();
        self.inverse.in_ring(&exponents)?.check(&exponents, &e, None)?;
        if let Some((power, (base, exponent))) =
            paired(&self.power, self.wanted_power(given), "power")?
        {
            let ring = given.residues();
            let base = ring.domain.integer(base.0).into();
            power
                .in_ring(&ring)?
                .check(&ring, &base, &exponent.0.unsigned_abs())
                .within("power")?;
        }
        Ok(())
    }
}
