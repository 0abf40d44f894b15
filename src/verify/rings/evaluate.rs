//! The value of an expression.

use crate::problem::rings as given;
use crate::trace::rings::Evaluate;
use crate::verify::{Check, Checked, ensure, ensure_all};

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
                let result = calculation.in_ring(&ring)?.check(&ring, &given.plan())?;
                ensure_all!(
                    "the value is not the last result",
                    *value == given.ring.gather(&result)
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
