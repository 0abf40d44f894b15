//! Calculations that several steps share.

use crate::algebra::{Poly, Ring, Scalar};
use crate::trace::codes::{Expansion, HalfEuclid, Substitution};
use crate::verify::{Checked, Within, ensure};

impl Expansion {
    pub(super) fn check(&self, factors: impl Iterator<Item = Poly>) -> Checked<&Poly> {
        ensure(self.factors.iter().cloned().eq(factors), "the product has the wrong factors")?;
        let shown = Self::partial_products(self.factors.len());
        ensure(self.partial.len() == shown, "a partial product is missing or extra")?;
        let mut product = Poly::one(self.product.domain());
        for (index, factor) in self.factors.iter().enumerate() {
            product = product * factor;
            let partial = index.checked_sub(1).and_then(|index| self.partial.get(index));
            ensure(
                partial.is_none_or(|partial| *partial == product),
                "a partial product is wrong",
            )?;
        }
        ensure(product == self.product, "the factors do not multiply to the product")?;
        Ok(&self.product)
    }
}

/// Whether these are the values of a polynomial's terms, or none if it has too many.
pub(super) fn are_terms(terms: &[Scalar], poly: &Poly, point: &Scalar) -> bool {
    let shown = poly.terms().filter(|_| !terms.is_empty());
    terms.is_empty() != (1..=Substitution::MOST_TERMS).contains(&poly.weight())
        && terms.iter().cloned().eq(shown.map(|(degree, c)| point.pow(degree) * c))
}

/// Whether a word is the values of a message at the points.
pub(super) fn are_values(word: &Poly, message: &Poly, points: &[Scalar]) -> bool {
    word.len() <= points.len()
        && points.iter().enumerate().all(|(i, point)| word.coefficient(i) == message.at(point))
}

impl HalfEuclid {
    pub(super) fn check(&self, ring: &Ring, first: &Poly, second: &Poly, below: usize) -> Checked {
        ensure(
            self.first == *first && self.second == *second,
            "Euclid's algorithm starts from the wrong polynomials",
        )?;
        ensure(self.below == below, "Euclid's algorithm stops at the wrong degree")?;
        let (zero, one) = (ring.zero(), ring.one());
        let (mut remainders, mut multipliers) = ([first, second], [&zero, &one]);
        for (index, round) in self.rounds.iter().enumerate() {
            let follows = &round.multiplier + &round.division.quotient * multipliers[1];
            ensure(remainders[1].len() > below, "it goes on past a remainder of low degree")
                .and(round.division.check(ring, remainders[0], remainders[1]))
                .and(ensure(follows == *multipliers[0], "the multiplier is wrong"))
                .within_nth("round", index)?;
            remainders = [remainders[1], &round.division.remainder];
            multipliers = [multipliers[1], &round.multiplier];
        }
        ensure(remainders[1].len() <= below, "Euclid's algorithm stops too soon")?;
        ensure(
            self.remainder == *remainders[1] && self.multiplier == *multipliers[1],
            "the result of Euclid's algorithm is not its last round",
        )
    }
}
