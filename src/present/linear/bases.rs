//! From the rows that define a code to its generator and check matrices.

use super::linear_code::{grid, is_binary, multiples, of_columns, vector, word, words};
use crate::algebra::{Matrix, vectors};
use crate::present::codes::source_generator;
use crate::present::prelude::*;
use crate::problem::linear::{LinearCode, Side, Source};
use crate::trace::linear::{Bases, Model, StandardForm};

/// How far the work on the matrices must go.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Reach {
    /// The rows that define the code.
    Rows,
    /// Independent rows.
    Basis,
    /// The matrix of the other side too.
    Both,
}

impl Reach {
    /// What it takes to have independent rows on this side.
    pub(super) fn of(code: &LinearCode, model: &Model, side: Side) -> Self {
        match code.side() == side {
            true if model.bases.rows.height() == model.bases.basis.height() => Self::Rows,
            true => Self::Basis,
            false => Self::Both,
        }
    }
}

fn numbered(places: &[usize]) -> Vec<usize> {
    places.iter().map(|place| place + 1).collect()
}

impl Model {
    pub(super) fn view(
        &self,
        page: &Page,
        code: &LinearCode,
        reach: Reach,
        standard: Option<&StandardForm>,
    ) -> View {
        let (side, bases) = (code.side(), &self.bases);
        let subject = || (bases.rows.clone(), bases.basis.clone(), side);
        let rows = page
            .earlier("defining rows", (bases.rows.clone(), side))
            .is_none()
            .then(|| self.rows_view(page, code));
        let basis = (reach >= Reach::Basis).then(|| match page.earlier("basis", subject()) {
            Some(place) if bases.reduction.is_some() && bases.basis.height() > 0 => {
                view!(
                    page,
                    "basis-cited",
                    place,
                    letter = code.letter(side),
                    basis = grid(page, &bases.basis, 0)
                )
            }
            _ => bases.basis_view(page, &code.letter(side)),
        });
        let other =
            (reach == Reach::Both).then(|| match page.earlier("orthogonal rows", subject()) {
                Some(place) if bases.orthogonal.height() > 0 => (
                    Some(view!(
                        page,
                        "cited",
                        place,
                        matrix = code.named(page, side.other(), &bases.orthogonal)
                    )),
                    true,
                ),
                _ => (
                    Some(bases.other_view(
                        page,
                        code.n(),
                        side,
                        code.letter(side.other()),
                        standard.is_some() && side == Side::Generator,
                    )),
                    false,
                ),
            });
        let (other, is_cited) = other.unwrap_or_default();
        let standard = standard.map(|form| form.view(page, self.systematic(code)));
        let (before, after) =
            if side == Side::Generator { (standard, None) } else { (None, standard) };
        view!(
            page,
            "model",
            rows,
            basis = basis.filter(|_| !is_cited && (other.is_none() || bases.reduction.is_some())),
            before,
            other,
            after
        )
    }

    fn rows_view(&self, page: &Page, code: &LinearCode) -> View {
        let generator = code
            .to_set_up()
            .zip(self.setup.as_ref())
            .map(|(source, setup)| source_generator(page, source, setup));
        let (_, rows) = code.defining_rows(Self::polynomial(self.setup.as_ref(), code).as_ref());
        let name = if code.is_modified() { symbol("G_0") } else { symbol("G") };
        let matrix = definition(&name, grid(page, &rows, 0));
        let source = match &code.source {
            _ if rows.height() == 0 => None,
            Source::Polynomials { code, .. } if code.points().is_some() => {
                Some(view!(page, "of-values", matrix))
            }
            Source::Polynomials { systematic, .. } => {
                Some(view!(page, "of-multiples", systematic, matrix))
            }
            Source::List(_) => {
                Some(view!(page, "of-list", basis = words(page, rows.rows()), matrix))
            }
            _ => self.unextended.as_ref().map(|bases| {
                let other = bases.other_view(page, code.n() - 1, Side::Check, name, false);
                view!(page, "unextended", basis = bases.basis_view(page, &symbol("H_0")), other)
            }),
        };
        let side = code.side();
        let change = (code.is_modified() && self.bases.rows.height() > 0).then(|| {
            let matrix = definition(code.letter(side), grid(page, &self.bases.rows, 0));
            view!(page, "changed", extended = code.extended, dual = code.dual, matrix)
        });
        view!(page, "rows", generator, source, change)
    }

