//! Decides whether an answer is right, kind by kind.
//!
//! An answer that is unique is compared with the verified one. Any other is put to the test that
//! defines it.

mod codes;
mod comparison;
mod factoring;
mod fields;
mod linear;
mod numbers;
mod rings;

use super::answer::Answer;
use super::finding::{Finding, Judged, Mistake};
use super::scripts::Response;
use super::setting::Setting;
use crate::problem::with_kinds;
use crate::trace::{Proof, Solution};

trait Judge: Proof {
    fn judge(&self, given: &Self::Given, setting: &Setting, answer: &mut Answer) -> Judged;
}

pub(super) fn judge(solution: &Solution, setting: &Setting, response: &Response) -> Judged {
    let answer = Answer::read(response, solution.kind(), setting)?;
    let judge = |mut answer: Answer| {
        let judged = dispatch(solution, setting, &mut answer);
        answer.conclude(judged)
    };
    judge(answer.clone()).or_else(|finding| match finding {
        Finding::Wrong(Mistake { slip: Some(slip), .. }) if slip.is_of_form() => {
            judge(answer.shortened()).or(Err(finding))
        }
        _ => Err(finding),
    })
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
