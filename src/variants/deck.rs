//! Deals different variants of one exercise to the students who are numbered 1, 2, 3, ….
//!
//! The order depends on the seed and the exercise alone, so a longer deck starts as a shorter does.

use super::dice::Dice;
use super::search::{Changes, Pattern};

/// The search stops when this many draws in a row give no new variant, for each that is known.
const PATIENCE: usize = 6;
/// No deck is longer. With so many variants, nobody needs to be told how many more there are.
pub(super) const PLENTY: usize = 200;

pub(super) struct Deck {
    variants: Vec<Changes>,
    /// Whether the search ran dry before it had as many as were wanted.
    is_exhausted: bool,
}

impl Deck {
    /// Adds to the variants that are known, which differ, until there are as many as are wanted.
    pub(super) fn grown(
        mut variants: Vec<Changes>,
        wanted: usize,
        pattern: &Pattern,
        dice: &mut Dice,
    ) -> Self {
        let mut stale = 0;
        while variants.len() < wanted && stale < PATIENCE * variants.len() + 24 {
            let drawn = pattern.draw(dice);
            if variants.contains(&drawn) {
                stale += 1;
            } else {
                variants.push(drawn);
                stale = 0;
            }
        }
        // The original is seldom drawn, but it is better than a repeat.
        if variants.len() < wanted && !variants.contains(&Changes::new()) {
            variants.push(Changes::new());
        }
        Self { is_exhausted: variants.len() < wanted, variants }
    }

    /// How many variants were found, if they are too few.
    pub(super) fn shortage(&self) -> Option<usize> {
        self.is_exhausted.then_some(self.variants.len())
    }

    /// Each later round is shuffled, or two students who share one exercise would share others.
    pub(super) fn deal(&self, number: usize, dice_of_round: impl Fn(usize) -> Dice) -> Changes {
        let size = self.variants.len();
        let place = match ((number - 1) / size, (number - 1) % size) {
            (0, place) => place,
            (round, place) => dice_of_round(round).distinct(size, size)[place],
        };
        self.variants[place].clone()
    }
}
