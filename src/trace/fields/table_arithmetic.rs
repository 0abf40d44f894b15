//! Arithmetic by power table: products by exponents, and sums by polynomials.

use serde::{Deserialize, Serialize};

use super::Powers;
use crate::algebra::{Field, Scalar};
use crate::notation::Int;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "table-arithmetic")]
pub(crate) struct TableArithmetic {
    pub(crate) field: Field,
    pub(crate) table: Powers,
    /// Innermost first.
    pub(crate) operations: Vec<TableOperation>,
    /// The value of the expression, with its exponent unless it is zero.
    pub(crate) result: Operand,
}

/// An element, with its row of the table once that is known.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Operand {
    pub(crate) value: Scalar,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) exponent: Option<u64>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename_all = "kebab-case")]
pub(crate) enum TableOperation {
    LookUp { found: Operand },
    AddPolynomials { terms: Vec<Term>, sum: Scalar },
    AddExponents(Exponents),
    SubtractExponents(Exponents),
    MultiplyExponent { power: Int, exponents: Exponents },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Term {
    pub(crate) negative: bool,
    pub(crate) operand: Operand,
}

/// A product, quotient or power of the operands.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Exponents {
    pub(crate) operands: Vec<Operand>,
    /// The exponent before it is reduced modulo q - 1, unless an operand is zero.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) unreduced: Option<Int>,
    pub(crate) result: Operand,
}
