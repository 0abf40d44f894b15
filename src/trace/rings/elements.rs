//! The elements of a finite ring.

use serde::{Deserialize, Serialize};

use crate::algebra::Poly;
use crate::problem::rings as given;
use crate::trace::Proof;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "elements")]
pub(crate) struct Elements {
    /// The number of choices for each coefficient.
    pub(crate) choices: u64,
    pub(crate) coefficients: usize,
    pub(crate) elements: Vec<Poly>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) tables: Option<Tables>,
}

/// Rows and columns follow the list of elements.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Tables {
    pub(crate) sums: Vec<Vec<Poly>>,
    pub(crate) products: Vec<Vec<Poly>>,
}

impl Proof for Elements {
    type Given = given::Elements;

    fn answer(&self, _: &given::Elements) -> given::ElementsAnswer {
        given::ElementsAnswer { count: self.elements.len(), elements: self.elements.clone() }
    }
}
