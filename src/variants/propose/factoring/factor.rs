//! Proposes new givens for `factor`.

use super::polynomials::{irreducible_like, proposal, relative, scaled_like};
use crate::algebra::Poly;
use crate::problem::factoring as given;
use crate::trace::factoring::Factor;
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Vary};

impl Vary for Factor {
    fn propose(&self, given::Factor { ring, f }: &given::Factor, dice: &mut Dice) -> Proposal {
        if ring.domain.has_radicals() || f.is_constant() || dice.one_in(3) {
            return proposal(ring, &relative(f, dice));
        }
        let powers: Vec<Poly> = self
            .0
            .factors
            .iter()
            .map(|old| irreducible_like(ring, &old.factor, dice).pow(old.power))
            .collect();
        proposal(ring, &scaled_like(f, Poly::product(ring.domain, &powers)))
    }
}
