//! Division with remainder.

use crate::algebra::{Poly, Ring};
use crate::trace::rings::Division;
use crate::verify::{Checked, Within, ensure, ensure_all};

impl Division {
    pub(crate) fn check(&self, ring: &Ring, dividend: &Poly, divisor: &Poly) -> Checked {
        ensure_all!(
            "it divides the wrong elements",
            self.dividend == *dividend,
            self.divisor == *divisor
        )?;
        let unique =
            ring.is_integers() || ring.is_gaussian() || divisor.leading().inverse().is_some();
        ensure(unique, "the divisor's leading coefficient is not a unit")?;
        ensure(
            ring.is_remainder(&self.remainder, divisor),
            "the remainder is not smaller than the divisor",
        )?;
        let multiple = &self.quotient * divisor;
        let is_number = ring.is_gaussian() && ring.holds(&self.quotient) && self.stages.is_empty();
        ensure_all!(
            "quotient * divisor + remainder is not the dividend",
            (if is_number { ring.reduce(&multiple) } else { multiple }) + &self.remainder
                == *dividend
        )?;
        if self.stages.is_empty() {
            return Ok(());
        }
        ensure_all!(
            "the tableau needs a stage for each term of the quotient",
            self.stages.len() == self.quotient.terms().count()
        )?;
        let mut before = dividend;
        for (index, (stage, (degree, coefficient))) in
            self.stages.iter().zip(self.quotient.terms().rev()).enumerate()
        {
            ensure_all!(
                "the subtraction is wrong",
                stage.subtracted == divisor.scaled(&coefficient).shifted(degree),
                &stage.rest + &stage.subtracted == *before
            )
            .within_nth("stage", index)?;
            before = &stage.rest;
        }
        Ok(())
    }
}
