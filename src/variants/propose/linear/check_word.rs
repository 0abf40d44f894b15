//! Proposes new givens for `check-word`.

use super::words::{of_weight, received, spelt, symbol};
use crate::algebra::{Poly, vectors};
use crate::trace::linear::{CheckWord, Membership};
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Typed, Vary};

impl Vary for CheckWord {
    fn propose(&self, given: &Self::Given, dice: &mut Dice) -> Proposal {
        let (code, errors) = (&given.code, dice.below(2));
        match &self.test {
            Membership::Syndrome { code: model, .. } => received(code, Some(model), errors, dice),
            Membership::List { .. } => received(code, None, errors, dice),
            Membership::Division { division, .. } => {
                let factor = (0..code.k().unwrap_or(0)).map(|_| symbol(code.space(), 0, dice));
                let codeword = code.spell(
                    &(Poly::new(code.domain(), factor.collect::<Vec<_>>()) * &division.divisor),
                );
                vec![(
                    "word",
                    Typed::Text(spelt(&vectors::sum(
                        &codeword,
                        &of_weight(code.space(), errors, dice),
                    ))),
                )]
            }
        }
    }
}
