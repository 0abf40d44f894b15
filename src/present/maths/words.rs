//! Prints the words of a code, in its order and its alphabet.

use std::ops::Range;

use super::{Formula, matrix, symbol};
use crate::algebra::Poly;
use crate::notation::Notation;

/// A run of more digits than this is written in groups.
const LONGEST_RUN: usize = 8;
/// The first of these sizes that divides the length is taken, or else the first.
const GROUPS: [usize; 3] = [5, 8, 4];

/// How a code's words are written. A word is a polynomial, with the symbol at position i at x^i.
#[derive(Clone, Copy)]
pub(crate) struct Words {
    pub(crate) n: usize,
    /// Whether the highest position is on the left.
    pub(crate) is_reversed: bool,
    /// Whether a word is a run of decimal digits, and not a tuple.
    pub(crate) is_digits: bool,
    /// Whether the symbols are in the prime field, and so are numbers in any notation.
    pub(crate) is_prime: bool,
}

impl Words {
    /// Symbols of the alphabet, or a polynomial with them for its coefficients.
    pub(crate) fn spelt(self, formula: impl Into<Formula>) -> Formula {
        let formula = formula.into();
        if self.is_prime { formula.in_notation(Notation::Polynomial) } else { formula }
    }

    pub(crate) fn word(self, word: &Poly) -> Formula {
        self.marked(word, 0..self.n, Vec::new(), Vec::new())
    }

    /// Some positions of a word, with the `changed` ones picked out and a `?` for the `erased`.
    pub(crate) fn marked(
        self,
        word: &Poly,
        positions: Range<usize>,
        changed: Vec<usize>,
        erased: Vec<usize>,
    ) -> Formula {
        let (same, positions) = (word.clone(), self.in_order(positions));
        self.spelt(Formula::from(word).printed_by(move |ink| {
            if ink.without_names {
                return ink.printer().poly(&same);
            }
            let symbol = |position: &usize| match ink.printer().scalar(&same.coefficient(*position))
            {
                _ if erased.contains(position) => "{?}".to_owned(),
                symbol if changed.contains(position) => format!("\\changed{{{symbol}}}"),
                symbol => symbol,
            };
            let symbols: Vec<String> = positions.iter().map(symbol).collect();
            let group = GROUPS.into_iter().find(|size| symbols.len().is_multiple_of(*size));
            let groups = symbols.chunks(group.unwrap_or(GROUPS[0])).map(<[String]>::concat);
            match symbols.len() {
                _ if !self.is_digits => format!("({})", symbols.join(", ")),
                ..=LONGEST_RUN => symbols.concat(),
                _ => groups.collect::<Vec<_>>().join("\\;"),
            }
        }))
    }

    /// The matrix whose rows are these words. `most` columns are kept, with dots before the last.
    pub(crate) fn matrix<'a>(
        self,
        rows: impl IntoIterator<Item = &'a Poly>,
        most: usize,
    ) -> Formula {
        let mut columns: Vec<_> = self.in_order(0..self.n).into_iter().map(Some).collect();
        if (2..self.n.saturating_sub(1)).contains(&most) {
            columns.splice(most - 1..self.n - 1, [None]);
        }
        let line = |row: &Poly| {
            columns
                .iter()
                .map(|column| column.map_or(symbol("\\cdots"), |i| row.coefficient(i).into()))
                .collect()
        };
        self.spelt(matrix(rows.into_iter().map(line).collect(), 0))
    }

    /// From left to right.
    pub(crate) fn in_order<T>(self, items: impl IntoIterator<Item = T>) -> Vec<T> {
        let mut items: Vec<_> = items.into_iter().collect();
        if self.is_reversed {
            items.reverse();
        }
        items
    }
}
