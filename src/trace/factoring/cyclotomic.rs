//! The factors of x^n - 1 and x^n + 1.

use serde::{Deserialize, Serialize};

use crate::algebra::Poly;

/// The cyclotomic polynomial of this order is `binomial` divided by those of the `lower` orders.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Cyclotomic {
    pub(crate) order: usize,
    pub(crate) binomial: Poly,
    pub(crate) lower: Vec<usize>,
    pub(crate) polynomial: Poly,
}
