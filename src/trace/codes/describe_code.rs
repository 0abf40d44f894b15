//! The description of a code.

use serde::{Deserialize, Serialize};

use super::{Distance, Matrices, Setup};
use crate::algebra::Poly;
use crate::problem::codes as given;
use crate::problem::{Given, Hints};
use crate::trace::Proof;
use crate::trace::rings::Division;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "describe-code")]
pub(crate) struct DescribeCode {
    pub(crate) code: Setup,
    pub(crate) cyclicity: Cyclicity,
    pub(crate) matrices: Option<Matrices>,
    pub(crate) distance: Distance,
    pub(crate) codewords: Vec<Listed>,
}

/// A code is cyclic if it is the multiples of a divisor of x^n - 1.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "cyclicity")]
pub(crate) struct Cyclicity {
    /// x^n - 1 by the generator, or for a code with points by its monic codeword of least degree.
    pub(crate) division: Division,
    /// For a code with points, the least j for which the values of x^j are not a multiple of that.
    pub(crate) stray: Option<usize>,
    /// Those values by that codeword.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) stray_division: Option<Division>,
    pub(crate) cyclic: bool,
}

/// The codeword is the generator times the message, or the message's values.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Listed {
    pub(crate) message: Poly,
    pub(crate) codeword: Poly,
    pub(crate) weight: usize,
}

impl Proof for DescribeCode {
    type Given = given::DescribeCode;

    fn answer(&self, given: &given::DescribeCode) -> given::DescribeCodeAnswer {
        let Self { code, cyclicity, distance, codewords, .. } = self;
        let spell = |listed: &Listed| given.code.spell_word(&listed.codeword);
        given::DescribeCodeAnswer {
            n: code.n,
            k: code.k,
            generator: cyclicity.stray.is_none().then(|| cyclicity.division.divisor.clone()),
            cyclic: cyclicity.cyclic,
            distance: (distance.lower == distance.upper).then_some(distance.lower),
            codewords: given.list.then(|| codewords.iter().map(spell).collect()),
        }
    }

    fn hints(&self, given: &given::DescribeCode) -> Hints {
        let mut hints = given.hints();
        if hints.operands.is_empty() {
            hints.operands.extend(self.answer(given).generator.map(|g| ("g", g)));
        }
        hints
    }
}
