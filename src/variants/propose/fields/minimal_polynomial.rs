//! Proposes new givens for `minimal-polynomial`.

use super::element::element;
use crate::problem::fields as given;
use crate::trace::fields::MinimalPolynomial;
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Vary};

impl Vary for MinimalPolynomial {
    fn propose(&self, given: &given::MinimalPolynomial, dice: &mut Dice) -> Proposal {
        element(given.field, &given.element, dice)
    }
}
