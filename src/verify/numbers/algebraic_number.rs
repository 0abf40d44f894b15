//! The minimal polynomial over Q of a number that is written with roots.

use dashu_ratio::RBig;

use crate::algebra::{Domain, Poly, RootSum, Tower, limits};
use crate::problem::{Given, numbers as given};
use crate::trace::numbers::{AlgebraicNumber, Elimination, Isolation, power_matrix};
use crate::verify::{Check, Checked, Within, ensure, ensure_all};

impl Check for AlgebraicNumber {
    fn proves(&self, given: &given::AlgebraicNumber) -> Checked {
        let (tower, number, f) = (&given.tower, &given.number, &self.factorisation.f);
        let at_number = |g: &Poly| tower.at(&g.clone().into(), number);
        ensure(f.is_monic() && at_number(f).is_zero(), "the number is not a root of a monic f")?;
        self.elimination.check(given, f)?;
        self.factorisation.check(&given.ring(), f)?;
        // The number is a root of some factor, so it is a root of the one that is not ruled out.
        let factors = self.factorisation.factors.iter().map(|part| &part.factor);
        let (chosen, others): (Vec<_>, Vec<_>) = factors.partition(|g| **g == self.polynomial);
        ensure(!chosen.is_empty(), "the polynomial is not a factor")?;
        ensure(
            others.iter().all(|g| tower.apart_from_zero(&at_number(g)).is_some()),
            "another factor is not ruled out",
        )
    }
}

impl Elimination {
    fn check(
        &self,
        given::AlgebraicNumber { tower, number, method, .. }: &given::AlgebraicNumber,
        f: &Poly,
    ) -> Checked {
        match self {
            Self::IsolateRoots { steps } => {
                ensure(method.is_none(), "it does not use the method asked for")?;
                let mut zero = RootSum::from(Poly::x(Domain::Rationals)) - number;
                for (index, step) in steps.iter().enumerate() {
                    zero = step.check(tower, &zero).within_nth("isolation", index)?;
                }
                ensure_all!(
                    "the last equation is not f = 0",
                    zero.to_poly().map(|g| g.monic()).as_ref() == Some(f)
                )
            }
            Self::DependentPowers { powers, reduction } => {
                ensure_all!(
                    "it needs the powers up to the degree",
                    powers.len() == f.len(),
                    powers[0] == RootSum::from(RBig::ONE)
                )?;
                ensure(
                    powers.windows(2).all(|pair| tower.multiply(&pair[0], number) == pair[1]),
                    "a power is wrong",
                )?;
                reduction.check(&power_matrix(powers).0)?;
                let pivots = reduction.reduced.pivots().unwrap_or_default();
                ensure(
                    pivots.into_iter().eq(0..f.len() - 1),
                    "a lower power depends on those before it",
                )
            }
        }
    }
}

impl Isolation {
    /// It starts from the equation `zero` = 0, and returns the next in that form.
    fn check(&self, tower: &Tower, zero: &RootSum) -> Checked<RootSum> {
        let [left, right] = &self.sides;
        ensure_all!(
            "it is not the last equation, rearranged",
            left - right == *zero,
            self.sides.iter().all(|side| tower.holds(side))
        )?;
        ensure(
            (2..=limits::TOWER_DEGREE).contains(&(self.power as usize)),
            "the power is not an index",
        )?;
        ensure_all!(
            "a side is raised wrongly",
            self.raised == [left, right].map(|side| tower.pow(side, self.power))
        )?;
        Ok(&self.raised[0] - &self.raised[1])
    }
}
