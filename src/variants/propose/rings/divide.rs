//! Proposes new givens for `divide`.

use crate::algebra::Poly;
use crate::problem::rings as given;
use crate::trace::rings::{Divide, Division};
use crate::variants::dice::Dice;
use crate::variants::propose::numbers::quadratic_like;
use crate::variants::propose::{Proposal, Typed, Vary};

/// A dividend for a new divisor, with a quotient and a remainder like the old ones.
pub(super) fn dividend_like(division: &Division, divisor: &Poly, dice: &mut Dice) -> Poly {
    dice.like(&division.quotient) * divisor + dice.like(&division.remainder)
}

impl Vary for Divide {
    fn propose(
        &self,
        given::Divide { ring, f, g, .. }: &given::Divide,
        dice: &mut Dice,
    ) -> Proposal {
        if ring.is_gaussian() {
            return [("f", f), ("g", g)]
                .map(|(key, old)| (key, Typed::value(ring, &quadratic_like(old, dice))))
                .into();
        }
        let g = dice.like(g);
        let planted = self.division().remainder.is_zero() || dice.one_in(2);
        let f = if planted { dividend_like(self.division(), &g, dice) } else { dice.like(f) };
        vec![("f", Typed::value(ring, &f)), ("g", Typed::value(ring, &g))]
    }
}
