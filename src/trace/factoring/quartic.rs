//! A quartic as a product of two quadratics, by equating coefficients.

use serde::{Deserialize, Serialize};

use crate::notation::Int;

/// One choice of the outer coefficients in (rx² + ax + b)(sx² + cx + d).
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Case {
    /// r and s.
    pub(crate) leading: [Int; 2],
    /// b and d.
    pub(crate) constants: [Int; 2],
    /// What the coefficient of x² makes ac.
    pub(crate) product: Int,
    /// The integers that fit the coefficients of x³ and x².
    pub(crate) solutions: Vec<Middle>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Middle {
    /// a and c.
    pub(crate) middle: [Int; 2],
    /// ad + bc, the coefficient of x that they give.
    pub(crate) linear: Int,
}
