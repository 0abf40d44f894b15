//! The `long-division` block.

use std::ops::Range;

use super::maths;

/// A tableau. Its cells are LaTeX, and all its rows have the same length.
pub(super) struct Division {
    pub divisor: String,
    /// The quotient, the dividend, then each subtracted row and what remains.
    pub rows: Vec<Vec<String>>,
    /// Whether the cells are bare digits, to be set tight.
    pub bits: bool,
}

impl Division {
    pub fn parse(text: &str, bits: bool) -> Result<Self, String> {
        let mut lines = text.lines().map(str::trim).filter(|line| !line.is_empty());
        let divisor = lines.next().unwrap_or_default().to_owned();
        let cells = |line: &str| line.split('&').map(|cell| cell.trim().to_owned()).collect();
        let rows: Vec<Vec<String>> = lines.map(cells).collect();
        if rows.len() < 2 {
            return Err("a long division needs a divisor, a quotient and a dividend; \
                        give each a line"
                .into());
        }
        if let Some(index) = rows.iter().position(|row| row.len() != rows[0].len()) {
            return Err(format!(
                "line {} of this long division has {} cells but the quotient has {}; \
                 give every line one `&` between each two degrees",
                index + 2,
                rows[index].len(),
                rows[0].len()
            ));
        }
        Ok(Self { divisor, rows, bits })
    }

    pub fn columns(&self) -> usize {
        self.rows[0].len()
    }

    /// An estimate of a cell's width with the gap after it, in ems.
    pub fn cell_width(latex: &str) -> f32 {
        maths::width(&maths::nodes(latex)) + 0.15
    }

    /// An estimate of the whole width, in ems.
    pub fn width(&self) -> f32 {
        let widest = |column: usize| {
            self.rows.iter().map(|row| Self::cell_width(&row[column])).fold(0.0, f32::max)
        };
        Self::cell_width(&self.divisor) + 1.0 + (0..self.columns()).map(widest).sum::<f32>()
    }

    /// The columns from a row's first term to its last.
    pub fn filled(&self, row: usize) -> Range<usize> {
        let cells = &self.rows[row];
        let start = cells.iter().position(|cell| !cell.is_empty()).unwrap_or(0);
        start..cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }

    /// The columns with a rule under them: all of the quotient's, and a subtracted row's terms.
    pub fn rule_under(&self, row: usize) -> Range<usize> {
        match row {
            0 => 0..self.columns(),
            _ if row.is_multiple_of(2) => self.filled(row),
            _ => 0..0,
        }
    }

    /// A cell, with its sign spaced as a binary operator unless it starts the row.
    pub fn spaced_cell(&self, row: usize, column: usize) -> String {
        let cell = &self.rows[row][column];
        let follows_term = || self.rows[row][..column].iter().any(|cell| !cell.is_empty());
        if cell.starts_with(['+', '-']) && follows_term() {
            format!("{{}}{cell}")
        } else {
            cell.clone()
        }
    }
}
