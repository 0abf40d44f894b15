//! Division with remainder.

use crate::algebra::{Poly, Ring};
use crate::trace::rings::Division;
use crate::verify::{Checked, Within, ensure};

impl Division {
    pub(crate) fn check(&self, ring: &Ring, dividend: &Poly, divisor: &Poly) -> Checked {
        ensure(
            self.dividend == *dividend && self.divisor == *divisor,
            "it divides the wrong elements",
        )?;
        let unique = ring.is_integers() || divisor.leading().inverse().is_some();
        ensure(unique, "the divisor's leading coefficient is not a unit")?;
        ensure(
            ring.is_remainder(&self.remainder, divisor),
            "the remainder is not smaller than the divisor",
        )?;
        ensure(
            &self.quotient * divisor + &self.remainder == *dividend,
            "quotient * divisor + remainder is not the dividend",
        )?;
        if self.stages.is_empty() {
            return Ok(());
        }
        ensure(
            self.stages.len() == self.quotient.terms().count(),
            "the tableau needs a stage for each term of the quotient",
        )?;
        let mut before = dividend;
        for (index, (stage, (degree, coefficient))) in
            self.stages.iter().zip(self.quotient.terms().rev()).enumerate()
        {
            let holds = stage.subtracted == divisor.scaled(&coefficient).shifted(degree)
                && &stage.rest + &stage.subtracted == *before;
            ensure(holds, "the subtraction is wrong").within_nth("stage", index)?;
            before = &stage.rest;
        }
        Ok(())
    }
}
