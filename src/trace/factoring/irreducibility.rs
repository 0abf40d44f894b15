//! Whether a polynomial is irreducible.

use serde::{Deserialize, Serialize};

use super::{Rabin, RootGcd, Split, TrialDivision, Value};
use crate::algebra::Poly;
use crate::problem::factoring as given;
use crate::trace::Proof;

/// A proof that f is irreducible, or that it is not.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "irreducibility")]
pub(crate) struct Irreducibility {
    pub(crate) f: Poly,
    pub(crate) argument: Argument,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) product: Option<Product>,
}

/// f = factor * cofactor, and neither is a unit.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Product {
    pub(crate) factor: Poly,
    pub(crate) cofactor: Poly,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename_all = "kebab-case")]
pub(crate) enum Argument {
    ZeroOrUnit,
    DegreeOne,
    /// A quadratic or cubic, at every element of a finite field.
    NoRoots {
        values: Vec<Value>,
    },
    /// A quadratic or cubic that is coprime to x^q - x.
    RootGcd(RootGcd),
    TrialDivision(TrialDivision),
    RabinPasses {
        test: Rabin,
    },
    /// The test fails, and a factor is found in another way.
    RabinFails {
        test: Rabin,
        split: Box<Split>,
    },
    /// The first part of the split is a proper factor.
    Reducible {
        split: Box<Split>,
    },
}

impl Irreducibility {
    pub(crate) fn is_irreducible(&self) -> bool {
        self.product.is_none() && !matches!(self.argument, Argument::ZeroOrUnit)
    }

    /// A proper factor and its cofactor. Zero and the units have none, and are not irreducible.
    pub(crate) fn factor(&self) -> Option<(&Poly, &Poly)> {
        self.product.as_ref().map(|product| (&product.factor, &product.cofactor))
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(transparent)]
pub(crate) struct Irreducible(pub(crate) Irreducibility);

impl Proof for Irreducible {
    type Given = given::Irreducible;

    fn answer(&self, _: &given::Irreducible) -> impl Serialize {
        #[derive(Serialize)]
        struct Answer {
            irreducible: bool,
        }
        Answer { irreducible: self.0.is_irreducible() }
    }
}
