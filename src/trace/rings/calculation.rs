//! Working out an expression, one operation at a time.

use serde::{Deserialize, Serialize};

use super::{ByEuler, ByRemainders, Cycle};
use super::{Division, Inverse};
use crate::algebra::Poly;
use crate::notation::Int;
use crate::trace::Over;

/// The operations of an expression, innermost first.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "calculation")]
pub(crate) struct Calculation {
    pub(crate) operations: Vec<Operation>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename_all = "kebab-case")]
pub(crate) enum Operation {
    /// Single terms as they were typed, in the unreduced ring.
    CollectTerms {
        terms: Over<Vec<Poly>>,
        outcome: Outcome,
    },
    AddOperands {
        terms: Vec<Signed>,
        outcome: Outcome,
    },
    MultiplyOperands(Product),
    RaiseOperand(Power),
    PowerByCycle(Cycle),
    PowerByEuler(ByEuler),
    PowerByRemainders(ByRemainders),
    InvertOperand {
        inverse: Box<Inverse>,
    },
    /// A quotient that is exact, in a ring with no modulus.
    DivideOperands {
        dividend: Poly,
        divisor: Poly,
        quotient: Poly,
    },
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Signed {
    pub(crate) negative: bool,
    pub(crate) value: Poly,
}

/// The result of an operation, as it is reduced.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Outcome {
    /// The result over Z, where its coefficients need reducing.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) over_integers: Option<Over<Poly>>,
    /// The division by the modulus, where the degree is too high.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) division: Option<Division>,
    pub(crate) value: Poly,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Product {
    pub(crate) left: Poly,
    pub(crate) right: Poly,
    /// Each term of `left` times `right`, unreduced, where a person would write them out.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) partials: Option<Over<Vec<Poly>>>,
    pub(crate) outcome: Outcome,
}

/// A power by squaring and multiplying.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Power {
    pub(crate) base: Poly,
    pub(crate) exponent: Int,
    /// In a finite field of q elements, the exponent is first reduced modulo q - 1.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) period: Option<u64>,
    pub(crate) reduced_exponent: Int,
    pub(crate) links: Vec<Link>,
    pub(crate) value: Poly,
}

/// base^exponent, as the square of the power before, or as that power times the base.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Link {
    pub(crate) exponent: Int,
    pub(crate) squared: bool,
    pub(crate) outcome: Outcome,
}
