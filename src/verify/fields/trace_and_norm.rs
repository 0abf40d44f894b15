//! The trace and the norm, from their definitions.

use std::iter::successors;

use crate::algebra::Scalar;
use crate::trace::fields::TraceAndNorm;
use crate::verify::{Check, Checked, ensure_all};

impl Check for TraceAndNorm {
    fn proves(&self, given: &Self::Given) -> Checked {
        self.conjugates.proves(&given.0)?;
        let (field, element, q) = (given.0.field, &given.0.element.value, given.0.over);
        let images = successors(Some(element.clone()), |image: &Scalar| Some(image.pow(q)))
            .take(given.degree());
        ensure_all!(
            "the trace is wrong",
            self.trace == images.fold(field.domain().zero(), |sum, image| sum + image)
        )?;
        ensure_all!("the norm is wrong", self.norm == element.pow(field.group_order() / (q - 1)))
    }
}
