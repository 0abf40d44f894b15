//! Proposes new givens for `code-bounds`.

use crate::trace::linear::CodeBounds;
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Typed, Vary};

impl Vary for CodeBounds {
    fn propose(&self, given: &Self::Given, dice: &mut Dice) -> Proposal {
        let least = given.n.saturating_sub(3).max(given.d + 1);
        vec![("n", Typed::Text((least + dice.below(7)).to_string()))]
    }
}
