//! Proposes new givens for `crt`.

use crate::algebra::{Poly, Ring};
use crate::problem::rings as given;
use crate::trace::rings::Crt;
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Typed, Vary};

/// How often one modulus divides another, which makes a congruence plainly idle or impossible.
fn multiples(ring: &Ring, moduli: &[Poly]) -> usize {
    let pairs = moduli.iter().flat_map(|a| moduli.iter().map(move |b| (a, b)));
    pairs.filter(|(a, b)| ring.div_rem(a, b).is_some_and(|(_, rest)| rest.is_zero())).count()
}

impl Vary for Crt {
    fn propose(
        &self,
        given::Crt { ring, residues, moduli, .. }: &given::Crt,
        dice: &mut Dice,
    ) -> Proposal {
        let (same_moduli, model) = (dice.one_in(3), multiples(ring, moduli));
        let draw =
            |dice: &mut Dice| moduli.iter().map(|modulus| dice.like(modulus)).collect::<Vec<_>>();
        let new = (!same_moduli).then(|| dice.suiting(draw, |new| multiples(ring, new) == model));
        let moduli = new.flatten().unwrap_or_else(|| moduli.clone());
        let planted = self
            .solution()
            .filter(|_| dice.one_in(2))
            .map(|(_, modulus)| dice.like(modulus) + dice.like(modulus));
        let residue = |(old, modulus): (&Poly, &Poly)| {
            let new = planted.clone().unwrap_or_else(|| {
                dice.like(old) + if ring.is_integers() { dice.like(modulus) } else { ring.zero() }
            });
            ring.div_rem(&new, modulus).map_or(new, |(_, remainder)| remainder)
        };
        let residues: Vec<Poly> = residues.iter().zip(&moduli).map(residue).collect();
        vec![("residues", Typed::list(ring, residues)), ("moduli", Typed::list(ring, moduli))]
    }
}
