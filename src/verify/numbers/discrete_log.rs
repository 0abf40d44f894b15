//! Discrete logarithms. An exponent below the order of the base is the least.

use crate::algebra::{Scalar, integers};
use crate::problem::numbers::{self as given, LogMethod};
use crate::trace::fields::PrimePower;
use crate::trace::numbers::{Collision, DiscreteLog, LogResidue, PohligHellman};
use crate::verify::codes::paired;
use crate::verify::fields::check_factorisation;
use crate::verify::{Check, Checked, Within, ensure, ensure_all};

impl Check for DiscreteLog {
    fn proves(&self, given: &given::DiscreteLog) -> Checked {
        let (base, element) = (&given.base, &given.element);
        let used = match self {
            Self::LogByTable { powers } => {
                check_table(powers, base, element)?;
                if base.is_one() { given.method } else { Some(LogMethod::Table) }
            }
            Self::LogRuledOut { order, power } => {
                order.check(base)?;
                ensure_all!(
                    "that power does not rule it out",
                    *power == element.pow(order.order),
                    !power.is_one()
                )?;
                given.method.filter(|method| *method != LogMethod::Table)
            }
            Self::BabyStepGiantStep { order, collision } => {
                order.check(base)?;
                collision.check(base, order.order, element)?;
                Some(LogMethod::BabyStepGiantStep)
            }
            Self::PohligHellman(work) => {
                work.check(given).map(|()| Some(LogMethod::PohligHellman))?
            }
        };
        ensure(
            given.method.is_none() || given.method == used,
            "it does not use the method asked for",
        )
    }
}

fn check_table(powers: &[Scalar], base: &Scalar, element: &Scalar) -> Checked {
    ensure(powers.first().is_some_and(Scalar::is_one), "the table does not start from 1")?;
    let follows =
        |pair: &[Scalar]| &pair[0] * base == pair[1] && pair[0] != *element && !pair[1].is_one();
    ensure(powers.windows(2).all(follows), "a power is wrong, or the table runs on too far")?;
    let last = &powers[powers.len() - 1];
    ensure(last == element || (last * base).is_one(), "the table stops too soon")
}

impl Collision {
    fn check(&self, base: &Scalar, order: u64, element: &Scalar) -> Checked {
        let &Self { m, ref stride, giant, baby } = self;
        ensure_all!(
            "the stride is wrong",
            m == integers::ceiling_root(order),
            (stride * base.pow(m)).is_one()
        )?;
        let exponent = u128::from(giant) * u128::from(m) + u128::from(baby);
        ensure(baby < m && exponent < order.into(), "this is not the first match")?;
        ensure_all!("the two steps do not match", element * stride.pow(giant) == base.pow(baby))
    }
}

impl PohligHellman {
    fn check(&self, given: &given::DiscreteLog) -> Checked {
        self.order.check(&given.base)?;
        let n = self.order.order;
        check_factorisation(&self.primes, n.into())?;
        ensure_all!(
            "it needs a residue for each prime",
            n > 1,
            self.residues.len() == self.primes.len()
        )?;
        for (index, (residue, part)) in self.residues.iter().zip(&self.primes).enumerate() {
            residue.check(given, n, part).within_nth("prime", index)?;
        }
        let congruences = (self.primes.len() > 1).then(|| self.congruences());
        if let Some((system, congruences)) = paired(&self.system, congruences, "system")? {
            system.in_ring(&congruences.ring)?.proves(&congruences).within("system")?;
        }
        ensure_all!(
            "the exponent is wrong",
            self.exponent < n,
            given.base.pow(self.exponent) == given.element
        )
    }
}

impl LogResidue {
    fn check(
        &self,
        given: &given::DiscreteLog,
        n: u64,
        &PrimePower { prime, power }: &PrimePower,
    ) -> Checked {
        ensure_all!("the generator is wrong", self.generator == given.base.pow(n / prime))?;
        ensure_all!(
            "it needs a digit for each power of the prime",
            self.digits.len() == power as usize
        )?;
        let mut known = 0;
        for (place, found) in (0..power).map(|k| prime.pow(k)).zip(&self.digits) {
            let exponent = n / place / prime;
            ensure_all!(
                "a digit is wrong",
                &found.target * given.base.pow(known).pow(exponent) == given.element.pow(exponent),
                found.digit < prime,
                self.generator.pow(found.digit) == found.target
            )?;
            known += found.digit * place;
        }
        ensure_all!("the residue is not what its digits spell", self.residue == known)
    }
}
