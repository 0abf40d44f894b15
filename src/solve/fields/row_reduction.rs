//! Gauss-Jordan elimination over a field.

use crate::algebra::Matrix;
use crate::trace::fields::{Pivoting, RowReduction, RowSubtraction};

/// A matrix with more entries is not written out after every pivot.
const MOST_ENTRIES: usize = 90;

pub(crate) fn row_reduction(matrix: &Matrix) -> RowReduction {
    let small = matrix.height() * matrix.width() <= MOST_ENTRIES;
    let (mut reduced, mut stages, mut row) = (matrix.clone(), Vec::new(), 0);
    for column in 0..matrix.width() {
        let Some(found) = (row..matrix.height()).find(|&i| !reduced.rows()[i][column].is_zero())
        else {
            continue;
        };
        let mut stage = pivot(&mut reduced, row, column, found);
        if stage.swap.is_some() || stage.scale.is_some() || !stage.subtractions.is_empty() {
            stage.result = small.then(|| reduced.clone());
            stages.push(stage);
        }
        row += 1;
    }
    if let Some(last) = stages.last_mut() {
        last.result = None;
    }
    RowReduction { matrix: matrix.clone(), stages, reduced }
}

/// Moves the row `found` up to `row`, and clears the rest of the column with it.
fn pivot(matrix: &mut Matrix, row: usize, column: usize, found: usize) -> Pivoting {
    matrix.swap_rows(row, found);
    let scale = matrix.rows()[row][column].inverse().filter(|scale| !scale.is_one());
    if let Some(scale) = &scale {
        matrix.scale_row(row, scale);
    }
    let mut subtractions = Vec::new();
    for target in (0..matrix.height()).filter(|&target| target != row) {
        let factor = matrix.rows()[target][column].clone();
        if !factor.is_zero() {
            matrix.subtract_row(target, &factor, row);
            subtractions.push(RowSubtraction { target, factor });
        }
    }
    Pivoting {
        row,
        column,
        swap: (found != row).then_some(found),
        scale,
        subtractions,
        result: None,
    }
}
