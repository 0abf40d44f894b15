//! Short cuts to a high power.

use dashu_int::{IBig, UBig};

use crate::algebra::{Poly, Ring, integers};
use crate::trace::rings::{ByEuler, ByRemainders, Cycle, CycleEnd, Operation};
use crate::verify::fields::check_factorisation;
use crate::verify::{Checked, Fault, Within, ensure, ensure_all};

/// Returns base^exponent, if that is what the operation works out.
pub(super) fn check_power(
    operation: &Operation,
    ring: &Ring,
    base: &Poly,
    exponent: &UBig,
) -> Checked<Poly> {
    match operation {
        Operation::RaiseOperand(power) => power.check(ring, base, exponent),
        Operation::PowerByCycle(cycle) => cycle.check(ring, base, exponent),
        Operation::PowerByEuler(euler) => euler.check(ring, base, exponent),
        Operation::PowerByRemainders(split) => split.check(ring, base, exponent),
        _ => Err(Fault::new("the expression asks for a power here")),
    }
}

/// The n of Z_n.
fn modulus(ring: &Ring) -> Checked<u64> {
    let n = ring.domain.modulus().filter(|_| ring.letter.is_none()).and_then(|n| n.try_into().ok());
    n.ok_or_else(|| Fault::new("the ring is not Z_n"))
}

impl Cycle {
    fn check(&self, ring: &Ring, base: &Poly, exponent: &UBig) -> Checked<Poly> {
        let (powers, count) = (&self.powers, self.powers.len());
        ensure_all!(
            "it is the wrong power",
            powers.first() == Some(base),
            self.exponent.0 == IBig::from(exponent.clone())
        )?;
        ensure(
            powers.windows(2).all(|pair| ring.multiply(&pair[0], base) == pair[1]),
            "a power is not the one before times the base",
        )?;
        ensure(*exponent >= count.into(), "the list goes past the exponent")?;
        let low = |k: usize| k.checked_sub(1).map_or(ring.one(), |index| powers[index].clone());
        let value =
            match CycleEnd::of(powers).ok_or_else(|| Fault::new("the powers do not come round"))? {
                CycleEnd::Zero => ring.zero(),
                CycleEnd::MinusOne if exponent % (2 * count) >= count => -low(exponent % count),
                CycleEnd::One | CycleEnd::MinusOne => low(exponent % count),
                CycleEnd::Repeats(from) => low(from + (exponent - from) % (count - from)),
            };
        ensure_all!("the value is not the one that the cycle gives", self.value == value)
            .map(|()| value)
    }
}

impl ByEuler {
    fn check(&self, ring: &Ring, base: &Poly, exponent: &UBig) -> Checked<Poly> {
        let n = modulus(ring)?;
        check_factorisation(&self.primes, n.into())?;
        let totient: u64 = self
            .primes
            .iter()
            .map(|factor| factor.prime.pow(factor.power - 1) * (factor.prime - 1))
            .product();
        ensure_all!("the totient is wrong", self.totient == totient)?;
        ensure_all!("it is the wrong power", self.exponent.0 == IBig::from(exponent.clone()))?;
        ensure(integers::gcd(base.leading().index(), n) == 1, "the base is not a unit")?;
        self.rest.check(ring, base, &(exponent % totient).into())
    }
}

impl ByRemainders {
    fn check(&self, ring: &Ring, base: &Poly, exponent: &UBig) -> Checked<Poly> {
        ensure_all!(
            "it is the wrong power",
            self.base == *base,
            self.exponent.0 == IBig::from(exponent.clone())
        )?;
        ensure(ring.holds(&self.value) && self.parts.len() > 1, "it does not split a residue")?;
        let mut left = modulus(ring)?;
        for (index, part) in self.parts.iter().enumerate() {
            let (part, operation) = part.parts();
            let m = modulus(part)?;
            ensure(
                left.is_multiple_of(m) && integers::gcd(m, left / m) == 1,
                "the moduli are not coprime factors of n",
            )?;
            left /= m;
            let residue = |value: &Poly| Poly::from(part.domain.integer(value.leading().index()));
            let value =
                check_power(operation, part, &residue(base), exponent).within_nth("part", index)?;
            ensure_all!("the value has another remainder", residue(&self.value) == value)?;
        }
        ensure(left == 1, "a factor of n is left out").map(|()| self.value.clone())
    }
}