    /// The syndrome of `y`, as a sum of columns or row by row.
    pub(super) fn syndrome_view(
        &self,
        page: &Page,
        code: &LinearCode,
        y: &[Scalar],
        syndrome: &[Scalar],
    ) -> View {
        let (checks, value) = (self.parity(code), vector(page, syndrome));
        let name = symbol(if code.transposed { "yH" } else { "yH^T" }).meaning(&value);
        let is_short = (1..=12).contains(&vectors::weight(y)) && checks.height() > 0;
        let columns = is_short.then(|| of_columns(page, y, checks));
        let written = is_short.then(|| multiples(y, |place| vector(page, &checks.column(place))));
        let sides = chain((symbol("s").meaning(&value), name, columns, written, value)).display();
        view!(
            page,
            "syndrome",
            letter = code.letter(Side::Check),
            word = definition(symbol("y"), word(page, y)),
            sides
        )
    }
}

impl Bases {
    fn basis_view(&self, page: &Page, letter: &Formula) -> View {
        let (rank, dropped) = (self.basis.height(), self.rows.height() - self.basis.height());
        let Some(reduction) = &self.reduction else {
            let heading = if rank == 0 { "no-rows" } else { "has-identity" };
            return view!(
                page,
                heading,
                letter,
                rank,
                columns = list(with_dots(numbered(&self.pivots).formulas(), 12, 3))
            );
        };
        let basis = (dropped > 0 && rank > 0).then(|| grid(page, &self.basis, 0));
        view!(
            page,
            "reduced",
            letter,
            arithmetic = arithmetic(page),
            work = reduction.view(page, 0, false),
            rank,
            dropped,
            basis
        )
    }

    fn other_view(
        &self,
        page: &Page,
        n: usize,
        side: Side,
        letter: Formula,
        is_standard: bool,
    ) -> View {
        let (rank, free, is_check) = (self.pivots.len(), self.free(n), side == Side::Generator);
        if free.is_empty() {
            return view!(page, if is_check { "no-checks" } else { "no-generator" });
        }
        let shown = |rows: &Matrix, bar| definition(&letter, grid(page, rows, bar));
        if rank == 0 {
            return view!(page, "all-free", matrix = shown(&self.orthogonal, 0));
        }
        let block = definition(symbol("A"), grid(page, &self.basis.with_columns(&free), 0));
        let sign = (page.ring.domain.characteristic() == Some(2))
            .then(|| view!(page, "no-sign", is_binary = is_binary(page)));
        let kind = view!(page, if is_check { "check-matrix" } else { "generator-matrix" });
        if self.pivots.iter().copied().eq(0..rank) {
            return view!(
                page,
                "identity-first",
                is_reduced = self.reduction.is_some(),
                block,
                kind,
                sign,
                matrix = shown(&self.orthogonal, free.len())
            );
        }
        if self.pivots.iter().copied().eq(free.len()..n) {
            return view!(
                page,
                "identity-last",
                block,
                kind,
                sign,
                matrix = shown(&self.orthogonal, rank)
            );
        }
        let order = [&self.pivots[..], &free].concat();
        let swapped = grid(page, &self.orthogonal.with_columns(&order), free.len());
        view!(
            page,
            "identity-scattered",
            is_standard,
            order = list(with_dots(numbered(&order).formulas(), 24, 6)),
            block,
            kind,
            sign,
            swapped,
            matrix = shown(&self.orthogonal, 0)
        )
    }
}

impl StandardForm {
    fn view(&self, page: &Page, generator: &Matrix) -> View {
        if generator.height() == 0 {
            return view!(page, "no-standard-form");
        }
        let work = self.reduction.as_ref().map(|reduction| reduction.view(page, 0, false));
        view!(page, "standard-form", work, order = self.new_order(), matrix = self.formula(page))
    }

    pub(super) fn formula(&self, page: &Page) -> Formula {
        grid(page, &self.matrix, self.matrix.width() - self.matrix.height())
    }

    /// The order of the columns, if any have been swapped.
    pub(super) fn new_order(&self) -> Option<Formula> {
        (!self.order.is_sorted()).then(|| list(numbered(&self.order)))
    }
}
