//! The code that a question is set in, and how its words and matrices are written.

use crate::algebra::{Matrix, Word, vectors};
use crate::present::codes::source_setting;
use crate::present::counts::ordinal;
use crate::present::prelude::*;
use crate::problem::linear::{LinearCode, Side, Source};
use crate::trace::linear::Model;

/// A wider matrix has its rows written as words, and a taller one in the working is cut short.
const WIDEST: usize = 20;
const TALLEST: usize = 24;

fn is_digits(page: &Page) -> bool {
    page.extension().is_none() && page.ring.domain.size() < Some(10)
}

pub(super) fn is_binary(page: &Page) -> bool {
    page.ring.domain.size() == Some(2)
}

pub(super) fn word(page: &Page, symbols: &[Scalar]) -> Formula {
    marked(page, symbols, Vec::new())
}

/// A syndrome or a column. Unless it is binary it is a tuple, so that it is not read as a number.
pub(super) fn vector(page: &Page, symbols: &[Scalar]) -> Formula {
    let words = Words {
        n: symbols.len(),
        is_reversed: false,
        is_digits: is_binary(page) && !symbols.is_empty(),
        is_prime: page.extension().is_none(),
    };
    words.word(&Poly::new(page.ring.domain, symbols.iter().cloned()))
}

/// A word with some places picked out.
pub(super) fn marked(page: &Page, symbols: &[Scalar], places: Vec<usize>) -> Formula {
    let (n, is_prime) = (symbols.len(), page.extension().is_none());
    let words = Words { n, is_reversed: false, is_digits: is_digits(page) && n > 0, is_prime };
    words.marked(&Poly::new(page.ring.domain, symbols.iter().cloned()), 0..n, places, Vec::new())
}

pub(super) fn words<'a>(page: &Page, all: impl IntoIterator<Item = &'a Word>) -> Vec<Formula> {
    all.into_iter().map(|symbols| word(page, symbols)).collect()
}

/// A matrix with all its rows, and a rule before the last `bar` columns.
pub(super) fn whole(page: &Page, rows: &Matrix, bar: usize) -> Formula {
    match rows.width() > WIDEST {
        true => matrix(words(page, rows.rows()).into_iter().map(|row| vec![row]).collect(), 0),
        false => matrix(
            rows.rows().iter().map(|row| row[..].formulas()).collect(),
            bar % rows.width().max(1),
        ),
    }
}

pub(super) fn grid(page: &Page, rows: &Matrix, bar: usize) -> Formula {
    if rows.height() <= TALLEST || page.full() {
        return whole(page, rows, bar);
    }
    let line = |index: usize| vec![word(page, &rows.rows()[index])];
    matrix(vec![line(0), line(1), vec![symbol("\\vdots")], line(rows.height() - 1)], 0)
}

/// The sum of the multiples of some words or names, without the terms whose factor is 0.
pub(super) fn multiples(factors: &[Scalar], term: impl Fn(usize) -> Formula) -> Formula {
    let multiple =
        |i: usize| if factors[i].is_one() { term(i) } else { dotted((&factors[i], term(i))) };
    sum_in_full(vectors::support(factors).into_iter().map(multiple).collect::<Vec<_>>())
}

/// `h_1 + 2h_3`, in the columns of a check matrix.
pub(super) fn of_columns(page: &Page, factors: &[Scalar], checks: &Matrix) -> Formula {
    let column = |i: usize| symbol("h").sub(i + 1).meaning(word(page, &checks.column(i)));
    let multiple = |i: usize| {
        if factors[i].is_one() {
            column(i)
        } else {
            spaced((Formula::from(&factors[i]).as_factor(), column(i)))
        }
    };
    sum_in_full(vectors::support(factors).into_iter().map(multiple).collect::<Vec<_>>())
}

/// "1st, 3rd and 4th digits".
pub(super) fn places(page: &Page, places: &[usize]) -> View {
    let ordinals: Vec<_> = places.iter().map(|place| ordinal(page, place + 1)).collect();
    view!(page, if is_digits(page) { "digits" } else { "symbols" }, count = places.len(), ordinals)
}

pub(super) fn errors(page: &Page, count: usize) -> View {
    view!(page, "errors", count, number = number(page, count))
}

/// "binary", or "over GF(4)".
pub(super) fn over_alphabet(page: &Page, field: Field) -> Option<Formula> {
    (!is_binary(page)).then(|| field.into())
}

impl LinearCode {
    /// What the matrix on this side is called, with a column for each position.
    pub(super) fn letter(&self, side: Side) -> Formula {
        symbol(match side {
            Side::Generator => "G",
            Side::Check if self.transposed => "H^T",
            Side::Check => "H",
        })
    }

    /// The matrix by its name, the way round that the question has it.
    pub(super) fn named(&self, page: &Page, side: Side, rows: &Matrix) -> Supposition {
        match side {
            Side::Check if self.transposed => {
                definition(symbol("H"), whole(page, &rows.transposed(), 0))
            }
            _ => definition(self.letter(side), grid(page, rows, 0)),
        }
    }

    pub(super) fn setting(&self, page: &Page, model: Option<&Model>) -> Option<View> {
        self.setting_with(page, model.and_then(|model| model.setup.as_ref()))
    }

    pub(super) fn setting_with(
        &self,
        page: &Page,
        setup: Option<&crate::trace::Over<crate::trace::codes::Setup>>,
    ) -> Option<View> {
        let own = |letter: &'static str| {
            if self.is_modified() { symbol(letter).sub(0) } else { symbol(letter) }
        };
        let (name, alphabet) = (own("C"), over_alphabet(page, self.alphabet));
        let checks = |rows: &Matrix| {
            let rows = if self.transposed { &rows.transposed() } else { rows };
            definition(own("H"), whole(page, rows, 0))
        };
        let source = match &self.source {
            Source::Generator(rows) => {
                let is_basis = rows.independent_rows().len() == rows.height();
                view!(
                    page,
                    "by-generator",
                    name,
                    alphabet,
                    is_basis,
                    matrix = definition(own("G"), whole(page, rows, 0))
                )
            }
            Source::Check(rows) => view!(
                page,
                "by-checks",
                name,
                alphabet,
                transposed = self.transposed,
                matrix = checks(rows)
            ),
            Source::Hamming(rows) => {
                let is_short =
                    self.source_space().ball(1) < self.space().of_length(rows.height()).size();
                view!(page, "hamming", name, alphabet, is_short, matrix = checks(rows))
            }
            Source::List(all) => {
                view!(page, "by-list", name, alphabet, words = words(page, all.rows()))
            }
            Source::Polynomials { code, .. } => {
                view!(page, "by-polynomials", name, code = source_setting(page, code, setup))
            }
        };
        let change = self.is_modified().then(|| {
            view!(page, "modified", extended = self.extended, is_both = self.extended && self.dual)
        });
        let field = page.extension().filter(|_| self.polynomials().is_none());
        Some(view!(
            page,
            "setting",
            field = field.and_then(|field| crate::present::conventions::model(page, field)),
            source,
            change
        ))
    }
}
