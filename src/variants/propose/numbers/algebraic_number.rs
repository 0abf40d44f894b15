//! Proposes new givens for `minimal-polynomial` over Q.

use dashu_base::UnsignedAbs;

use crate::algebra::{Domain, Ring};
use crate::notation::Printer;
use crate::trace::numbers::AlgebraicNumber;
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Typed, Vary};

impl Vary for AlgebraicNumber {
    fn propose(&self, given: &Self::Given, dice: &mut Dice) -> Proposal {
        let element = given
            .element
            .with_integers(&mut |n| dice.integer_like(&n.clone().into()).unsigned_abs());
        vec![(
            "element",
            Typed::Text(Printer::canonical(&Ring::constants(Domain::Complex)).expr(&element)),
        )]
    }
}
