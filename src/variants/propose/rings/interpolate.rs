//! Proposes new givens for `interpolate`.

use crate::algebra::{Poly, Scalar};
use crate::problem::rings as given;
use crate::trace::rings::Interpolate;
use crate::variants::dice::Dice;
use crate::variants::like::height;
use crate::variants::propose::{Proposal, Typed, Vary};

impl Vary for Interpolate {
    fn propose(
        &self,
        given::Interpolate { ring, at, values }: &given::Interpolate,
        dice: &mut Dice,
    ) -> Proposal {
        let (planted, height) =
            (dice.like(&self.polynomial), height(&Poly::new(ring.domain, values.clone())));
        let blind = self.polynomial.len() == at.len() && dice.one_in(2);
        let value = |point: &Scalar| {
            if blind { dice.scalar(ring.domain, &height) } else { planted.at(point) }
        };
        vec![("values", Typed::list(ring, at.iter().map(value)))]
    }
}
