//! Proposes new givens for `power-table`.

use super::element::of_same_order;
use crate::algebra::Ring;
use crate::problem::fields as given;
use crate::trace::fields::PowerTable;
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Typed, Vary};

impl Vary for PowerTable {
    fn propose(
        &self,
        given::PowerTable { field, base, .. }: &given::PowerTable,
        dice: &mut Dice,
    ) -> Proposal {
        vec![(
            "base",
            Typed::value(
                &Ring::constants(field.domain()),
                &of_same_order(*field, base, dice).into(),
            ),
        )]
    }
}
