//! Lagrange interpolation.

use serde::{Deserialize, Serialize};

use crate::algebra::{Poly, Scalar};
use crate::problem::rings as given;
use crate::trace::Proof;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "lagrange")]
pub(crate) struct Lagrange {
    /// The product of x - a over the points a.
    pub(crate) vanishing: Poly,
    /// One for each point whose value is not 0.
    pub(crate) bases: Vec<Basis>,
    /// The sum of each weight times its numerator.
    pub(crate) polynomial: Poly,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Basis {
    pub(crate) point: Scalar,
    pub(crate) value: Scalar,
    /// vanishing / (x - point). With many points it is left out, since together they would dwarf the rest.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) numerator: Option<Poly>,
    /// The numerator at the point.
    pub(crate) denominator: Scalar,
    /// value / denominator.
    pub(crate) weight: Scalar,
}

pub(crate) type Interpolate = Lagrange;

impl Proof for Interpolate {
    type Given = given::Interpolate;

    fn answer(&self, _: &given::Interpolate) -> given::InterpolateAnswer {
        given::InterpolateAnswer { polynomial: self.polynomial.clone() }
    }
}
