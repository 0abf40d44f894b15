//! Proposes new givens for `congruence`.

use super::divide::dividend_like;
use super::euclid::pair_like;
use crate::algebra::Poly;
use crate::problem::rings as given;
use crate::trace::rings::Congruence;
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Typed, Vary};

impl Vary for Congruence {
    fn propose(
        &self,
        given::Congruence { ring, g: old, m: old_modulus, .. }: &given::Congruence,
        dice: &mut Dice,
    ) -> Proposal {
        let (euclid, test) = match self {
            Self::Solved { bezout, test, .. } => (&bezout.euclid, test),
            Self::Insoluble { euclid, test } => (&**euclid, test),
            Self::AtSight { f, g, m, gcd, .. } => (
                &crate::solve::rings::euclid(ring, f, m),
                &crate::solve::rings::plain_division(ring, g, gcd),
            ),
        };
        let (f, m) = pair_like(ring, euclid, dice);
        let gcd = crate::solve::rings::euclid(ring, &f, &m).gcd;
        let g = if gcd.is_one() || dice.one_in(3) {
            dice.like(old)
        } else {
            dividend_like(test, &gcd, dice)
        };
        // A right side that was reduced stays so, and does not become 0.
        let reduced = ring.div_rem(&g, &m).map(|(_, rest)| rest).filter(|rest| !rest.is_zero());
        let is_small = |g: &Poly, m: &Poly| ring.compare_sizes(g, m).is_lt();
        let g = match is_small(old, old_modulus) && !is_small(&g, &m) {
            true => reduced.unwrap_or(gcd),
            false => g,
        };
        vec![
            ("f", Typed::value(ring, &f)),
            ("g", Typed::value(ring, &g)),
            ("m", Typed::value(ring, &m)),
        ]
    }
}
