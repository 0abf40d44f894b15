//! `factor` in Z.

use crate::problem::numbers::FactorMethod;
use crate::trace::numbers::{FactorInteger, IntegerSplit};
use crate::verify::{Check, Checked, ensure};

impl Check for FactorInteger {
    fn proves(&self, given: &Self::Given) -> Checked {
        self.0.check(given.size)?;
        let mut methods = self.0.splits.iter().filter_map(|split| match split {
            IntegerSplit::LeastPrimes { divided, .. }
                if divided.iter().all(|part| part.prime == 2) =>
            {
                None
            }
            IntegerSplit::LeastPrimes { .. } => Some(FactorMethod::TrialDivision),
            IntegerSplit::FermatSquares { .. } => Some(FactorMethod::Fermat),
            IntegerSplit::PollardRho { .. } => Some(FactorMethod::Pollard),
        });
        let is_obeyed = match given.method {
            None => true,
            Some(asked @ FactorMethod::TrialDivision) => methods.all(|used| used == asked),
            Some(asked) => methods.next().is_none_or(|used| used == asked),
        };
        ensure(is_obeyed, "it does not use the method asked for")
    }
}
