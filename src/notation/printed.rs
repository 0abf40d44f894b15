//! The values that have been set as LaTeX, so that a template can ask for more about them.
//!
//! A long solution holds millions of terms and shows few of them. So a long polynomial is printed
//! only as far as its first terms, with a mark for the rest, which is filled in if it is shown.

use std::borrow::Cow;
use std::cell::RefCell;
use std::rc::Rc;

use foldhash::HashMap;

use super::{Printer, Style, latex};
use crate::algebra::{Letter, Poly};

/// Stands on both sides of the number of a long polynomial.
const MARK: char = '\u{2}';
/// The terms that are printed at once, and those at the end that a shortened polynomial keeps.
const HEAD: usize = 10;
const TAIL: usize = 2;

pub(crate) struct Printed {
    pub(crate) style: Style,
    values: RefCell<HashMap<Rc<str>, (Poly, Letter)>>,
    /// The polynomials in alpha as an unknown, which print like elements of the field.
    in_root: RefCell<HashMap<Rc<str>, Poly>>,
    /// The other way round, in the usual style. A trace repeats most of its values.
    texts: RefCell<HashMap<(Poly, Letter), Rc<str>>>,
    long: RefCell<Long>,
}

#[derive(Default)]
struct Long {
    values: Vec<(Poly, Letter, Style)>,
    /// By the first terms and the value, so that equal values print alike.
    texts: HashMap<(String, Poly), String>,
}

impl Printed {
    /// A polynomial with more terms than this is long.
    pub(crate) const MOST_TERMS: usize = 160;

    pub(crate) fn new(style: Style) -> Rc<Self> {
        let (values, in_root, texts, long) = Default::default();
        Rc::new(Self { style, values, in_root, texts, long })
    }

    pub(crate) fn print(&self, value: &Poly, letter: Letter) -> Rc<str> {
        let mut texts = self.texts.borrow_mut();
        let new = || self.print_in(&self.style, value, letter);
        texts.entry((value.clone(), letter)).or_insert_with(new).clone()
    }

    pub(crate) fn print_in(&self, style: &Style, value: &Poly, letter: Letter) -> Rc<str> {
        let text: Rc<str> =
            match value.len() > Self::MOST_TERMS && value.terms().nth(Self::MOST_TERMS).is_some() {
                true => self.begin(style, value, letter).into(),
                false => Printer::latex(letter, style).poly(value).into(),
            };
        if letter == Letter::Root && !value.domain().is_extension() {
            self.in_root.borrow_mut().insert(text.clone(), value.clone());
        }
        let mut values = self.values.borrow_mut();
        // Two rings can print a value alike. An extension field has more to tell about it.
        if values.get(&text).is_none_or(|(known, _)| {
            !known.domain().is_extension() && value.domain().is_extension()
        }) {
            values.insert(text.clone(), (value.clone(), letter));
        }
        text
    }

    fn begin(&self, style: &Style, value: &Poly, letter: Letter) -> String {
        let head: Vec<String> = terms(style, value, letter).take(HEAD).collect();
        let (head, Long { values, texts }) =
            (latex::sum(head.iter().map(String::as_str)), &mut *self.long.borrow_mut());
        let marked = |(head, _): &(String, Poly)| {
            values.push((value.clone(), letter, style.clone()));
            format!("{head} + {MARK}{}{MARK}", values.len() - 1)
        };
        texts.entry((head, value.clone())).or_insert_with_key(marked).clone()
    }

    /// The value behind a text. If that depends on whether alpha is an unknown, the caller is asked.
    pub(crate) fn value(
        &self,
        text: &str,
        root_is_unknown: impl FnOnce() -> bool,
    ) -> Option<(Poly, Letter)> {
        match self.in_root.borrow().get(text) {
            Some(value) if root_is_unknown() => Some((value.clone(), Letter::Root)),
            _ => self.values.borrow().get(text).cloned(),
        }
    }

    /// Fills in the rest of each long polynomial, or with `shorten` only its last terms. A text that
    /// has none is borrowed.
    pub(crate) fn complete<'a>(&self, text: &'a str, shorten: bool) -> Cow<'a, str> {
        let long = self.long.borrow();
        if long.values.is_empty() || !text.contains(MARK) {
            return text.into();
        }
        let (mut out, mut pieces) = (String::new(), text.split(MARK));
        while let Some(before) = pieces.next() {
            let Some((value, letter, style)) =
                pieces.next().and_then(|number| long.values.get(number.parse::<usize>().ok()?))
            else {
                out.push_str(before);
                continue;
            };
            let skipped = if shorten { value.terms().count() - TAIL } else { HEAD };
            let rest: Vec<String> = shorten
                .then(|| "\\cdots".into())
                .into_iter()
                .chain(terms(style, value, *letter).skip(skipped))
                .collect();
            out.push_str(&latex::sum(
                [before.trim_end_matches([' ', '+'])]
                    .into_iter()
                    .chain(rest.iter().map(String::as_str)),
            ));
        }
        out.into()
    }
}

/// In the order of printing.
fn terms<'a>(
    style: &'a Style,
    value: &'a Poly,
    letter: Letter,
) -> impl Iterator<Item = String> + 'a {
    let degrees = (0..value.len())
        .map(move |place| if style.ascending { place } else { value.len() - 1 - place });
    let terms =
        degrees.map(|degree| (degree, value.coefficient(degree))).filter(|(_, c)| !c.is_zero());
    terms.map(move |(degree, coefficient)| Printer::latex(letter, style).term(&coefficient, degree))
}
