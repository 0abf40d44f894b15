//! What a kind tells marking and variants about itself, so that they need not know each kind.

use dashu_int::IBig;

use super::Given;
use crate::algebra::{Field, Poly};

/// The things in a question that a student's working may refer to.
#[derive(Debug, Default)]
pub(crate) struct Hints {
    /// The polynomials that the question calls f, g or m. A variant keeps their degrees.
    pub(crate) operands: Vec<(&'static str, Poly)>,
    /// The values that the sheet's author has named.
    pub(crate) defined: Vec<(String, Poly)>,
    /// What working may be reduced by without saying so. A variant keeps their degrees.
    pub(crate) moduli: Vec<Poly>,
    /// What exponents may be reduced by without saying so.
    pub(crate) period: Option<u64>,
    /// The finite field that the question is about.
    pub(crate) field: Option<Field>,
    /// The field of the answer, where that is another one.
    pub(crate) answer_field: Option<Field>,
    /// The length of a code. Working may then hold words, and be reduced by x^length - 1.
    pub(crate) word_length: Option<usize>,
    /// Whether the letter is never an unknown, so that a line such as `x^2 = 2` is false.
    pub(crate) is_arithmetic: bool,
}

impl Hints {
    pub(crate) fn of_polynomial(f: &Poly) -> Self {
        Self { operands: vec![("f", f.clone())], ..Self::default() }
    }

    pub(crate) fn of_pair(f: &Poly, g: &Poly) -> Self {
        let operands = vec![("f", f.clone()), ("g", g.clone())];
        Self { operands, is_arithmetic: true, ..Self::default() }
    }

    pub(crate) fn of_field(field: Field) -> Self {
        Self { field: Some(field), ..Self::default() }
    }
}

/// A kind whose ring, field or code is the whole question, so that every student gets the same.
/// It needs no file in `variants/propose/`.
pub(crate) trait NeverVaried: Given {}

/// A kind that is marked by comparing the first field of its answer with the student's.
/// It needs no file in `mark/judge/`.
pub(crate) trait MarkedByComparison: Given {
    fn expected(answer: Self::Answer) -> Expected;
}

pub(crate) enum Expected {
    /// A yes or a no, which the field's name also affirms.
    Verdict(bool),
    /// A whole number, or none, for each of these fields.
    Numbers(Vec<(&'static str, Option<IBig>)>),
    /// Elements of a field, in any order and any form.
    Elements(Vec<Poly>),
    /// Reduced elements, of which the first is the one in the question and may be left out.
    Conjugates(Vec<Poly>),
}
