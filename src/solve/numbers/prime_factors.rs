//! Factors an integer as a person would: small primes first, then Fermat's or Pollard's method.

use std::collections::BTreeSet;

use crate::algebra::{budget, integers, limits};
use crate::problem::numbers::FactorMethod;
use crate::solve::fields::{primality, prime_powers};
use crate::trace::fields::PrimePower;
use crate::trace::numbers::{IntegerSplit, PrimeFactors};

/// Anyone tries the primes up to this.
const SMALL_PRIMES: u64 = 100;
/// With a calculator, and a number that they are sure to split, up to this.
const CALCULATOR_PRIMES: u64 = 1000;
/// Fermat's method is given up after this many squares, unless it was asked for.
const FEW_SQUARES: u64 = 12;

pub(super) fn prime_factors(n: u64) -> PrimeFactors {
    by_method(n, None).expect("with no method named, some split is always found")
}

/// Trial division does all the work, and the other methods the first split of the odd part.
pub(super) fn by_method(n: u64, mut method: Option<FactorMethod>) -> Option<PrimeFactors> {
    let (mut waiting, mut splits) = (BTreeSet::from_iter((n > 1).then_some(n)), Vec::new());
    while let Some(&piece) = waiting.iter().rfind(|piece| !integers::is_prime(**piece)) {
        let split = match method {
            None => usual_split(piece),
            Some(FactorMethod::TrialDivision) => least_primes(piece, limits::SEARCH_STEPS),
            Some(_) if piece.is_multiple_of(2) => least_primes(piece, 2),
            Some(FactorMethod::Fermat) => fermat(piece, limits::SEARCH_STEPS),
            Some(FactorMethod::Pollard) => pollard(piece),
        }?;
        method = method
            .filter(|method| *method == FactorMethod::TrialDivision || piece.is_multiple_of(2));
        waiting.remove(&piece);
        waiting.extend(split.pieces());
        splits.push(split);
    }
    Some(PrimeFactors {
        n,
        splits,
        proofs: waiting.into_iter().map(primality).collect(),
        primes: prime_powers(n),
    })
}

fn usual_split(n: u64) -> Option<IntegerSplit> {
    least_primes(n, SMALL_PRIMES)
        .or_else(|| fermat(n, FEW_SQUARES))
        .or_else(|| (n < CALCULATOR_PRIMES.pow(2)).then(|| least_primes(n, CALCULATOR_PRIMES))?)
        .or_else(|| pollard(n))
        .or_else(|| least_primes(n, u64::MAX))
}

/// Takes out the primes up to `most`, until what is left is prime.
fn least_primes(n: u64, most: u64) -> Option<IntegerSplit> {
    let (mut rest, mut divided) = (n, Vec::<PrimePower>::new());
    for part in prime_powers(n).into_iter().take_while(|part| part.prime <= most) {
        if rest != part.prime {
            rest /= part.prime.pow(part.power);
            divided.push(part);
        }
    }
    (rest < n).then_some(IntegerSplit::LeastPrimes { n, divided, rest })
}

/// For an odd composite n.
fn fermat(n: u64, squares: u64) -> Option<IntegerSplit> {
    (integers::ceiling_root(n)..).take(squares as usize).find_map(|a| {
        budget::spend(60);
        let excess = u128::from(a).pow(2) - u128::from(n);
        (excess.isqrt().pow(2) == excess).then(|| IntegerSplit::FermatSquares {
            n,
            a,
            b: excess.isqrt() as u64,
        })
    })
}

/// A walk that closes up modulo n itself shows nothing, and then the next c is tried.
fn pollard(n: u64) -> Option<IntegerSplit> {
    (1..=20).find_map(|c| {
        let (rounds, [.., factor]) =
            (1..).zip(integers::rho_walk(n, c)).find(|(_, [.., gcd])| *gcd > 1)?;
        (factor < n).then_some(IntegerSplit::PollardRho { n, c, rounds, factor })
    })
}
