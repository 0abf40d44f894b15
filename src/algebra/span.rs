//! Goes through every combination of some independent words.

use super::vectors::{Space, Word};
use super::words::WordRing;
use super::{Domain, Matrix, Scalar, budget, limits};

/// The combinations of the independent rows of `basis`.
#[derive(Clone, Copy)]
pub(crate) struct Span<'a> {
    pub(crate) space: Space,
    pub(crate) basis: &'a Matrix,
}

fn indices(word: &[Scalar]) -> Vec<u64> {
    word.iter().map(Scalar::index).collect()
}

fn weight(word: &[u64]) -> usize {
    word.iter().filter(|symbol| **symbol != 0).count()
}

fn bits(word: &[Scalar]) -> u128 {
    word.iter().fold(0, |bits, symbol| bits << 1 | u128::from(symbol.index()))
}

impl Space {
    /// A basis of the alphabet over its prime field.
    pub(super) fn prime_basis(self) -> impl Iterator<Item = Scalar> + Clone {
        let p = self.ring().characteristic();
        (0..self.q().ilog(p.into())).filter_map(move |digit| self.domain.element(p.pow(digit)))
    }

    pub(super) fn ring(self) -> &'static WordRing {
        match self.domain {
            Domain::Words(ring) => ring,
            _ => unreachable!("an alphabet is a finite field"),
        }
    }
}

impl Span<'_> {
    pub(crate) fn messages(self) -> Space {
        self.space.of_length(self.basis.height())
    }

    pub(crate) fn count(self) -> usize {
        self.messages().count()
    }

    /// Whether there are few enough words for a computer to go through.
    pub(crate) fn is_searchable(self) -> bool {
        self.count() <= limits::SEARCHED_WORDS
    }

    /// The words, in the counting order of their messages.
    pub(crate) fn words(self) -> impl Iterator<Item = Word> {
        self.messages().words().map(move |message| self.space.combination(&message, self.basis))
    }

    /// How many words have each weight, from 0 to the length.
    pub(crate) fn weight_counts(self) -> Vec<usize> {
        let (mut counts, rows) = (vec![0; self.space.length + 1], self.basis.rows());
        counts[0] = 1;
        // Multiples of a word weigh the same, so only messages that start with 1 are weighed.
        for (first, row) in rows.iter().enumerate() {
            for (weight, count) in self.weigh(row, &rows[first + 1..]).into_iter().enumerate() {
                counts[weight] += count * (self.space.q() - 1) as usize;
            }
        }
        counts
    }

    /// How many words lie at each distance from `word`.
    pub(crate) fn distance_counts(self, word: &[Scalar]) -> Vec<usize> {
        self.weigh(word, self.basis.rows())
    }

    /// The sums of `word` and a word of the span that have this weight.
    pub(crate) fn coset_words(self, word: &[Scalar], wanted: usize) -> Vec<Word> {
        let mut found = Vec::new();
        self.walk(word, self.basis.rows(), |sum| {
            if weight(sum) == wanted {
                budget::spend(100 * sum.len() as u64);
                found.push(sum.iter().filter_map(|&i| self.space.domain.element(i)).collect());
            }
        });
        found
    }

    /// How many sums of `start` and a combination of the rows have each weight.
    fn weigh(self, start: &[Scalar], rows: &[Word]) -> Vec<usize> {
        let mut counts = vec![0; self.space.length + 1];
        if self.space.q() > 2 || self.space.length > u128::BITS as usize {
            self.walk(start, rows, |word| counts[weight(word)] += 1);
            return counts;
        }
        let total = self.space.of_length(rows.len()).count();
        budget::spend((total as u64).saturating_mul(4));
        let (mut word, rows) = (bits(start), rows.iter().map(|row| bits(row)).collect::<Vec<_>>());
        counts[word.count_ones() as usize] += 1;
        for step in 1..total {
            word ^= rows[step.trailing_zeros() as usize];
            counts[word.count_ones() as usize] += 1;
        }
        counts
    }

    /// Visits `start` plus each combination of the rows. They come in the order of a Gray code, so
    /// that each costs one addition.
    fn walk(self, start: &[Scalar], rows: &[Word], mut visit: impl FnMut(&[u64])) {
        let (ring, mut word) = (self.space.ring(), indices(start));
        let multiples = |row| self.space.prime_basis().map(move |c| (c, row));
        let steps = rows.iter().flat_map(multiples);
        let steps: Vec<_> =
            steps.map(|(c, row)| indices(&super::vectors::scaled(&c, row))).collect();
        let p = ring.characteristic();
        visit(&word);
        for mut count in 1..self.space.of_length(rows.len()).count() as u64 {
            let mut place = 0;
            while count.is_multiple_of(p) {
                (count, place) = (count / p, place + 1);
            }
            ring.add_multiple(&mut word, 1, &steps[place]);
            visit(&word);
        }
    }
}
