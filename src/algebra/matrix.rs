//! Matrices over a domain.

use super::{Domain, Scalar};

/// A rectangular matrix.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Matrix {
    rows: Vec<Vec<Scalar>>,
}

impl Matrix {
    /// `None` unless the rows have one length.
    pub(crate) fn from_rows(rows: Vec<Vec<Scalar>>) -> Option<Self> {
        rows.iter().all(|row| row.len() == rows[0].len()).then_some(Self { rows })
    }

    pub(crate) fn from_fn(
        height: usize,
        width: usize,
        entry: impl Fn(usize, usize) -> Scalar,
    ) -> Self {
        super::budget::spend(40 * (height * width) as u64);
        Self { rows: (0..height).map(|i| (0..width).map(|j| entry(i, j)).collect()).collect() }
    }

    pub(crate) fn rows(&self) -> &[Vec<Scalar>] {
        &self.rows
    }

    pub(crate) fn height(&self) -> usize {
        self.rows.len()
    }

    pub(crate) fn width(&self) -> usize {
        self.rows.first().map_or(0, Vec::len)
    }

    pub(crate) fn swap_rows(&mut self, a: usize, b: usize) {
        self.rows.swap(a, b);
    }

    pub(crate) fn scale_row(&mut self, row: usize, factor: &Scalar) {
        self.rows[row].iter_mut().for_each(|entry| *entry = &*entry * factor);
    }

    /// Takes `factor` times row `source` from row `target`.
    pub(crate) fn subtract_row(&mut self, target: usize, factor: &Scalar, source: usize) {
        for column in 0..self.width() {
            if !self.rows[source][column].is_zero() {
                self.rows[target][column] =
                    &self.rows[target][column] - factor * &self.rows[source][column];
            }
        }
    }

    /// The product with a column vector.
    pub(crate) fn times(&self, domain: Domain, vector: &[Scalar]) -> Vec<Scalar> {
        let dot = |row: &Vec<Scalar>| {
            row.iter().zip(vector).fold(domain.zero(), |sum, (a, b)| sum + a * b)
        };
        self.rows.iter().map(dot).collect()
    }

    /// The pivot columns, if the matrix is in reduced row echelon form.
    pub(crate) fn pivots(&self) -> Option<Vec<usize>> {
        let leads: Vec<_> =
            self.rows.iter().map(|row| row.iter().position(|entry| !entry.is_zero())).collect();
        let pivots: Vec<usize> = leads.iter().map_while(|lead| *lead).collect();
        let clean = |(i, &j): (usize, &usize)| {
            self.rows[i][j].is_one()
                && self.rows.iter().filter(|row| !row[j].is_zero()).count() == 1
        };
        let reduced = leads[pivots.len()..].iter().all(Option::is_none)
            && pivots.is_sorted()
            && pivots.iter().enumerate().all(clean);
        reduced.then_some(pivots)
    }
}
