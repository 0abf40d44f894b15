//! Proposes new givens for `conjugates`.

use super::element::element;
use crate::problem::fields as given;
use crate::trace::fields::Conjugates;
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Vary};

impl Vary for Conjugates {
    fn propose(&self, given: &given::Conjugates, dice: &mut Dice) -> Proposal {
        element(given.field, &given.element, dice)
    }
}
