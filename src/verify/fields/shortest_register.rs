//! The shortest register for a sequence. That none is shorter is Massey's theorem.

use crate::trace::fields::ShortestRegister;
use crate::verify::codes::check_iterations;
use crate::verify::{Check, Checked, ensure, ensure_all};

impl Check for ShortestRegister {
    fn proves(&self, given: &Self::Given) -> Checked {
        let (last, f) = (check_iterations(&given.sequence, &self.iterations)?, &self.polynomial);
        ensure_all!(
            "the polynomial is not the last one, reversed",
            f.degree() == Some(last.length),
            f.coefficients().rev().eq((0..f.len()).map(|degree| last.locator.coefficient(degree)))
        )?;
        ensure(f.annihilates(&given.sequence), "the register does not give the sequence")
    }
}
