//! Row reduction, by doing the recorded operations.

use crate::algebra::{Matrix, Scalar, budget};
use crate::trace::fields::{Pivoting, RowReduction};
use crate::verify::{Checked, Within, ensure, ensure_all};

impl RowReduction {
    /// Afterwards `reduced` is the reduced row echelon form of the matrix.
    pub(crate) fn check(&self, matrix: &Matrix) -> Checked {
        self.check_stages(matrix).within("row reduction")
    }

    fn check_stages(&self, matrix: &Matrix) -> Checked {
        ensure_all!("it starts from the wrong matrix", self.matrix == *matrix)?;
        ensure(self.stages.is_sorted_by(|a, b| a.row < b.row), "the pivots are out of order")?;
        let mut current = matrix.clone();
        for (index, stage) in self.stages.iter().enumerate() {
            stage.check_and_apply(&mut current).within_nth("stage", index)?;
        }
        ensure_all!("the operations do not give `reduced`", self.reduced == current)?;
        ensure(current.pivots().is_some(), "it does not end in reduced row echelon form")
    }
}

impl Pivoting {
    fn check_and_apply(&self, matrix: &mut Matrix) -> Checked {
        let (row, column, height) = (self.row, self.column, matrix.height());
        ensure(row < height && column < matrix.width(), "the pivot is outside the matrix")?;
        if let Some(lower) = self.swap {
            ensure(row < lower && lower < height, "it swaps with no lower row")?;
            matrix.swap_rows(row, lower);
        }
        if let Some(scale) = &self.scale {
            ensure(scale.inverse().is_some(), "it scales by something that is not a unit")?;
            matrix.scale_row(row, scale);
        }
        for subtraction in &self.subtractions {
            ensure(
                subtraction.target < height && subtraction.target != row,
                "it changes no other row",
            )?;
            budget::spend(matrix.width() as u64);
            matrix.subtract_row(subtraction.target, &subtraction.factor, row);
        }
        let rows = matrix.rows();
        ensure_all!(
            "it does not make a pivot there",
            rows[row][column].is_one(),
            rows[row][..column].iter().all(Scalar::is_zero),
            rows.iter().filter(|entries| !entries[column].is_zero()).count() == 1
        )?;
        ensure(self.result.as_ref().is_none_or(|result| result == matrix), "`result` is wrong")
    }
}
