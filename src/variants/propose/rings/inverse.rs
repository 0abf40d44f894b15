//! Proposes new givens for `inverse`.

use crate::problem::rings as given;
use crate::trace::rings::Inverse;
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Typed, Vary};

impl Vary for Inverse {
    fn propose(
        &self,
        given::Inverse { ring, f, .. }: &given::Inverse,
        dice: &mut Dice,
    ) -> Proposal {
        // A multiple of a non-unit is a non-unit, however rare those are.
        let multiple = self.inverse.is_none() && ring.is_finite() && dice.one_in(2);
        let new = if multiple { ring.multiply(f, &dice.like(f)) } else { dice.like(f) };
        vec![("f", Typed::value(ring, &new))]
    }
}
