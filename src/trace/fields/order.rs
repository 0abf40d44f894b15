//! The multiplicative order of an element.

use serde::{Deserialize, Serialize};

use super::PowerChain;
use crate::algebra::{Poly, Scalar};
use crate::notation::Int;
use crate::problem::fields as given;
use crate::trace::Proof;

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(crate) struct PrimePower {
    pub(crate) prime: u64,
    pub(crate) power: u32,
}

/// The order is what is left of the number of units when every prime that can be spared has been taken out.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "element-order")]
pub(crate) struct ElementOrder {
    pub(crate) element: Scalar,
    /// The number of units, and its factorisation.
    pub(crate) group_order: u64,
    pub(crate) primes: Vec<PrimePower>,
    pub(crate) chain: PowerChain,
    pub(crate) trials: Vec<Trial>,
    pub(crate) order: u64,
}

/// value = element^exponent, where `exponent` is what is left so far, divided by `prime`.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Trial {
    pub(crate) prime: u64,
    pub(crate) exponent: u64,
    pub(crate) value: Poly,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "order")]
pub(crate) struct Order {
    /// The order of alpha if there is a `power`, and otherwise of the element.
    pub(crate) found: ElementOrder,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) power: Option<PowerOfAlpha>,
    pub(crate) order: u64,
}

/// The element is alpha^exponent, and `gcd` is that of the exponent and the order of alpha.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct PowerOfAlpha {
    pub(crate) exponent: Int,
    pub(crate) gcd: u64,
}

impl Proof for Order {
    type Given = given::Order;

    fn answer(&self, _: &given::Order) -> given::OrderAnswer {
        given::OrderAnswer { order: self.order }
    }
}
