//! The isomorphisms between two fields, from the roots of the first one's modulus in the second.

use serde::{Deserialize, Serialize};

use super::{Orbit, Powers};
use crate::algebra::{Poly, Scalar};
use crate::problem::fields as given;
use crate::trace::Proof;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "isomorphisms")]
pub(crate) struct Isomorphisms {
    /// `None` if the fields differ in size.
    pub(crate) roots: Option<Roots>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "modulus-roots")]
pub(crate) struct Roots {
    pub(crate) modulus: Poly,
    /// The powers of the primitive element, if they are searched for a root.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) table: Option<Powers>,
    /// With a table, one power from each class of conjugates up to the first root. Without one,
    /// just that root, or nothing if it is the first field's alpha itself.
    pub(crate) trials: Vec<Substitution>,
    pub(crate) orbit: Orbit,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) search: Option<PlainSearch>,
}

/// The elements that fail before the root is found with no table.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "plain-search")]
pub(crate) struct PlainSearch {
    pub(crate) failed: Vec<Substitution>,
}

/// The modulus at a point: its non-zero terms from the top, and their sum.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Substitution {
    pub(crate) point: Scalar,
    pub(crate) terms: Vec<Scalar>,
    pub(crate) value: Scalar,
}

impl Proof for Isomorphisms {
    type Given = given::Isomorphisms;

    fn answer(&self, _: &given::Isomorphisms) -> given::IsomorphismsAnswer {
        let images = self.roots.as_ref().map(|roots| roots.orbit.conjugates.clone());
        given::IsomorphismsAnswer { images: images.unwrap_or_default() }
    }
}
