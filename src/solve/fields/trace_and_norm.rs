//! Adds and multiplies the conjugates.

use crate::problem::Refusal;
use crate::solve::Solve;
use crate::trace::fields::{Conjugates, TraceAndNorm};

impl Solve for TraceAndNorm {
    fn solve(given: &Self::Given) -> Result<Self, Refusal> {
        let (conjugates, domain) = (Conjugates::solve(&given.0)?, given.0.field.domain());
        let images = || conjugates.orbit.conjugates.iter().cycle().take(given.degree());
        let trace = images().fold(domain.zero(), |sum, image| sum + image);
        let norm = images().fold(domain.one(), |product, image| product * image);
        Ok(Self { conjugates, trace, norm })
    }
}
