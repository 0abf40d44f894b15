//! Proposes new givens for `order`.

use super::element::element;
use crate::problem::fields as given;
use crate::trace::fields::Order;
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Vary};

impl Vary for Order {
    fn propose(&self, given: &given::Order, dice: &mut Dice) -> Proposal {
        element(given.field, &given.element, dice)
    }
}
