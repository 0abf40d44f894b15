//! The checker. It multiplies back where a solver divided, and never runs a solver.
//!
//! A step has a method `check`, which takes the inputs that the step must start from.
//! Optional working is checked if it is there, and is never demanded.

#[cfg(test)]
mod alteration;
pub(crate) mod codes;
pub(crate) mod factoring;
mod fault;
pub(crate) mod fields;
#[cfg(test)]
mod forgery;
pub(crate) mod linear;
pub(crate) mod numbers;
#[cfg(test)]
mod optional_working;
pub(crate) mod rings;
pub(crate) mod saved;

pub(crate) use fault::{Checked, Fault, Within, ensure, ensure_all, ensure_items};

use crate::algebra::{Ring, budget, limits};
use crate::notation::canonically;
use crate::problem::with_kinds;
use crate::trace::{Over, Proof, Solution};

pub(crate) trait Check: Proof {
    /// Passes only a complete proof whose conclusion answers this problem.
    fn proves(&self, given: &Self::Given) -> Checked;
}

/// A solution that the checker has passed. There is no other way to make one.
#[derive(Clone, Debug)]
pub(crate) struct Verified(Solution);

impl Verified {
    pub(crate) fn solution(&self) -> &Solution {
        &self.0
    }
}

pub(crate) fn verify(solution: Solution) -> Checked<Verified> {
    budget::metered(limits::CHECKING_WORK, || {
        canonically(&solution.ring(), || dispatch(&solution))
    })
    .unwrap_or(Err(Fault::PastLimit))?;
    Ok(Verified(solution))
}

macro_rules! checkers {
    ($($group:ident { $($kind:ident)* })*) => {
        fn dispatch(solution: &Solution) -> Checked {
            match solution { $($(Solution::$kind(worked) => worked.proof.proves(&worked.given),)*)* }
        }
    };
}
with_kinds!(checkers);

impl<T> Over<T> {
    /// The step, provided that it is worked in this ring.
    pub(crate) fn in_ring(&self, ring: &Ring) -> Checked<&T> {
        self.step_in(ring).ok_or_else(|| Fault::new("the step is worked in the wrong ring"))
    }
}
