//! The conjugates of an element, and the product over them.

use serde::{Deserialize, Serialize};

use super::Powers;
use crate::algebra::{Poly, Scalar};
use crate::problem::fields as given;
use crate::trace::{Over, Proof};

/// a, a^q, a^(q^2), ..., up to just before a comes again, where q = `over` is a subfield's size.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "orbit")]
pub(crate) struct Orbit {
    pub(crate) over: u64,
    pub(crate) conjugates: Vec<Scalar>,
    /// Each conjugate with alpha^q put for alpha, where that is short.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) unreduced: Option<Over<Vec<Poly>>>,
}

/// The minimal polynomial, as the product of x - c over the conjugates c. The ring round it must
/// be the polynomials over the whole field.
///
/// `product | show(called="m_3(x)")` prints the conjugates and multiplies out, or cites the exercise
/// that found this polynomial. In the power notation it relies on a table that was shown before.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "conjugate-product")]
pub(crate) struct ConjugateProduct {
    pub(crate) orbit: Orbit,
    /// x - c for each conjugate.
    pub(crate) factors: Vec<Poly>,
    /// One for each factor after the first.
    pub(crate) multiplications: Vec<Multiplication>,
    pub(crate) polynomial: Poly,
}

/// The product so far, P, times x - c.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Multiplication {
    /// -c * P.
    pub(crate) scaled: Poly,
    /// x * P + `scaled`.
    pub(crate) product: Poly,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "conjugates")]
pub(crate) struct Conjugates {
    /// The powers of the primitive element, where they help.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) table: Option<Powers>,
    pub(crate) orbit: Orbit,
}

impl Proof for Conjugates {
    type Given = given::Conjugates;

    fn answer(&self, _: &given::Conjugates) -> given::ConjugatesAnswer {
        given::ConjugatesAnswer { conjugates: self.orbit.conjugates.clone() }
    }
}
