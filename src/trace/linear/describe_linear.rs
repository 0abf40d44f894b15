//! What is asked about a code. Each part is there only if the question needs it.

use serde::{Deserialize, Serialize};

use super::{Minimum, Model, Spectrum, StandardForm};
use crate::algebra::{Matrix, Poly, Scalar, Word};
use crate::problem::linear::{self as given, Ask, Chance, Count};
use crate::trace::Proof;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "describe-linear")]
pub(crate) struct DescribeLinear {
    /// A linear code has a model, and any other has an escape.
    pub(crate) code: Option<Model>,
    pub(crate) escape: Option<Escape>,
    pub(crate) standard: Option<StandardForm>,
    pub(crate) shifts: Option<Shifts>,
    /// In the counting order of their messages, or as they are listed.
    pub(crate) codewords: Option<Vec<Word>>,
    pub(crate) spectrum: Option<Spectrum>,
    pub(crate) minimum: Option<Minimum>,
    pub(crate) duality: Option<SelfDuality>,
    /// How many cosets, or for a code that is not linear how many words, lie at each distance.
    pub(crate) covering: Option<Vec<usize>>,
    /// The leaders themselves, if they are few.
    pub(crate) cosets: Option<Vec<super::Coset>>,
    pub(crate) undetected: Option<Chance>,
    pub(crate) correct: Option<Chance>,
}

/// The first combination `words[first] + factor * words[second]` that is not in a list.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "not-closed")]
pub(crate) struct Escape {
    pub(crate) first: usize,
    pub(crate) factor: Scalar,
    pub(crate) second: usize,
    pub(crate) result: Word,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "shifted-rows")]
pub(crate) struct Shifts {
    /// The first row of the generator matrix whose shift is not a codeword.
    pub(crate) stray: Option<usize>,
    /// For a cyclic code, or one that is defined by it.
    pub(crate) generator: Option<Poly>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "self-duality")]
pub(crate) struct SelfDuality {
    /// The products of the rows of the generator matrix, if n = 2k.
    pub(crate) products: Option<Matrix>,
    pub(crate) holds: bool,
}

impl Proof for DescribeLinear {
    type Given = given::DescribeLinear;

    fn answer(&self, given: &Self::Given) -> given::DescribeLinearAnswer {
        let (code, model) = (&given.code, self.code.as_ref());
        let (d, asks) = (self.minimum.as_ref().and_then(Minimum::exact), |field| given.asks(field));
        let meets = self.minimum.as_ref().and_then(|minimum| minimum.meets_bounds(code));
        let shifts = self.shifts.as_ref();
        let mut codewords = self.codewords.clone().filter(|_| asks(Ask::Codewords));
        codewords.iter_mut().for_each(|words| words.sort());
        given::DescribeLinearAnswer {
            n: code.n(),
            k: code.k(),
            size: Count(code.size()),
            linear: model.is_some(),
            generator_matrix: asks(Ask::GeneratorMatrix)
                .then(|| model.map(|model| model.generator(code).clone())),
            standard_form: asks(Ask::StandardForm)
                .then(|| self.standard.as_ref().map(|form| form.matrix.clone())),
            check_matrix: asks(Ask::CheckMatrix)
                .then(|| model.map(|model| model.checks(code).clone())),
            cyclic: asks(Ask::Cyclic).then(|| shifts.is_some_and(|shifts| shifts.stray.is_none())),
            generator: asks(Ask::Generator)
                .then(|| shifts.and_then(|shifts| shifts.generator.clone())),
            codewords,
            weights: self
                .spectrum
                .as_ref()
                .filter(|_| asks(Ask::Weights))
                .map(|all| all.counts.clone()),
            distance: asks(Ask::Distance).then_some(d),
            detects: asks(Ask::Detects).then(|| d.map(|d| d - 1)),
            corrects: asks(Ask::Corrects).then(|| d.map(|d| (d - 1) / 2)),
            perfect: asks(Ask::Perfect).then(|| meets.map(|(hamming, _)| hamming)),
            mds: asks(Ask::Mds).then(|| meets.map(|(_, singleton)| singleton)),
            self_dual: asks(Ask::SelfDual)
                .then(|| self.duality.as_ref().is_some_and(|test| test.holds)),
            covering_radius: self
                .covering
                .as_ref()
                .filter(|_| asks(Ask::CoveringRadius))
                .map(|all| all.len() - 1),
            undetected_error: self.undetected.clone(),
            correct_decoding: self.correct.clone(),
        }
    }
}
