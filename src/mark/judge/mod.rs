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

use super::answer::{Answer, asides};
use super::finding::{Finding, Judged, Mistake, Slip};
use super::response::Response;
use super::setting::Setting;
use super::text;
use crate::problem::with_kinds;
use crate::trace::{Proof, Solution};

trait Judge: Proof {
    fn judge(&self, given: &Self::Given, setting: &Setting, answer: &mut Answer) -> Judged;
}

pub(super) fn judge(solution: &Solution, setting: &Setting, response: &Response) -> Judged {
    let answer = Answer::read(response, solution.kind(), setting)?;
    let judge = |answer| judge_fields(solution, setting, answer);
    let with_asides = |put| answer.rewritten(|typed| asides::rewritten(typed, put)).map(judge);
    let Err(finding) = judge(answer.clone()) else { return Ok(()) };
    // What was in brackets has been understood, as a multiplicity.
    if matches!(finding, Finding::Wrong(Mistake { slip: Some(Slip::WrongMultiplicity), .. })) {
        return Err(finding);
    }
    let is_of_form =
        matches!(finding, Finding::Wrong(Mistake { slip: Some(slip), .. }) if slip.is_of_form());
    // What follows a value in brackets may be its modulus, or the same value again.
    let as_other_form = |value: &str, aside: &str| {
        format!("{}{aside}", &value[..text::offset(value, text::last_side(value))])
    };
    if is_of_form && judge(answer.clone().shortened()).is_ok()
        || matches!(with_asides(|value, aside| format!("{value} (mod {aside})")), Some(Ok(())))
    {
        return Ok(());
    }
    let is_repeated = with_asides(as_other_form).is_some_and(|judged| match judged {
        Err(Finding::Wrong(Mistake { slip, .. })) => slip.is_some_and(|slip| slip.is_of_form()),
        other => other.is_ok(),
    });
    match with_asides(|value, _| value.to_owned()) {
        Some(Ok(())) if is_repeated => Ok(()),
        Some(Ok(()) | Err(Finding::Missing(_))) => {
            Err(Finding::unreadable("it is right without what follows it in brackets"))
        }
        _ => judge(answer),
    }
}

pub(super) fn judge_fields(solution: &Solution, setting: &Setting, mut answer: Answer) -> Judged {
    setting.forget_readings();
    let judged = dispatch(solution, setting, &mut answer);
    answer.taken().iter().for_each(|part| setting.note(part.field, part.text.clone(), true));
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
