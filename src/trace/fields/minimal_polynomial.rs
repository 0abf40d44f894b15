//! The minimal polynomial of an element over a subfield.

use serde::{Deserialize, Serialize};

use super::{ConjugateProduct, Coset, Powers, RowReduction};
use crate::algebra::{Poly, Scalar};
use crate::problem::fields as given;
use crate::trace::{Over, Proof};

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "minimal-polynomial")]
pub(crate) struct MinimalPolynomial {
    /// The powers of the primitive element, where they help.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) table: Option<Powers>,
    pub(crate) derivation: Derivation,
    pub(crate) polynomial: Poly,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename_all = "kebab-case")]
pub(crate) enum Derivation {
    /// The element is alpha, and the subfield is the prime field.
    RootOfModulus,
    OverConjugates {
        product: ConjugateProduct,
    },
    LinearDependence(Dependence),
    SharedCoset(Box<SharedCoset>),
    /// The element a is outside the prime field, and a^2 = linear * a + constant over that field.
    SquareRelation {
        square: Scalar,
        linear: Scalar,
        constant: Scalar,
    },
}

/// The first power of the element a that is a combination of the powers below it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Dependence {
    /// A basis of the subfield over Z_p: the first powers of a primitive element of it.
    pub(crate) basis: Vec<Scalar>,
    /// The basis times 1, times a, times a^2, ..., up to one more than the field's degree.
    pub(crate) columns: Vec<Scalar>,
    /// Of the matrix over Z_p whose columns are their vectors.
    pub(crate) reduction: Over<RowReduction>,
    /// a^r = relation\[0\] + relation\[1\] * a + ..., where r is the length of this list.
    pub(crate) relation: Vec<Scalar>,
}

/// The element is base^s, where the coset starts from s, and so is conjugate to base^leader.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct SharedCoset {
    pub(crate) base: Scalar,
    pub(crate) coset: Coset,
    /// The least member of the coset.
    pub(crate) leader: u64,
    /// For base^leader, unless that is alpha and its minimal polynomial is the modulus.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) product: Option<ConjugateProduct>,
}

impl Proof for MinimalPolynomial {
    type Given = given::MinimalPolynomial;

    fn answer(&self, _: &given::MinimalPolynomial) -> given::MinimalPolynomialAnswer {
        given::MinimalPolynomialAnswer { polynomial: self.polynomial.clone() }
    }
}
