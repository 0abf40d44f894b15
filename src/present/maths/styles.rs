//! The ways of printing a value. None of them changes what a formula evaluates to.

use std::cell::Cell;

use super::Formula;
use crate::algebra::{Field, Letter, Poly};
use crate::notation::{Notation, Printer, Style, latex};

/// How values are being printed.
#[derive(Clone)]
pub(crate) struct Ink<'a> {
    pub(in crate::present) style: Style,
    pub(in crate::present) letter: Letter,
    /// Whether all the detail is wanted.
    pub(in crate::present) full: bool,
    /// Where a long polynomial may be shortened, this is set once one has been.
    pub(in crate::present) shortened: Option<&'a Cell<bool>>,
    /// Prints what each name or word stands for in its place, so that a test can read a relation back.
    pub(in crate::present) without_names: bool,
}

impl Ink<'_> {
    /// A polynomial with more terms than this is long.
    pub(crate) const MOST_TERMS: usize = 160;

    pub(super) fn printer(&self) -> Printer<'_> {
        Printer::latex(self.letter, &self.style)
    }

    pub(super) fn poly(&self, value: &Poly) -> String {
        match self.shortened {
            Some(shortened) if value.terms().nth(Self::MOST_TERMS).is_some() => {
                shortened.set(true);
                self.ends(value, 10, 2)
            }
            _ => self.printer().poly(value),
        }
    }

    /// The first and last terms, with dots between.
    fn ends(&self, value: &Poly, first: usize, last: usize) -> String {
        let mut terms: Vec<_> = value.terms().map(Some).collect();
        if !self.style.ascending {
            terms.reverse();
        }
        terms.splice(first..terms.len() - last, [None]);
        let print = |term: Option<_>| {
            term.map_or("\\cdots".into(), |(degree, c)| self.printer().term(&c, degree))
        };
        latex::sum(terms.into_iter().map(print).collect::<Vec<_>>().iter().map(String::as_str))
    }

    pub(super) fn print_all(&self, formulas: &[Formula], join: fn(&[&str]) -> String) -> String {
        let texts: Vec<_> = formulas.iter().map(|formula| formula.print(self)).collect();
        join(&texts.iter().map(String::as_str).collect::<Vec<_>>())
    }

    pub(super) fn print_name(&self, name: &Formula, meaning: &Formula) -> String {
        if self.without_names { latex::bracketed(&meaning.print(self)) } else { name.print(self) }
    }
}

impl Formula {
    /// The same value, printed by `print`.
    pub(super) fn printed_by(&self, print: impl Fn(&Ink) -> String + 'static) -> Self {
        let same = self.clone();
        Self::new(self.domain(), print, move |arithmetic| same.value(arithmetic))
    }

    pub(super) fn styled(&self, change: impl Fn(&mut Ink) + 'static) -> Self {
        let inner = self.clone();
        self.printed_by(move |ink| {
            let mut ink = ink.clone();
            change(&mut ink);
            inner.print(&ink)
        })
    }

    pub(crate) fn in_notation(&self, notation: Notation) -> Self {
        self.styled(move |ink| ink.style.notation = notation)
    }

    /// With the constant term first, if `ascending`.
    pub(crate) fn ascending(&self, ascending: bool) -> Self {
        self.styled(move |ink| ink.style.ascending = ascending)
    }

    /// In the vector notation, with 0 and 1 as vectors too.
    pub(crate) fn every_vector(&self) -> Self {
        self.in_notation(Notation::Vector).styled(|ink| ink.style.all_vectors = true)
    }

    /// The vector of an element, as a run of digits.
    pub(crate) fn as_digits(&self) -> Self {
        let vector = self.every_vector();
        self.printed_by(move |ink| match ink.without_names {
            true => vector.print(ink),
            false => vector.print(ink).replace(['(', ')', ',', ' '], ""),
        })
    }

    pub(crate) fn in_letter(&self, letter: Letter) -> Self {
        self.styled(move |ink| ink.letter = letter)
    }

    /// In brackets if it is a sum or negative.
    pub(crate) fn as_factor(&self) -> Self {
        let inner = self.clone();
        self.printed_by(move |ink| latex::factor(&inner.print(ink)))
    }

    /// In brackets unless it is a whole number or one letter, for an exponent that is always shown.
    pub(crate) fn as_base(&self) -> Self {
        let inner = self.clone();
        self.printed_by(move |ink| {
            latex::power(&inner.print(ink), 2).trim_end_matches("^2").to_owned()
        })
    }

    /// In a box, if it is the entry of a table that decides the matter.
    pub(crate) fn marked_if(&self, is_decisive: bool) -> Self {
        if is_decisive { self.inside("boxed") } else { self.clone() }
    }

    /// With a line through it.
    pub(crate) fn crossed_out(&self) -> Self {
        self.inside("crossed")
    }

    fn inside(&self, command: &'static str) -> Self {
        let inner = self.clone();
        self.printed_by(move |ink| match ink.without_names {
            true => inner.print(ink),
            false => format!("\\{command}{{{}}}", inner.print(ink)),
        })
    }

    /// In brackets, whatever it is.
    pub(crate) fn bracketed(&self) -> Self {
        let inner = self.clone();
        self.printed_by(move |ink| format!("({})", inner.print(ink)))
    }

    /// In tall brackets, which show that it was put in for something else.
    pub(crate) fn put_in(&self) -> Self {
        let inner = self.clone();
        self.printed_by(move |ink| format!("\\bigl({}\\bigr)", inner.print(ink)))
    }

    /// A polynomial over the prime field as an unreduced sum of powers of the root.
    pub(crate) fn at_root(field: Field, value: &Poly) -> Self {
        let shown = Self::from(value).in_letter(Letter::Root);
        let reduced = value.moved_to(field.prime_field()).expect("its coefficients are integers");
        Self::from(field.at_alpha(&reduced)).printed_by(move |ink| shown.print(ink))
    }

    /// A polynomial by its first two terms and its last, if it would not fit a line or two.
    pub(crate) fn elided(value: &Poly) -> Self {
        let same = value.clone();
        Self::from(value).printed_by(move |ink| {
            let (whole, longest) = (ink.poly(&same), if ink.full { 1000 } else { 160 });
            if whole.len() > longest && same.weight() >= 5 { ink.ends(&same, 2, 1) } else { whole }
        })
    }

    /// A polynomial by a few terms at each end, if it has more than `most`.
    pub(crate) fn shortened(value: &Poly, most: usize) -> Self {
        let same = value.clone();
        Self::from(value).printed_by(move |ink| {
            let kept = (most / 4).clamp(2, 4);
            match same.weight() > most.max(if ink.full { 256 } else { 4 }) {
                true => ink.ends(&same, kept, kept),
                false => ink.printer().poly(&same),
            }
        })
    }
}
