//! Decides whether an answer is right, kind by kind.
//!
//! An answer that is unique is compared with the verified one. Any other is put to the test that
//! defines it.

mod codes;
mod coding;
mod congruences;
mod euclid;
mod factoring;
mod fields;
mod rings;
mod words;

use super::answer::Answer;
use super::finding::Judged;
use super::scripts::Response;
use super::setting::Setting;
use crate::problem::with_kinds;
use crate::trace::{Proof, Solution};

trait Judge: Proof {
    fn judge(&self, given: &Self::Given, setting: &Setting, answer: &mut Answer) -> Judged;
}

pub(super) fn judge(solution: &Solution, setting: &Setting, response: &Response) -> Judged {
    let mut answer = Answer::read(response, solution.kind(), setting)?;
    let judged = dispatch(solution, setting, &mut answer);
    answer.conclude(judged)
}

macro_rules! judges {
    ($($group:ident { $($kind:ident)* })*) => {
        fn dispatch(solution: &Solution, setting: &Setting, answer: &mut Answer) -> Judged {
            match solution {
                $($(Solution::$kind(worked) => worked.proof.judge(&worked.given, setting, answer),)*)*
            }
        }
    };
}
with_kinds!(judges);
