//! Trying every element, or every small divisor.

use serde::{Deserialize, Serialize};

use crate::algebra::{Poly, Scalar};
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

/// Sorts the monic polynomials of one degree, 2 or more, whose constant term is not 0.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "sieve")]
pub(crate) struct Sieve {
    pub(crate) degree: usize,
    pub(crate) with_root: Vec<Rooted>,
    /// The reducible ones that have no root.
    pub(crate) products: Vec<Composite>,
    pub(crate) irreducibles: Vec<Poly>,
}

/// A polynomial with its first root.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Rooted {
    pub(crate) polynomial: Poly,
    pub(crate) root: Scalar,
}

/// polynomial = factor * cofactor.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Composite {
    pub(crate) polynomial: Poly,
    pub(crate) factor: Poly,
    pub(crate) cofactor: Poly,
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
