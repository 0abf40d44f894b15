//! What the symbols of an expression mean.

use std::cell::RefCell;

use super::{Expr, Form, Misread, lex, parse};
use crate::algebra::{Domain, Field, Letter, Poly, Ring, Scalar, limits};

/// A ring, with the names that may be typed in it.
#[derive(Clone, Debug)]
pub(crate) struct Scope {
    pub(crate) ring: Ring,
    /// The value of alpha, where there is one.
    pub(super) root: Option<Scalar>,
    /// The letter that the author's field was built with, which stands for alpha too.
    pub(crate) root_letter: Option<char>,
    pub(crate) names: Vec<(String, Poly)>,
    pub(super) degree_limit: usize,
    pub(super) digit_limit: usize,
    warnings: RefCell<Vec<Misread>>,
}

impl Scope {
    pub(crate) fn of(ring: &Ring) -> Self {
        let extension = ring.domain.is_extension().then(|| Field::of(ring.domain)).flatten();
        Self {
            ring: ring.clone(),
            root: extension.map(Field::alpha),
            root_letter: None,
            names: Vec::new(),
            degree_limit: limits::DEGREE,
            digit_limit: limits::DIGITS,
            warnings: RefCell::default(),
        }
    }

    /// The elements of a field, or with a letter its polynomials.
    pub(crate) fn of_field(field: Field, letter: Option<Letter>) -> Self {
        Self {
            root: Some(field.alpha()),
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

    pub(crate) fn parse(&self, text: &str) -> Result<Expr, Misread> {
        parse::expression(&lex::tokens(text, self)?, text, self)
    }

    /// The element that a text stands for.
    pub(crate) fn read(&self, text: &str) -> Result<Poly, Misread> {
        self.value(&self.parse(text)?)
    }

    pub(super) fn warn(&self, warning: Misread) {
        self.warnings.borrow_mut().push(warning);
    }

    /// The readings so far that may surprise.
    pub(crate) fn take_warnings(&self) -> Vec<Misread> {
        self.warnings.take()
    }

    /// The longest symbol that starts `text`, with its length.
    pub(super) fn symbol(&self, text: &str) -> Option<(usize, Form)> {
        let named = self.names.iter().map(|(name, _)| name).filter(|name| text.starts_with(*name));
        let named =
            named.max_by_key(|name| name.len()).map(|name| (name.len(), Form::Name(name.clone())));
        let built_in = self.built_in_symbol(text);
        [built_in, named].into_iter().flatten().max_by_key(|(len, _)| *len)
    }

    fn built_in_symbol(&self, text: &str) -> Option<(usize, Form)> {
        let alpha = match self.ring.letter {
            Some(Letter::Root) => Some(Form::Letter),
            _ => self.root.as_ref().map(|_| Form::Root),
        };
        if text.starts_with("alpha") {
            return Some(("alpha".len(), alpha?));
        }
        let first = text.chars().next()?;
        let form = match self.ring.letter {
            Some(Letter::Plain(letter)) if letter.eq_ignore_ascii_case(&first) => Form::Letter,
            _ if first == 'i' && self.ring.domain == Domain::Complex => Form::Imaginary,
            _ if first == 'a' || Some(first) == self.root_letter => alpha?,
            None if first.eq_ignore_ascii_case(&'x') => alpha?,
            _ => return None,
        };
        Some((first.len_utf8(), form))
    }
}
