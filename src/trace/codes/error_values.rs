//! The values of the errors, once their positions are known.

use serde::{Deserialize, Serialize};

use crate::algebra::{Poly, Scalar};

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename_all = "kebab-case")]
pub(crate) enum ErrorValues {
    /// The first syndrome is value * power, where `power` is X^b for the first root b.
    SingleValue { position: usize, power: Scalar, value: Scalar },
    /// The first two syndromes are two linear equations in these values.
    TwoValues { positions: [usize; 2], values: [Scalar; 2] },
    Forney {
        /// The product of 1 - Xx over the errors and erasures.
        locator: Poly,
        derivative: Poly,
        series: Poly,
        /// locator * series, to as many terms as there are syndromes.
        evaluator: Poly,
        rows: Vec<ForneyRow>,
    },
}

/// value = -factor * numerator / denominator.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct ForneyRow {
    pub(crate) position: usize,
    /// 1/X, at which the evaluator and the derivative give the numerator and the denominator.
    pub(crate) point: Scalar,
    pub(crate) numerator: Scalar,
    pub(crate) denominator: Scalar,
    /// X^(1 - b).
    pub(crate) factor: Scalar,
    pub(crate) value: Scalar,
}
