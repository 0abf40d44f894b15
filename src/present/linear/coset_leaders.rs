//! Syndrome tables and standard arrays.

use super::bases::Reach;
use super::linear_code::{vector, word, words};
use super::minimum::counts_table;
use crate::algebra::{Word, vectors};
use crate::present::prelude::*;
use crate::problem::linear::{
    Chance, Channel, CosetLeaders as Given, CosetMethod, LinearCode, Side,
};
use crate::trace::linear::{Coset, CosetLeaders, Model};

/// An array with more columns than this is turned into a list of its cosets.
const WIDEST: usize = 9;

pub(super) fn syndrome_table(
    page: &Page,
    code: &LinearCode,
    cosets: &[Coset],
    wanted: Option<&Word>,
) -> View {
    let subject: Vec<_> =
        cosets.iter().map(|coset| (coset.syndrome.clone(), coset.leaders.clone())).collect();
    if let Some(place) = page.earlier("syndrome table", subject) {
        return view!(page, "table-cited", place);
    }
    let has_ties = cosets.iter().any(|coset| coset.leaders.len() > 1);
    let abridged = page.excerpt_of(cosets.len(), 81, 4096);
    let rows = table(abridged.map(|i| {
        let Coset { syndrome, leaders } = &cosets[i];
        let ties = has_ties.then(|| with_dots(words(page, &leaders[1..]), 4, 2));
        row![page; word(page, &leaders[0]), vector(page, syndrome).marked_if(wanted == Some(syndrome)), Column(ties)]
    }));
    view!(
        page,
        "table",
        letter = code.letter(Side::Check),
        count = cosets.len(),
        has_ties,
        abridged,
        rows
    )
}

pub(super) fn standard_array(
    page: &Page,
    code: &LinearCode,
    model: &Model,
    cosets: &[Coset],
    received: Option<&Word>,
) -> View {
    let codewords: Vec<_> = model.span(code).words().collect();
    let cell = |leader: &Word, codeword: &Word| {
        let sum = vectors::sum(leader, codeword);
        word(page, &sum).marked_if(received == Some(&sum))
    };
    let abridged = page.excerpt_of(cosets.len(), 81, 4096);
    let rows = abridged.map(|i| {
        let leader = &cosets[i].leaders[0];
        let cells: Vec<_> = codewords[1..].iter().map(|codeword| cell(leader, codeword)).collect();
        let mut line = row![page; cell(leader, &codewords[0])];
        match codewords.len() <= WIDEST {
            true => line.extend(cells.iter().flat_map(|cell| row![page; cell])),
            false => line.extend(row![page; cells]),
        }
        line
    });
    let array = match codewords.len() <= WIDEST {
        true => {
            let first = codewords.iter().map(|codeword| cell(&codewords[0], codeword));
            view!(
                page,
                "array-in-columns",
                rows = headed_table(page, first, rows.into_iter().skip(1))
            )
        }
        false => view!(page, "array-in-lists", rows = table(rows)),
    };
    let tied = cosets.iter().filter(|coset| coset.leaders.len() > 1);
    let ties = tied.take(12).map(|coset| {
        view!(
            page,
            "tie",
            leader = word(page, &coset.leaders[0]),
            others = with_dots(words(page, &coset.leaders[1..]), 6, 3)
        )
    });
    view!(page, "array", count = cosets.len(), abridged, array, ties = sentences(ties))
}

/// How many cosets have each least weight. Without a table, a computer has counted them.
pub(super) fn leader_counts(page: &Page, table: Option<View>, counts: &[usize]) -> View {
    view!(
        page,
        "counts",
        table,
        counts = counts_table(page, view!(page, "cosets"), counts.iter().copied().enumerate())
    )
}

pub(super) fn correct_chance(
    page: &Page,
    code: &LinearCode,
    channel: &Channel,
    counts: &[usize],
    chance: &Chance,
) -> View {
    let counts = counts.iter().map(|&count| count.into()).enumerate().collect();
    view!(page, "correct", sum = channel.sum(page, code, counts, chance))
}

impl Present for CosetLeaders {
    fn setting(&self, given: &Given, page: &Page) -> Option<View> {
        given.code.setting(page, Some(&self.code))
    }

    fn statement(&self, given: &Given, page: &Page) -> View {
        let channel = given.channel.as_ref().map(|channel| channel.statement(page));
        view!(
            page,
            "statement",
            is_array = given.method == Some(CosetMethod::StandardArray),
            is_listed = self.cosets.is_some(),
            channel
        )
    }

    fn hint(&self, _: &Given, page: &Page) -> View {
        view!(page, "hint")
    }

    fn working(&self, Given { code, method, channel }: &Given, page: &Page) -> View {
        let is_array = *method == Some(CosetMethod::StandardArray);
        let reach =
            Reach::of(code, &self.code, if is_array { Side::Generator } else { Side::Check });
        let model = self.code.view(page, code, reach, None);
        let table = self.cosets.as_ref().map(|cosets| match is_array {
            true => standard_array(page, code, &self.code, cosets, None),
            false => syndrome_table(page, code, cosets, None),
        });
        let chance = channel
            .as_ref()
            .zip(self.correct.as_ref())
            .map(|(channel, chance)| correct_chance(page, code, channel, &self.weights, chance));
        view!(page, "working", model, counts = leader_counts(page, table, &self.weights), chance)
    }

    fn conclusion(&self, _: &Given, page: &Page) -> View {
        let leaders = self
            .cosets
            .as_ref()
            .filter(|cosets| cosets.len() <= 32)
            .map(|cosets| words(page, cosets.iter().map(|coset| &coset.leaders[0])));
        let counts: Vec<_> = self
            .weights
            .iter()
            .enumerate()
            .map(|(weight, &count)| view!(page, "of-weight", weight, count))
            .collect();
        view!(
            page,
            "answer",
            leaders,
            counts,
            chance = self.correct.as_ref().map(|chance| chance.view(page))
        )
    }
}
