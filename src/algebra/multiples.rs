//! The multiples of a polynomial as words, and complete listings of words and of error patterns.

use std::ops::ControlFlow;

use super::poly::Store;
use super::{Poly, Scalar, budget};

/// The work that may go into one listing, in the units of [`budget`].
const LISTING_WORK: u128 = 1 << 24;

/// The multiples of `generator` that have at most `n` coefficients.
#[derive(Clone, Copy)]
pub(crate) struct Multiples<'a> {
    /// Over a finite field, and of a degree from 1 to n - 1.
    pub(crate) generator: &'a Poly,
    pub(crate) n: usize,
    /// The size of the alphabet, which is the whole field or its prime field.
    pub(crate) symbols: u128,
}

/// The non-zero symbols of a word, with their positions.
pub(crate) type Pattern = [(usize, Scalar)];

impl Multiples<'_> {
    pub(crate) fn checks(self) -> usize {
        self.generator.len() - 1
    }

    /// How many there are, or the largest number if that is too many to say.
    pub(crate) fn count(self) -> u128 {
        self.symbols.saturating_pow((self.n - self.checks()) as u32)
    }

    pub(crate) fn are_few(self) -> bool {
        self.count().saturating_mul(self.n as u128 + 100) <= 4 * LISTING_WORK
    }

    /// `start` plus each multiple, beginning with `start` itself. They come in the order of a Gray
    /// code, so that each costs one addition.
    pub(crate) fn added_to(self, start: &Poly) -> impl Iterator<Item = Poly> {
        let domain = start.domain();
        let p = u128::from(domain.characteristic().expect("a code is over a finite field"));
        let digits = self.symbols.ilog(p) as usize;
        let basis: Vec<Poly> = (0..digits as u32)
            .filter_map(|digit| domain.element(p.pow(digit) as u64))
            .map(|symbol| self.generator.scaled(&symbol))
            .collect();
        let mut counter = 1..self.count();
        std::iter::successors(Some(start.clone()), move |word| {
            let (mut index, mut place) = (counter.next()?, 0);
            while index.is_multiple_of(p) {
                (index, place) = (index / p, place + 1);
            }
            Some(word + basis[place % digits].shifted(place / digits))
        })
    }

    /// The remainders of 1, x, ..., x^(n - 1).
    pub(crate) fn remainders(self) -> Vec<Poly> {
        let one = Poly::one(self.generator.domain());
        let next = |power: &Poly| Some(power.shifted(1).modulo(self.generator));
        std::iter::successors(Some(one), next).take(self.n).collect()
    }

    /// The number of patterns of `weight` non-zero symbols in `places` places, as for `count`.
    pub(crate) fn patterns(self, places: usize, weight: usize) -> u128 {
        let more = |count: u128, taken: usize| {
            let choices = (places.saturating_sub(taken) as u128) * (self.symbols - 1);
            Some(count.checked_mul(choices)? / (taken as u128 + 1))
        };
        (0..weight).try_fold(1, more).unwrap_or(u128::MAX)
    }

    /// The number of patterns of weight at most `most` that have a symbol in the top position.
    pub(crate) fn top_patterns(self, most: usize) -> u128 {
        let others = (0..most).map(|weight| self.patterns(self.n - 1, weight));
        others.fold(0, u128::saturating_add).saturating_mul(self.symbols - 1)
    }

    /// How many patterns may be listed with their remainders.
    pub(crate) fn most_patterns(self) -> u128 {
        LISTING_WORK / (self.checks() as u128 + 100)
    }

    /// Whether the multiples of this weight can be sought as two halves that are listed apart.
    pub(crate) fn can_halve(self, weight: usize) -> bool {
        self.patterns(self.n - 1, weight / 2) <= self.most_patterns()
    }

    /// Visits `start` plus each combination of exactly `weight` of the columns, with its pattern.
    pub(crate) fn sums<T>(
        self,
        start: &Poly,
        columns: &[(usize, Poly)],
        weight: usize,
        visit: &mut impl FnMut(&Poly, &Pattern) -> ControlFlow<T>,
    ) -> ControlFlow<T> {
        self.extend(start, columns, weight, &mut Vec::new(), visit)
    }

    fn extend<T>(
        self,
        sum: &Poly,
        columns: &[(usize, Poly)],
        more: usize,
        pattern: &mut Vec<(usize, Scalar)>,
        visit: &mut impl FnMut(&Poly, &Pattern) -> ControlFlow<T>,
    ) -> ControlFlow<T> {
        if more == 0 {
            budget::spend(100 + sum.len() as u64);
            return visit(sum, pattern);
        }
        for index in 0..(columns.len() + 1).saturating_sub(more) {
            let (position, column) = &columns[index];
            let symbols = sum.domain().elements().skip(1);
            for symbol in symbols.take_while(|symbol| u128::from(symbol.index()) < self.symbols) {
                let next = sum.plus_multiple(&symbol, column);
                pattern.push((*position, symbol));
                self.extend(&next, &columns[index + 1..], more - 1, pattern, visit)?;
                pattern.pop();
            }
        }
        ControlFlow::Continue(())
    }
}

impl Poly {
    /// x^n - 1.
    pub(crate) fn cycle(domain: super::Domain, n: usize) -> Self {
        Self::monomial(domain.one(), n) - Self::one(domain)
    }

    /// The number of non-zero coefficients.
    pub(crate) fn weight(&self) -> usize {
        match &self.store {
            Store::Words(words) => words.iter().filter(|word| **word != 0).count(),
            Store::Scalars(_) => self.terms().count(),
        }
    }

    /// The degree of the lowest term, or 0.
    pub(crate) fn lowest_degree(&self) -> usize {
        self.terms().next().map_or(0, |(degree, _)| degree)
    }

    /// The remainder by x^places.
    pub(crate) fn truncated(&self, places: usize) -> Self {
        Self::new(self.domain(), self.coefficients().take(places))
    }

    /// The sum with the terms of a pattern.
    pub(crate) fn plus_terms(&self, terms: &Pattern) -> Self {
        terms.iter().fold(self.clone(), |sum, (degree, c)| sum + Self::monomial(c.clone(), *degree))
    }
}
