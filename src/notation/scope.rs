//! A ring as the setting in which expressions are read.

use std::cell::{Cell, RefCell};

use super::clean::Clean;
use super::symbol::Spellings;
use super::{Conventions, Expr, Misread};
use crate::algebra::{Domain, Field, Letter, Poly, Ring, Scalar, limits};

/// A ring, with the names that may be typed in it.
#[derive(Clone, Debug)]
pub(crate) struct Scope {
    pub(crate) ring: Ring,
    /// The value of alpha, where there is one.
    pub(super) root: Option<Scalar>,
    /// The letter that the author's field was built with, which stands for alpha too.
    pub(crate) root_letter: Option<char>,
    /// Whether no ring has named the letter, so that `D` or `z` may be it.
    pub(super) any_letter: bool,
    pub(crate) names: Vec<(String, Poly)>,
    pub(super) degree_limit: usize,
    pub(super) digit_limit: usize,
    conventions: Cell<Conventions>,
    warnings: RefCell<Vec<Misread>>,
}

impl Scope {
    pub(crate) fn of(ring: &Ring) -> Self {
        let extension = ring.domain.is_extension().then(|| Field::of(ring.domain)).flatten();
        Self {
            ring: ring.clone(),
            root: extension.map(Field::alpha),
            root_letter: None,
            any_letter: false,
            conventions: Cell::default(),
            names: Vec::new(),
            degree_limit: limits::DEGREE,
            digit_limit: limits::DIGITS,
            warnings: RefCell::default(),
        }
    }

    pub(crate) fn of_integers() -> Self {
        Self::of(&Ring::constants(Domain::Integers))
    }

    /// The elements of a field, or with a letter its polynomials.
    pub(crate) fn of_field(field: Field, letter: Option<Letter>) -> Self {
        Self {
            root: Some(field.alpha()),
            any_letter: letter.is_some(),
            ..Self::of(&Ring { letter, ..Ring::constants(field.domain()) })
        }
    }

    /// For the values of a trace, which may be unreduced and larger than anything typed.
    pub(super) fn of_trace(ring: &Ring) -> Self {
        let unreduced = Ring { modulus: None, ..ring.clone() };
        Self {
            degree_limit: limits::TRACE_DEGREE,
            digit_limit: limits::TRACE_DIGITS,
            ..Self::of(&unreduced)
        }
    }

    /// Reads by an exercise's conventions from now on.
    pub(crate) fn adopt(&self, conventions: Conventions) {
        self.conventions.set(conventions);
    }

    pub(super) fn conventions(&self) -> Conventions {
        self.conventions.get()
    }

    pub(crate) fn parse(&self, text: &str) -> Result<Expr, Misread> {
        self.parse_piece(Clean::of(text).whole(), &Spellings::default())
    }

    /// The element that a text stands for.
    pub(crate) fn read(&self, text: &str) -> Result<Poly, Misread> {
        self.value(&self.parse(text)?)
    }

    pub(super) fn warn(&self, warning: Misread) {
        self.warnings.borrow_mut().push(warning);
    }

    /// Does some reading whose warnings are of no interest.
    pub(super) fn quietly<T>(&self, read: impl FnOnce() -> T) -> T {
        let earlier = self.warnings.take();
        let result = read();
        self.warnings.replace(earlier);
        result
    }

    /// The readings so far that may surprise.
    pub(crate) fn take_warnings(&self) -> Vec<Misread> {
        self.warnings.take()
    }
}
