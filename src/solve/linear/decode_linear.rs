//! Finds every codeword that is nearest to a word.

use super::bases::model;
use super::coset_leaders::{cosets, is_tabulated};
use super::minimum::FEW_WORDS;
use crate::algebra::syndromes::Columns;
use crate::algebra::{Matrix, Word, limits, vectors};
use crate::problem::Refusal;
use crate::problem::linear::{self as given, LinearCode, Search};
use crate::solve::Solve;
use crate::solve::fields::row_reduction;
use crate::trace::linear::{DecodeLinear, Model};

impl Solve for DecodeLinear {
    fn solve(given: &given::DecodeLinear) -> Result<Self, Refusal> {
        let (code, word) = (&given.code, &given.word);
        let owned = code.k().map(|_| model(code, false)).transpose()?;
        let model = owned.as_ref();
        let syndrome = model.map(|model| model.parity(code).times(code.domain(), word));
        let mut nearest: Vec<Word> = match model.zip(syndrome.as_ref()) {
            Some((model, syndrome)) => lightest(code, model, word, syndrome)?
                .iter()
                .map(|error| vectors::difference(word, error))
                .collect(),
            None => {
                let words = code.listed().unwrap_or_default();
                let least = words.iter().map(|other| vectors::distance(word, other)).min();
                words
                    .iter()
                    .filter(|other| Some(vectors::distance(word, other)) == least)
                    .cloned()
                    .collect()
            }
        };
        nearest.sort();
        // Up to two columns of H are matched at sight. Beyond that a short list is less work.
        let most = if vectors::distance(word, &nearest[0]) > 1 { 2 * FEW_WORDS } else { 4 };
        let is_compared =
            code.listed().is_some() || code.given_check().is_none() && code.size() <= most.into();
        let method =
            given.method.unwrap_or(if is_compared { Search::Nearest } else { Search::Syndrome });
        // A table is worth making when the syndrome is no single column, and the table is short.
        let has_table = |model: &&Model| {
            let is_short =
                code.syndromes().count() <= 16 && is_tabulated(code, code.syndromes().length);
            is_short
                && method == Search::Syndrome
                && vectors::distance(word, &nearest[0]) > 1
                && model.parity(code) == model.checks(code)
        };
        Ok(Self {
            array: model
                .filter(|model| method == Search::StandardArray || has_table(model))
                .map(|model| cosets(code, model)),
            message: model
                .filter(|_| nearest.len() == 1 && given.has_messages())
                .map(|model| message(model.generator(code), &nearest[0])),
            code: owned,
            syndrome,
            method,
            nearest,
        })
    }
}

/// The lightest words that have the syndrome.
fn lightest(
    code: &LinearCode,
    model: &Model,
    word: &Word,
    syndrome: &Word,
) -> Result<Vec<Word>, Refusal> {
    let (span, columns) = (model.span(code), Columns::new(code.space(), model.parity(code)));
    let is_cheaper = |weight: &usize| code.space().sphere(weight.div_ceil(2)) <= code.size() / 50u8;
    let weights = (0..=code.n()).take_while(|weight| {
        columns.can_search(*weight) && (!span.is_searchable() || is_cheaper(weight))
    });
    let mut found = weights
        .map(|weight| columns.patterns(syndrome, weight, limits::LISTING + 1))
        .find(|errors| !errors.is_empty());
    if found.is_none() && span.is_searchable() {
        let counts = span.distance_counts(word);
        let least = counts
            .iter()
            .position(|count| *count > 0)
            .filter(|&least| counts[least] <= limits::LISTING);
        found = least.map(|least| span.coset_words(word, least));
    }
    found.filter(|errors| errors.len() <= limits::LISTING).ok_or_else(|| {
        let cause = "this word is so far from the code that finding its nearest codewords is past the limit";
        Refusal::at("word", cause, "use a word with fewer errors, or a smaller code")
    })
}

/// The coefficients of the independent rows that give the codeword.
fn message(generator: &Matrix, codeword: &Word) -> Word {
    let system = Matrix::of_words(generator.rows().iter().chain([codeword]).cloned()).transposed();
    let mut message = row_reduction(&system).reduced.column(generator.height());
    message.truncate(generator.height());
    message
}
