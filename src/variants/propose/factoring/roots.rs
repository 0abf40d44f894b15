//! Proposes new givens for `roots`.

use super::polynomials::{factor_like, proposal, relative, scaled_like};
use crate::algebra::Poly;
use crate::problem::factoring as given;
use crate::trace::factoring::Roots;
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Vary};

impl Vary for Roots {
    fn propose(&self, given::Roots { ring, f, .. }: &given::Roots, dice: &mut Dice) -> Proposal {
        let rational =
            self.roots.iter().all(|root| ring.domain.is_finite() || root.to_rational().is_some());
        let planted = match &self.multiplicities {
            _ if self.roots.is_empty() || !rational || dice.one_in(3) => {
                return proposal(ring, &relative(f, dice));
            }
            Some(known) => {
                known.linear.iter().fold(factor_like(&known.rest.monic(), dice), |product, old| {
                    product * factor_like(&old.factor, dice).pow(old.power)
                })
            }
            None => {
                let linear: Vec<Poly> =
                    self.roots.iter().take(f.len().saturating_sub(1)).map(Poly::linear).collect();
                let rest = f
                    .div_rem(&Poly::product(ring.domain, &linear))
                    .map_or(ring.one(), |(quotient, _)| quotient);
                let rest = if rest.is_constant() { rest } else { dice.like(&rest) };
                return proposal(
                    ring,
                    &linear.iter().fold(rest, |product, old| product * dice.like(old)),
                );
            }
        };
        proposal(ring, &scaled_like(f, planted))
    }
}
