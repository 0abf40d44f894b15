//! Row reduction over a field.

use crate::algebra::Matrix;
use crate::present::prelude::*;
use crate::trace::fields::{Pivoting, RowReduction};

/// The first row of an augmented matrix that says that 0 is something else.
fn absurd_row(matrix: &Matrix) -> Option<usize> {
    matrix
        .rows()
        .iter()
        .position(|row| row.iter().position(|entry| !entry.is_zero()) == Some(row.len() - 1))
}

impl RowReduction {
    /// With a rule before the last `bar` columns. An insoluble system stops at the first row that shows it.
    pub(crate) fn view(&self, page: &Page, bar: usize, is_insoluble: bool) -> View {
        let (height, width) = (self.matrix.height(), self.matrix.width());
        if height * width > if page.full() { 4200 } else { 600 } {
            return view!(page, "too-large", height, width, is_insoluble);
        }
        let is_stepwise = !page.brief()
            && (self.stages.len() == 1 || self.stages.iter().any(|stage| stage.result.is_some()));
        let (start, mut matrix, mut steps) =
            (matrix_entry(&self.matrix, &self.matrix, bar), self.matrix.clone(), Vec::new());
        for stage in &self.stages {
            if is_stepwise && is_insoluble && absurd_row(&matrix).is_some() {
                break;
            }
            stage.apply_to(&mut matrix);
            let result = stage.result.as_ref().unwrap_or(&self.reduced);
            steps.extend(is_stepwise.then(|| stage.view(page, matrix_entry(result, &matrix, bar))));
        }
        match self.stages.is_empty() {
            true => steps.push(view!(page, "already-reduced")),
            false if !is_stepwise => steps.push(view!(
                page,
                "at-once",
                reduced = matrix_entry(&self.reduced, &matrix, bar)
            )),
            false => {}
        }
        let absurd = absurd_row(&matrix).filter(|_| is_insoluble).map(|row| {
            view!(
                page,
                "insoluble",
                row = row + 1,
                claim = equation(0, &matrix.rows()[row][width - 1]).supposed()
            )
        });
        view!(page, "reduction", start, steps = sentences(steps), absurd)
    }
}

impl Pivoting {
    fn apply_to(&self, matrix: &mut Matrix) {
        self.swap.iter().for_each(|&other| matrix.swap_rows(self.row, other));
        self.scale.iter().for_each(|factor| matrix.scale_row(self.row, factor));
        self.subtractions
            .iter()
            .for_each(|step| matrix.subtract_row(step.target, &step.factor, self.row));
    }

    fn view(&self, page: &Page, result: Relation) -> View {
        let name = |row: usize| symbol("R").sub(row + 1);
        let multiple = |factor: &Scalar| {
            spaced(((!factor.is_one()).then(|| Formula::from(factor).as_factor()), name(self.row)))
        };
        let swap =
            self.swap.map(|other| pattern("# \\leftrightarrow #", (name(self.row), name(other))));
        let scale = self
            .scale
            .as_ref()
            .map(|factor| pattern("# \\to #", (name(self.row), multiple(factor))));
        let layout = if page.ring.domain.characteristic() == Some(2) {
            "# \\to # + #"
        } else {
            "# \\to # - #"
        };
        let subtractions = self.subtractions.iter().map(|step| {
            pattern(layout, (name(step.target), name(step.target), multiple(&step.factor)))
        });
        let in_order = swap.is_some() || scale.is_some();
        let operations: Vec<_> = swap.into_iter().chain(scale).chain(subtractions).collect();
        view!(page, "pivot", column = self.column + 1, in_order, operations, result)
    }
}
