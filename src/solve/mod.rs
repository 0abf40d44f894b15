//! The algorithms. Each returns its trace, which nothing trusts until `verify` has passed it.

mod choice;
pub(crate) mod codes;
pub(crate) mod factoring;
pub(crate) mod fields;
pub(crate) mod linear;
pub(crate) mod numbers;
pub(crate) mod rings;

use crate::algebra::{budget, limits};
use crate::problem::{Problem, Refusal, with_kinds};
use crate::trace::{self, Proof, Solution, Worked};
pub(crate) use choice::Setting;

pub(crate) trait Solve: Proof {
    fn solve(given: &Self::Given) -> Result<Self, Refusal>;
}

pub(crate) fn solve(problem: &Problem, setting: &Setting) -> Result<Solution, Refusal> {
    budget::metered(limits::SOLVING_WORK, || choice::within(setting, || dispatch(problem)))
        .unwrap_or_else(|_| Err(Refusal::too_much_work()))
}

macro_rules! solvers {
    ($($group:ident { $($kind:ident)* })*) => {
        fn dispatch(problem: &Problem) -> Result<Solution, Refusal> {
            Ok(match problem {
                $($(Problem::$kind(given) => {
                    let proof = trace::$group::$kind::solve(given)?;
                    Solution::$kind(Box::new(Worked { given: (**given).clone(), proof }))
                })*)*
            })
        }
    };
}
with_kinds!(solvers);
