//! A power, by whichever short cut takes the least effort.

use dashu_int::UBig;

use super::calculation::power;
use crate::algebra::{Domain, Poly, Ring, integers};
use crate::notation::Int;
use crate::problem::Theorem;
use crate::solve::choice::{allows, cheapest};
use crate::trace::Over;
use crate::trace::fields::PrimePower;
use crate::trace::rings::{ByEuler, ByRemainders, Cycle, CycleEnd, Operation};

/// A person would work out this many powers in the hope of a cycle.
const MOST_POWERS: usize = 6;
/// Residues are combined by trial, which takes up to this many tries for each modulus but the largest.
const MOST_TRIES: u64 = 13;

pub(super) fn raise(ring: &Ring, base: Poly, exponent: UBig) -> Operation {
    let short_cuts = [
        cycle(ring, &base, &exponent),
        by_euler(ring, &base, &exponent),
        by_remainders(ring, &base, &exponent),
    ];
    cheapest(
        ring,
        Operation::RaiseOperand(power(ring, base, exponent)),
        short_cuts.into_iter().flatten(),
    )
}

fn cycle(ring: &Ring, base: &Poly, exponent: &UBig) -> Option<Operation> {
    // Elsewhere the powers only grow.
    if *exponent <= 4u8.into() || !base.is_constant() && ring.modulus.is_none() {
        return None;
    }
    let mut powers = vec![base.clone()];
    while CycleEnd::of(&powers).is_none() {
        if powers.len() == MOST_POWERS || *exponent <= (powers.len() + 1).into() {
            return None;
        }
        powers.push(ring.multiply(&powers[powers.len() - 1], base));
    }
    Some(Operation::PowerByCycle(Cycle {
        exponent: Int(exponent.clone().into()),
        powers,
        value: ring.pow(base, exponent),
    }))
}

/// The n of a ring Z_n that is no field, and its primes.
fn composite(ring: &Ring) -> Option<(u64, Vec<(u64, u32)>)> {
    let n = u64::try_from(ring.domain.modulus()?)
        .ok()
        .filter(|&n| ring.letter.is_none() && n < 1 << 20)?;
    (!ring.domain.is_field()).then(|| (n, integers::factorise(n)))
}

fn by_euler(ring: &Ring, base: &Poly, exponent: &UBig) -> Option<Operation> {
    let (n, primes) =
        composite(ring).filter(|_| allows(Theorem::EULER) && ring.inverse(base).is_some())?;
    let totient = integers::totient(n);
    (*exponent >= totient.into()).then(|| {
        let primes = primes.into_iter().map(|(prime, power)| PrimePower { prime, power }).collect();
        let rest = power(ring, base.clone(), (exponent % totient).into());
        Operation::PowerByEuler(ByEuler {
            exponent: Int(exponent.clone().into()),
            primes,
            totient,
            rest,
        })
    })
}

fn by_remainders(ring: &Ring, base: &Poly, exponent: &UBig) -> Option<Operation> {
    let (_, primes) =
        composite(ring).filter(|_| allows(Theorem::REMAINDERS) && *exponent > 8u8.into())?;
    let mut moduli: Vec<_> = primes.iter().map(|(p, k)| p.pow(*k)).collect();
    moduli.sort_unstable_by(|a, b| b.cmp(a));
    let part = |modulus: &u64| {
        let part = Ring::constants(Domain::modular(*modulus));
        Over::new(
            &part,
            raise(
                &part,
                base.moved_to(part.domain).expect("the modulus divides n"),
                exponent.clone(),
            ),
        )
    };
    (*moduli.get(1)? <= MOST_TRIES).then(|| {
        let (parts, value) = (moduli.iter().map(part).collect(), ring.pow(base, exponent));
        Operation::PowerByRemainders(ByRemainders {
            base: base.clone(),
            exponent: Int(exponent.clone().into()),
            parts,
            value,
        })
    })
}
