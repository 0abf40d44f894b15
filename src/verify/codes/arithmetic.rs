//! Calculations that several steps share.

use crate::algebra::{Poly, Ring, Scalar};
use crate::trace::codes::{Expansion, HalfEuclid};
use crate::verify::{Checked, Within, ensure, ensure_all, ensure_items};

impl Expansion {
    pub(super) fn check(&self, factors: impl Iterator<Item = Poly>) -> Checked<&Poly> {
        ensure_items(self.factors.iter().cloned(), factors, "the product has the wrong factors")?;
        ensure(
            self.partial.is_empty() || self.partial.len() + 2 == self.factors.len(),
            "a partial product is missing or extra",
        )?;
        let mut product = Poly::one(self.product.domain());
        for (index, factor) in self.factors.iter().enumerate() {
            product = product * factor;
            let partial = index.checked_sub(1).and_then(|index| self.partial.get(index));
            ensure(
                partial.is_none_or(|partial| *partial == product),
                "a partial product is wrong",
            )?;
        }
        ensure_all!("the factors do not multiply to the product", product == self.product)?;
        Ok(&self.product)
    }
}

/// Whether these are the values of a polynomial's terms. They may be left out.
pub(super) fn are_terms(terms: &[Scalar], poly: &Poly, point: &Scalar) -> bool {
    terms.is_empty()
        || terms.iter().cloned().eq(poly.terms().map(|(degree, c)| point.pow(degree) * c))
}

/// Whether a word is the values of a message at the points.
pub(super) fn are_values(word: &Poly, message: &Poly, points: &[Scalar]) -> bool {
    word.len() <= points.len()
        && points.iter().enumerate().all(|(i, point)| word.coefficient(i) == message.at(point))
}

impl HalfEuclid {
    pub(super) fn check(&self, ring: &Ring, first: &Poly, second: &Poly, below: usize) -> Checked {
        ensure_all!(
            "Euclid's algorithm starts from the wrong polynomials",
            self.first == *first,
            self.second == *second
        )?;
        ensure_all!("Euclid's algorithm stops at the wrong degree", self.below == below)?;
        let (zero, one) = (ring.zero(), ring.one());
        let (mut remainders, mut multipliers) = ([first, second], [&zero, &one]);
        for (index, round) in self.rounds.iter().enumerate() {
            let follows = &round.multiplier + &round.division.quotient * multipliers[1];
            ensure(remainders[1].len() > below, "it goes on past a remainder of low degree")
                .and(round.division.check(ring, remainders[0], remainders[1]))
                .and(ensure_all!("the multiplier is wrong", follows == *multipliers[0]))
                .within_nth("round", index)?;
            remainders = [remainders[1], &round.division.remainder];
            multipliers = [multipliers[1], &round.multiplier];
        }
        ensure(remainders[1].len() <= below, "Euclid's algorithm stops too soon")?;
        ensure_all!(
            "the result of Euclid's algorithm is not its last round",
            self.remainder == *remainders[1],
            self.multiplier == *multipliers[1]
        )
    }
}
