//! Checks a code's matrices: each holds an identity, and their rows are orthogonal.

use crate::algebra::{Matrix, Scalar, Space, vectors};
use crate::problem::linear::{LinearCode, Side};
use crate::trace::Over;
use crate::trace::codes::Setup;
use crate::trace::fields::RowReduction;
use crate::trace::linear::{Bases, Model, StandardForm};
use crate::verify::codes::paired;
use crate::verify::{Checked, Within, ensure, ensure_all};

/// The matrix after its reduction, if it has one.
fn after<'a>(reduction: &'a Option<RowReduction>, matrix: &'a Matrix) -> Checked<&'a Matrix> {
    reduction.as_ref().map_or(Ok(matrix), |work| work.check(matrix).map(|()| &work.reduced))
}

impl Bases {
    fn check(&self, space: Space, rows: &Matrix) -> Checked {
        ensure_all!("it starts from the wrong rows", self.rows == *rows)?;
        let basis = after(&self.reduction, rows)?.without_zero_rows();
        ensure_all!("the basis is not the non-zero rows", self.basis == basis)?;
        ensure(
            basis.has_identity_at(&self.pivots),
            "the pivot columns are not an identity matrix",
        )?;
        let others = self.orthogonal.rows();
        ensure(
            others.iter().all(|row| row.len() == space.length)
                && self.orthogonal.has_identity_at(&self.free(space.length)),
            "the orthogonal rows have no identity matrix in the other columns",
        )?;
        ensure(
            others.iter().all(|row| vectors::is_zero(&basis.times(space.domain, row))),
            "the rows are not orthogonal",
        )
    }
}

pub(super) fn check_setup(setup: &Option<Over<Setup>>, code: &LinearCode) -> Checked {
    let Some((setup, source)) = paired(setup, code.to_set_up(), "setup")? else { return Ok(()) };
    setup.in_ring(&source.ring())?.check(source).map(drop)
}

impl Model {
    pub(super) fn check(&self, code: &LinearCode) -> Checked {
        self.check_parts(code).within("code")
    }

    /// For a code that has a model just if it is linear.
    pub(super) fn check_if_linear<'a>(
        model: &'a Option<Self>,
        code: &LinearCode,
    ) -> Checked<Option<&'a Self>> {
        paired(model, code.k(), "code")?
            .map(|(model, _)| model.check(code).map(|()| model))
            .transpose()
    }

    fn check_parts(&self, code: &LinearCode) -> Checked {
        check_setup(&self.setup, code)?;
        let (side, mut rows) =
            code.defining_rows(Self::polynomial(self.setup.as_ref(), code).as_ref());
        let is_turned = (code.extended && side == Side::Check).then_some(());
        if let Some((bases, ())) = paired(&self.unextended, is_turned, "unextended")? {
            bases.check(code.source_space(), &rows)?;
            rows = bases.orthogonal.clone();
        }
        if code.extended {
            rows = rows.extended(code.domain());
        }
        self.bases.check(code.space(), &rows)?;
        ensure_all!("the dimension is wrong", Some(self.generator(code).height()) == code.k())
    }

    pub(super) fn holds(&self, code: &LinearCode, word: &[Scalar]) -> bool {
        word.len() == code.n() && vectors::is_zero(&self.checks(code).times(code.domain(), word))
    }

    pub(super) fn check_syndrome(
        &self,
        code: &LinearCode,
        word: &[Scalar],
        syndrome: &[Scalar],
    ) -> Checked {
        let rows = self.parity(code).rows().iter();
        let products: Vec<_> = rows.map(|row| vectors::dot(code.domain(), row, word)).collect();
        ensure_all!("the syndrome is wrong", *syndrome == *products)
    }

    /// The symbols of the codeword are the products of the message with the columns of G.
    pub(super) fn check_encoding(
        &self,
        code: &LinearCode,
        message: &[Scalar],
        codeword: &[Scalar],
    ) -> Checked {
        ensure_all!("the message has the wrong length", Some(message.len()) == code.k())?;
        let columns = code.space().columns(self.generator(code));
        let products: Vec<_> =
            columns.iter().map(|column| vectors::dot(code.domain(), message, column)).collect();
        ensure_all!("the message does not give the codeword", *codeword == *products)
    }
}

impl StandardForm {
    pub(super) fn check(&self, code: &LinearCode, model: &Model) -> Checked {
        let reduced = after(&self.reduction, model.systematic(code))?;
        let pivots = reduced.pivots().unwrap_or_default();
        let others = (0..code.n()).filter(|place| !pivots.contains(place));
        let order: Vec<_> = pivots.iter().copied().chain(others).collect();
        ensure(pivots.len() == reduced.height(), "the matrix is not reduced")?;
        ensure_all!("the pivots do not come first", self.order == order)?;
        ensure_all!(
            "the columns are not in that order",
            self.matrix == reduced.with_columns(&order)
        )
    }
}
