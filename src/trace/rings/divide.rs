//! One division, by each of the methods that are taught.

use serde::{Deserialize, Serialize};

use super::Division;
use crate::algebra::Scalar;
use crate::problem::rings as given;
use crate::trace::Proof;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename_all = "kebab-case")]
pub(crate) enum Divide {
    LongDivision {
        division: Division,
    },
    /// An equation for each degree of the dividend, from the top.
    BalanceCoefficients {
        division: Division,
        equations: Vec<Balance>,
    },
    /// Division by x - `root`. Each sum is a coefficient plus its carry, which is `root` times the sum before.
    SyntheticDivision {
        division: Division,
        root: Scalar,
        carries: Vec<Scalar>,
        sums: Vec<Scalar>,
    },
}

/// The coefficient of one power in qg + r, which holds one new unknown.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Balance {
    /// What the coefficients that are already known contribute.
    pub(crate) known: Scalar,
    pub(crate) unknown: Scalar,
}

impl Divide {
    pub(crate) fn division(&self) -> &Division {
        let (Self::LongDivision { division }
        | Self::BalanceCoefficients { division, .. }
        | Self::SyntheticDivision { division, .. }) = self;
        division
    }
}

impl Proof for Divide {
    type Given = given::Divide;

    fn answer(&self, _: &given::Divide) -> given::DivideAnswer {
        let Division { quotient, remainder, .. } = self.division();
        given::DivideAnswer { quotient: quotient.clone(), remainder: remainder.clone() }
    }
}
