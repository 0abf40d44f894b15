//! Passes between generator and check matrices.

use crate::algebra::{Matrix, Space};
use crate::problem::Refusal;
use crate::problem::linear::{LinearCode, Side};
use crate::solve::codes::setup;
use crate::solve::fields::row_reduction;
use crate::trace::Over;
use crate::trace::codes::Setup;
use crate::trace::linear::{Bases, Model, StandardForm};

/// Columns that make an identity matrix. Books put it first in G and last in H, so look there first.
fn identity(rows: &Matrix, side: Side) -> Option<Vec<usize>> {
    let (height, width) = (rows.height(), rows.width());
    let mut ends = [(0..height).collect::<Vec<_>>(), (width.checked_sub(height)?..width).collect()];
    if side == Side::Check {
        ends.reverse();
    }
    let scattered: Option<Vec<_>> =
        (0..height).map(|row| (0..width).find(|&place| rows.is_unit_column(place, row))).collect();
    // A Hamming code's H has its identity back to front. In G that would be an accident.
    let scattered = scattered.filter(|places| side == Side::Check || places.is_sorted());
    ends.into_iter().find(|places| rows.has_identity_at(places)).or(scattered)
}

/// With `in_echelon`, an identity matrix that lies anywhere else is not good enough.
fn bases(space: Space, side: Side, rows: Matrix, in_echelon: bool) -> Bases {
    let found = identity(&rows, side)
        .filter(|places| !in_echelon || rows.pivots().as_ref() == Some(places));
    let reduction = found.is_none().then(|| row_reduction(&rows));
    let basis =
        reduction.as_ref().map_or_else(|| rows.clone(), |work| work.reduced.without_zero_rows());
    let pivots = found.or_else(|| basis.pivots()).expect("the matrix is reduced");
    let orthogonal = (0..space.length).filter(|place| !pivots.contains(place)).map(|free| {
        let mut word = space.zero();
        word[free] = space.domain.one();
        pivots.iter().zip(basis.rows()).for_each(|(&pivot, row)| word[pivot] = -&row[free]);
        word
    });
    Bases { orthogonal: Matrix::of_words(orthogonal), rows, reduction, basis, pivots }
}

pub(super) fn set_up(code: &LinearCode) -> Result<Option<Over<Setup>>, Refusal> {
    code.to_set_up().map(|source| Ok(Over::new(&source.ring(), setup(source)?))).transpose()
}

/// For a linear code. `is_standard` says that the question goes on to a standard form.
pub(super) fn model(code: &LinearCode, is_standard: bool) -> Result<Model, Refusal> {
    let setup = set_up(code)?;
    let (side, rows) = code.defining_rows(Model::polynomial(setup.as_ref(), code).as_ref());
    let unextended = (code.extended && side == Side::Check)
        .then(|| bases(code.source_space(), side, rows.clone(), false));
    let rows = match &unextended {
        Some(bases) => bases.orthogonal.extended(code.domain()),
        None if code.extended => rows.extended(code.domain()),
        None => rows,
    };
    let side = if code.extended { Side::Generator } else { side };
    let bases = bases(code.space(), side, rows, is_standard && code.side() == Side::Generator);
    Ok(Model { setup, unextended, bases })
}

pub(super) fn standard_form(code: &LinearCode, model: &Model) -> StandardForm {
    let generator = model.systematic(code);
    let reduction = generator.pivots().is_none().then(|| row_reduction(generator));
    let reduced = reduction.as_ref().map_or(generator, |work| &work.reduced);
    let mut order = reduced.pivots().expect("the matrix is reduced");
    order.extend((0..code.n()).filter(|place| !order.contains(place)).collect::<Vec<_>>());
    StandardForm { matrix: reduced.with_columns(&order), reduction, order }
}
