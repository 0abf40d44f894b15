//! The value of an expression.

use super::calculation::Replay;
use crate::problem::rings as given;
use crate::trace::rings::Evaluate;
use crate::verify::{Check, Checked, Within, ensure};

impl Check for Evaluate {
    fn proves(&self, given: &given::Evaluate) -> Checked {
        let used = match self {
            Self::Direct { .. } => given::EvaluateMethod::Direct,
            Self::ByTable { .. } => given::EvaluateMethod::PowerTable,
        };
        ensure(given.method.is_none_or(|m| m == used), "it does not use the method asked for")?;
        match self {
            Self::ByTable { arithmetic, value } => arithmetic.check_evaluation(given, value)?,
            Self::Direct { calculation, value } => {
                let ring = given.ring.spelt_out();
                let mut replay = Replay {
                    ring: &ring,
                    operations: &calculation.in_ring(&ring)?.operations,
                    done: 0,
                    stack: Vec::new(),
                };
                for instruction in given.plan() {
                    let result = replay
                        .follow(&instruction)
                        .within_nth("operation", replay.done.saturating_sub(1))?;
                    replay.stack.push(result);
                }
                ensure(
                    replay.done == replay.operations.len(),
                    "an operation is not in the expression",
                )?;
                ensure(
                    *value == given.ring.gather(&replay.pop()),
                    "the value is not the last result",
                )?;
            }
        }
        // The solver follows the same plan, so the value is confirmed without it too.
        ensure(
            given.scope().value(&given.expr).is_ok_and(|value| value == *self.value()),
            "this is not the expression's value",
        )
    }
}
