//! Weights and distances.

use super::linear_code::{marked, over_alphabet, word, words};
use crate::algebra::vectors;
use crate::present::prelude::*;
use crate::problem::linear::HammingDistance as Given;
use crate::trace::linear::HammingDistance;

fn name(index: usize) -> Formula {
    symbol("w").sub(index + 1)
}

fn pairs(given: &Given) -> Vec<(usize, usize)> {
    let count = given.words.height();
    (0..count).flat_map(|i| (i + 1..count).map(move |j| (i, j))).collect()
}

impl Present for HammingDistance {
    fn statement(&self, given: &Given, page: &Page) -> View {
        let all: Vec<_> = words(page, given.words.rows())
            .into_iter()
            .enumerate()
            .map(|(i, word)| definition(name(i), word))
            .collect();
        view!(
            page,
            "statement",
            several = all.len() > 1,
            words = all,
            alphabet = over_alphabet(page, given.field)
        )
    }

    fn hint(&self, _: &Given, page: &Page) -> View {
        view!(page, "hint")
    }

    fn working(&self, given: &Given, page: &Page) -> View {
        // Symbols are only compared here, and never added.
        page.exercise.has_table.set(true);
        let (all, pairs) = (given.words.rows(), pairs(given));
        let weights = table((0..all.len()).map(|i| Some(row![page; name(i), marked(page, &all[i], vectors::support(&all[i])), self.weights[i]])));
        let distances = (!pairs.is_empty()).then(|| {
            table(page.excerpt_of(pairs.len(), 45, 2100).map(|index| {
                let (i, j) = pairs[index];
                let places = vectors::support(&vectors::difference(&all[i], &all[j]));
                row![page; list((name(i), name(j))), word(page, &all[i]), marked(page, &all[j], places), self.distances[index]]
            }))
        });
        view!(page, "working", weights, distances)
    }

    fn conclusion(&self, given: &Given, page: &Page) -> View {
        let distance = |((i, j), value): ((usize, usize), &usize)| {
            definition(symbol("d").at((name(i), name(j))), *value)
        };
        let distances: Vec<_> =
            pairs(given).into_iter().zip(&self.distances).map(distance).collect();
        view!(
            page,
            "answer",
            several = self.weights.len() > 1,
            weights = self.weights.clone().formulas(),
            distances
        )
    }
}
