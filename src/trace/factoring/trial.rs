//! Trying every element, or every small divisor.

use serde::{Deserialize, Serialize};

use super::Sieve;
use crate::algebra::Scalar;
use crate::trace::rings::Division;

/// The polynomial takes `value` at `at`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Value {
    pub(crate) at: Scalar,
    pub(crate) value: Scalar,
}

impl Value {
    pub(crate) fn roots(values: &[Self]) -> impl Iterator<Item = &Scalar> {
        values.iter().filter(|row| row.value.is_zero()).map(|row| &row.at)
    }
}

/// Division by the monic irreducibles in order. An exact division goes on with its quotient.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct TrialDivision {
    /// From degree 4 on, the values everywhere stand for the divisions by linear polynomials.
    pub(crate) values: Vec<Value>,
    /// Where the divisors of degree 2, 3, ... come from.
    pub(crate) sieves: Vec<Sieve>,
    pub(crate) divisions: Vec<Division>,
}
