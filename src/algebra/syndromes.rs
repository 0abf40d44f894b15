//! The error patterns that have a given syndrome, and the least weight in every coset.

use std::ops::ControlFlow::{self, Break, Continue};

use foldhash::{HashMap, HashMapExt};

use super::vectors::{self, Space, Word};
use super::{Matrix, Poly, Scalar, budget, limits};

/// The non-zero symbols of a word, with their places in ascending order.
type Pattern = Vec<(usize, Scalar)>;

/// The columns of a check matrix. Each is kept as a polynomial, since those add and hash quickly.
pub(crate) struct Columns {
    space: Space,
    columns: Vec<Poly>,
}

impl Columns {
    pub(crate) fn new(space: Space, check: &Matrix) -> Self {
        let columns = space.columns(check).into_iter();
        Self { space, columns: columns.map(|column| Poly::new(space.domain, column)).collect() }
    }

    /// Whether the patterns of this weight are few enough to be sought in two halves.
    pub(crate) fn can_search(&self, weight: usize) -> bool {
        let count = |weight| self.space.sphere(weight);
        count(weight / 2) <= (limits::SEARCHED_WORDS / 4).into()
            && count(weight.div_ceil(2))
                <= (limits::SEARCHED_WORDS + limits::SEARCHED_WORDS / 4).into()
    }

    /// The words of this weight that have the syndrome, or the first `most` of them.
    pub(crate) fn patterns(&self, syndrome: &[Scalar], weight: usize, most: usize) -> Vec<Word> {
        let (zero, mut tails) = (Poly::zero(self.space.domain), HashMap::<_, Vec<_>>::new());
        let target = Poly::new(self.space.domain, syndrome.iter().cloned());
        let _ = self.sums(&zero, weight / 2, &mut Vec::new(), &mut |sum, tail| {
            budget::spend(300);
            tails.entry(&target - sum).or_default().push(tail.clone());
            Continue(())
        });
        let mut found = Vec::new();
        let _ = self.sums(&zero, weight.div_ceil(2), &mut Vec::new(), &mut |sum, head| {
            let end = head.last().map(|(place, _)| *place);
            for tail in tails.get(sum).into_iter().flatten() {
                budget::spend(5);
                if tail.first().is_none_or(|(place, _)| Some(*place) > end) {
                    let mut word = self.space.zero();
                    head.iter().chain(tail).for_each(|(place, c)| word[*place] = c.clone());
                    found.push(word);
                }
                if found.len() == most {
                    return Break(());
                }
            }
            Continue(())
        });
        found
    }

    /// Visits each way to add multiples of `more` later columns to those of the pattern.
    fn sums(
        &self,
        sum: &Poly,
        more: usize,
        pattern: &mut Pattern,
        visit: &mut impl FnMut(&Poly, &Pattern) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        if more == 0 {
            budget::spend(100);
            return visit(sum, pattern);
        }
        let first = pattern.last().map_or(0, |(place, _)| place + 1);
        for place in first..(self.columns.len() + 1).saturating_sub(more) {
            for symbol in self.space.domain.elements().skip(1) {
                let next = sum.plus_multiple(&symbol, &self.columns[place]);
                pattern.push((place, symbol));
                self.sums(&next, more - 1, pattern, visit)?;
                pattern.pop();
            }
        }
        Continue(())
    }
}

impl Space {
    /// Every word of this weight.
    pub(crate) fn of_weight(self, weight: usize) -> Vec<Word> {
        Columns::new(self, &Matrix::of_words([])).patterns(&[], weight, usize::MAX)
    }

    /// For each word in counting order, the fewest `steps` whose multiples lead to it from one of
    /// the `sources`. The steps must span the space, whose words must be few enough to search.
    pub(crate) fn fewest_steps(self, sources: &[Word], steps: &[Word]) -> Vec<u8> {
        let mut fewest = vec![u8::MAX; self.count()];
        sources.iter().for_each(|source| fewest[self.number(source)] = 0);
        let doublings = (self.ring().characteristic() - 1).ilog2() + 1;
        for step in steps {
            // This becomes the least value on each line in the step's direction.
            let mut least = fewest.clone();
            for symbol in self.prime_basis() {
                let mut jump = vectors::scaled(&symbol, step);
                for _ in 0..doublings {
                    self.lower_by_jump(&mut least, &jump);
                    jump = vectors::sum(&jump, &jump);
                }
            }
            fewest
                .iter_mut()
                .zip(least)
                .for_each(|(old, new)| *old = new.saturating_add(1).min(*old));
        }
        fewest
    }

    /// Lowers the value at each word to the value at that word plus `jump`.
    fn lower_by_jump(self, values: &mut [u8], jump: &[Scalar]) {
        budget::spend(values.len() as u64);
        let (left, right) = jump.split_at(self.length / 2);
        let (rows, columns) = (self.translations(left), self.translations(right));
        for (row, moved_row) in rows.into_iter().enumerate() {
            let (here, there) = (row * columns.len(), moved_row * columns.len());
            for (column, moved) in columns.iter().enumerate() {
                values[here + column] = values[here + column].min(values[there + moved]);
            }
        }
    }

    /// The number of w + `jump` for each word w of the jump's length, in counting order.
    fn translations(self, jump: &[Scalar]) -> Vec<usize> {
        jump.iter().fold(vec![0], |numbers, symbol| {
            let digits: Vec<_> = self.domain.elements().map(|c| (c + symbol).index()).collect();
            let longer =
                |number| digits.iter().map(move |&d| number * self.q() as usize + d as usize);
            numbers.into_iter().flat_map(longer).collect()
        })
    }

    /// The least weight in each coset, by the number of its syndrome, for a check matrix with
    /// independent rows.
    pub(crate) fn coset_weights(self, check: &Matrix) -> Vec<u8> {
        let syndromes = self.of_length(check.height());
        syndromes.fewest_steps(&[syndromes.zero()], &self.columns(check))
    }

    /// The distance from each word, in counting order, to the nearest of these.
    pub(crate) fn distances_to(self, words: &[Word]) -> Vec<u8> {
        let unit = |place| (0..self.length).map(|i| self.domain.integer(i == place)).collect();
        self.fewest_steps(words, &(0..self.length).map(unit).collect::<Vec<_>>())
    }
}

/// How often each number from 0 to the greatest occurs.
pub(crate) fn tally(values: &[u8]) -> Vec<usize> {
    let mut counts = vec![0; values.iter().max().map_or(0, |most| usize::from(*most) + 1)];
    values.iter().for_each(|value| counts[usize::from(*value)] += 1);
    counts
}
