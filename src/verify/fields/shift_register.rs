//! One period of a shift register's output.

use crate::algebra::budget;
use crate::problem::fields as given;
use crate::trace::fields::ShiftRegister;
use crate::verify::{Check, Checked, ensure, ensure_all};

impl Check for ShiftRegister {
    fn proves(&self, given::ShiftRegister { f, start, .. }: &Self::Given) -> Checked {
        let (period, cells) = (self.sequence.len(), start.len());
        ensure_all!(
            "it does not begin with the start",
            period > 0,
            self.state(0, cells) == *start
        )?;
        budget::spend((period * cells) as u64);
        let terms: Vec<_> = self.sequence.iter().cycle().take(period + cells).cloned().collect();
        ensure(f.annihilates(&terms), "repeated, it does not satisfy the recurrence")?;
        ensure(
            !terms.windows(cells).take(period).skip(1).any(|state| state == start),
            "the start comes again sooner",
        )
    }
}
