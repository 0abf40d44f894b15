//! The prime factors of a positive integer.

use std::collections::BTreeSet;

use crate::algebra::{budget, integers};
use crate::trace::numbers::{IntegerSplit, PrimeFactors};
use crate::verify::fields::check_factorisation;
use crate::verify::{Checked, Fault, Within, ensure, ensure_all, ensure_items};

impl PrimeFactors {
    /// Afterwards `primes` is the factorisation of n, and there is no split only if n is 1 or prime.
    pub(crate) fn check(&self, n: u64) -> Checked {
        ensure_all!("it factors the wrong number", self.n == n)?;
        check_factorisation(&self.primes, n.into())?;
        let mut left = BTreeSet::from_iter((n > 1).then_some(n));
        for (index, split) in self.splits.iter().enumerate() {
            let whole = split.check().within_nth("split", index)?;
            ensure(
                left.remove(&whole) && !integers::is_prime(whole),
                "a split does not start from a composite piece",
            )?;
            left.extend(split.pieces());
        }
        ensure_items(
            self.proofs.iter().map(|proof| proof.n),
            left,
            "each piece that is left must be proved prime",
        )?;
        self.proofs.iter().try_for_each(|proof| proof.check(&proof.n.into()))
    }
}

impl IntegerSplit {
    /// Returns the number that it splits.
    fn check(&self) -> Checked<u64> {
        match *self {
            Self::LeastPrimes { n, ref divided, rest } => {
                let last = divided.last().ok_or_else(|| Fault::new("no prime is taken out"))?;
                ensure(rest > 0 && n.is_multiple_of(rest), "`rest` is not a factor")?;
                check_factorisation(divided, (n / rest).into())?;
                let is_later = |(p, _): &(u64, u32)| *p > last.prime;
                ensure(
                    integers::factorise(rest).iter().all(is_later),
                    "a smaller prime is passed over",
                )
                .map(|()| n)
            }
            Self::FermatSquares { n, a, b } => {
                let excess = |a: u64| u128::from(a).pow(2).checked_sub(n.into());
                ensure_all!(
                    "n is not a² - b²",
                    excess(a) == Some(u128::from(b).pow(2)),
                    a - b > 1
                )?;
                budget::spend((a - n.isqrt()).saturating_mul(60));
                let is_square = |value: u128| value.isqrt().pow(2) == value;
                ensure(!(n.isqrt()..a).filter_map(excess).any(is_square), "a smaller square works")
                    .map(|()| n)
            }
            Self::PollardRho { n, c, rounds, factor } => {
                ensure(1 < factor && factor < n, "the factor is not a proper one")?;
                let first = (1..)
                    .zip(integers::rho_walk(n, c))
                    .map(|(round, [.., gcd])| (round, gcd))
                    .find(|(_, gcd)| *gcd > 1);
                ensure_all!(
                    "the walk does not find that factor then",
                    first == Some((rounds, factor))
                )
                .map(|()| n)
            }
        }
    }
}
