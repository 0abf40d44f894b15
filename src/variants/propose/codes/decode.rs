//! Proposes new givens for `decode`.

use super::words::{random_word, symbol, typed};
use crate::algebra::Poly;
use crate::problem::codes::{self as given, Code};
use crate::trace::codes::{Decode, Outcome};
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Vary};

impl Vary for Decode {
    fn propose(&self, given: &given::Decode, dice: &mut Dice) -> Proposal {
        let code = &given.code;
        let message = random_word(code, code.k, dice);
        let codeword = match (&self.code.generator, code.points()) {
            (Some(generator), _) => message * generator,
            (None, points) => Poly::new(
                code.domain(),
                points.into_iter().flatten().map(|point| message.at(point)),
            ),
        };
        let error = match &self.outcome {
            Outcome::Decoded { error, .. } if given.burst.is_some() => shifted(code, error, dice),
            Outcome::Decoded { positions, .. } => scattered(given, positions.len(), dice),
            // In a cyclic code, a shift of a word fails just as the word does.
            Outcome::NotACodeword { .. } | Outcome::Undecodable { .. } => match dice.below(3) {
                0 => random_word(code, code.n, dice),
                1 => shifted(code, &self.received, dice),
                _ => self.received.clone(),
            },
        };
        let erased = Poly::new(
            code.domain(),
            (0..code.n).map(|at| code.domain().integer(u8::from(given.erasures.contains(&at)))),
        );
        let symbols =
            code.spell_word(&(codeword + error)).into_iter().zip(code.spell_word(&erased));
        vec![(
            "word",
            typed(code, symbols.map(|(symbol, erased)| erased.is_zero().then_some(symbol))),
        )]
    }
}

/// Errors at this many positions that are not erased.
fn scattered(given: &given::Decode, count: usize, dice: &mut Dice) -> Poly {
    let code = &given.code;
    let open: Vec<usize> =
        (0..code.n).filter(|position| !given.erasures.contains(position)).collect();
    let chosen = dice.distinct(count, open.len());
    chosen.into_iter().fold(Poly::zero(code.domain()), |error, index| {
        error + Poly::monomial(symbol(code, 1, dice), open[index])
    })
}

fn shifted(code: &Code, word: &Poly, dice: &mut Dice) -> Poly {
    word.shifted(dice.below(code.n)).modulo(&code.cycle()).scaled(&symbol(code, 1, dice))
}
