//! Encoding by a generator matrix.

use super::bases::model;
use crate::problem::Refusal;
use crate::problem::linear as given;
use crate::solve::Solve;
use crate::trace::linear::EncodeLinear;

impl Solve for EncodeLinear {
    fn solve(given::EncodeLinear { code, message, .. }: &Self::Given) -> Result<Self, Refusal> {
        let model = model(code, false)?;
        Ok(Self { codeword: code.space().combination(message, model.generator(code)), code: model })
    }
}
