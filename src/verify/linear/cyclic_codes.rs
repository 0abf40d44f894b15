//! Checks that the generators are different divisors of x^n - 1, and as many as there must be.

use crate::algebra::{Poly, budget};
use crate::problem::Given;
use crate::problem::linear as given;
use crate::trace::linear::CyclicCodes;
use crate::verify::{Check, Checked, Within, ensure, ensure_all};

impl Check for CyclicCodes {
    fn proves(&self, given: &given::CyclicCodes) -> Checked {
        self.factorisation.check(&given.ring(), &given.cycle()).within("factorisation")?;
        let factors = &self.factorisation.factors;
        for divisor in &self.divisors {
            let pairs = || factors.iter().zip(&divisor.powers);
            ensure(
                divisor.powers.len() == factors.len()
                    && pairs().all(|(known, power)| *power <= known.power),
                "a factor is taken too often",
            )?;
            let taken =
                pairs().flat_map(|(known, &power)| std::iter::repeat_n(&known.factor, power));
            let product =
                taken.fold(Poly::one(given.field.domain()), |product, factor| product * factor);
            ensure_all!("a product is wrong", divisor.generator == product)?;
            ensure(
                given.degree().is_none_or(|degree| product.degree() == Some(degree)),
                "a code has another dimension",
            )?;
        }
        ensure(
            self.divisors.is_sorted_by(|a, b| a.generator < b.generator),
            "the generators are out of order",
        )?;
        // The number of divisors of each degree.
        let mut counts: Vec<usize> = (0..=given.n).map(|degree| usize::from(degree == 0)).collect();
        for known in factors {
            budget::spend((given.n * (known.power + 1)) as u64);
            let with = |degree: usize| {
                let rests = (0..=known.power)
                    .filter_map(|power| degree.checked_sub(power * (known.factor.len() - 1)));
                rests.map(|rest| counts[rest]).fold(0, usize::saturating_add)
            };
            counts = (0..=given.n).map(with).collect();
        }
        let count = given.degree().map_or_else(
            || counts.iter().copied().fold(0, usize::saturating_add),
            |degree| counts[degree],
        );
        ensure_all!("a code is missing", self.divisors.len() == count)
    }
}
