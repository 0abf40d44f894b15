//! Proposes new givens for `encode`.

use super::words::{random_word, typed};
use crate::problem::codes as given;
use crate::trace::codes::Encode;
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Vary};

impl Vary for Encode {
    fn propose(&self, given::Encode { code, .. }: &given::Encode, dice: &mut Dice) -> Proposal {
        // A short message has a short division, so the degree is kept unless that leaves no choice.
        let len = if self.message.len() > 3 { self.message.len() } else { code.k };
        vec![(
            "message",
            typed(code, code.spell_message(&random_word(code, len, dice)).into_iter().map(Some)),
        )]
    }
}
