//! Decoding to the nearest codeword.

use super::bases::Reach;
use super::coset_leaders::{standard_array, syndrome_table};
use super::linear_code::{is_binary, marked, multiples, of_columns, places, word, words};
use crate::algebra::{Matrix, Word, vectors};
use crate::present::prelude::*;
use crate::problem::linear::{DecodeLinear as Given, Search, Side, Source};
use crate::trace::linear::{Coset, DecodeLinear, Model};

impl DecodeLinear {
    /// The lightest error patterns, in the order of a syndrome table.
    fn patterns(&self, given: &Given) -> Vec<Word> {
        let mut errors: Vec<_> = self
            .nearest
            .iter()
            .map(|codeword| vectors::difference(&given.word, codeword))
            .collect();
        errors.sort_by_key(|error| Coset::order(error));
        errors
    }

    fn by_comparison(&self, Given { code, word: received, .. }: &Given, page: &Page) -> View {
        let model = self.code.as_ref().filter(|_| code.listed().is_none());
        let matrices = model
            .map(|model| model.view(page, code, Reach::of(code, model, Side::Generator), None));
        let rows = (code.size() <= 64u8.into()).then(|| {
            let all = model.map_or_else(
                || code.listed().unwrap_or_default().to_vec(),
                |model| model.span(code).words().collect(),
            );
            table(all.iter().map(|other| {
                let changed = vectors::support(&vectors::difference(received, other));
                let distance = Formula::from(changed.len()).marked_if(self.nearest.contains(other));
                Some(row![page; word(page, other), distance])
            }))
        });
        let least = Formula::from(vectors::distance(received, &self.nearest[0]));
        view!(
            page,
            "by-comparison",
            is_span = model.is_some(),
            matrices,
            word = word(page, received),
            rows,
            least,
            nearest = with_dots(words(page, &self.nearest), 8, 3)
        )
    }

    fn by_syndrome(&self, given: &Given, page: &Page, model: &Model, syndrome: &Word) -> View {
        let (code, errors) = (&given.code, self.patterns(given));
        let reach = if code.given_check().is_some() {
            Reach::Rows
        } else {
            Reach::of(code, model, Side::Check)
        };
        let (matrices, checks) = (model.view(page, code, reach, None), model.parity(code));
        let (support, s) =
            (vectors::support(&errors[0]), symbol("s").meaning(word(page, syndrome)));
        let sums: Vec<_> = errors
            .iter()
            .take(6)
            .map(|error| equation(&s, of_columns(page, error, checks)))
            .collect();
        let shown = with_dots(words(page, &errors), 6, 3);
        let is_hamming = matches!(code.unmodified(), Some(Source::Hamming(_))) && is_binary(page);
        let reading = match (&support[..], &self.array) {
            ([], _) => view!(page, "zero"),
            (_, Some(cosets)) => view!(
                page,
                "by-table",
                table = syndrome_table(page, code, cosets, Some(syndrome)),
                count = errors.len(),
                errors = shown
            ),
            ([place], _) if is_hamming => {
                let circles = (checks.height() == 3 && code.n() == 7)
                    .then(|| circles(page, checks, &given.word, syndrome));
                view!(
                    page,
                    "by-place",
                    syndrome = word(page, syndrome),
                    place = place + 1,
                    error = shown[0],
                    circles
                )
            }
            (_, None) => {
                let lighter = match support.len() {
                    1 => None,
                    2 => Some(view!(page, "no-column", is_binary = is_binary(page))),
                    weight => Some(view!(page, "no-fewer", weight)),
                };
                view!(
                    page,
                    "by-columns",
                    lighter,
                    is_single = support.len() == 1,
                    is_whole = sums.len() == errors.len(),
                    sums,
                    count = errors.len(),
                    errors = shown
                )
            }
        };
        view!(
            page,
            "by-syndrome",
            matrices,
            syndrome = model.syndrome_view(page, code, &given.word, syndrome),
            reading
        )
    }

    fn message_view(&self, given: &Given, page: &Page) -> Option<View> {
        let (rows, message, codeword) =
            (self.code.as_ref()?.generator(&given.code), self.message.as_ref()?, self.codeword()?);
        let unit = |row| (0..rows.width()).find(|&place| rows.is_unit_column(place, row));
        let own: Option<Vec<usize>> = match given.code.side() {
            Side::Check => Some(self.code.as_ref()?.bases.free(rows.width())),
            Side::Generator => (0..rows.height()).map(unit).collect(),
        };
        let shown = word(page, message);
        Some(match own.filter(|places| places.is_sorted() && places.len() <= 16) {
            Some(own) => {
                view!(page, "message-within", places = places(page, &own), message = shown)
            }
            None => {
                let terms = (1..=8)
                    .contains(&vectors::weight(message))
                    .then(|| multiples(message, |i| word(page, &rows.rows()[i])));
                view!(
                    page,
                    "message",
                    message = shown,
                    sum = terms.map(|terms| equation(terms, word(page, codeword)))
                )
            }
        })
    }
}

/// The digits of a (7, 4) word, in one circle for each check that they take part in.
fn circles(page: &Page, checks: &Matrix, received: &Word, syndrome: &Word) -> View {
    let centres = [(3.1, 2.0), (4.15, 3.8), (2.05, 3.8)];
    let region = |place: usize| {
        let own: Vec<_> =
            vectors::support(&checks.column(place)).into_iter().map(|row| centres[row]).collect();
        let count = own.len() as f64;
        let (x, y) = own
            .iter()
            .fold((0.0, 0.0), |(x, y), centre| (x + centre.0 / count, y + centre.1 / count));
        // A region lies further from the middle of the picture than the centres of its circles do.
        let stretch = if own.len() == 1 { 1.7 } else { 2.1 };
        let digit = pattern("#_{(#)}", (&received[place], place + 1))
            .marked_if(checks.column(place) == *syndrome);
        (3.1 + (x - 3.1) * stretch, 3.2 + (y - 3.2) * stretch, digit)
    };
    let rows = table(checks.rows().iter().zip(syndrome).enumerate().map(|(index, (row, parity))| {
        let places = vectors::support(row);
        let digits = sum_in_full(places.iter().map(|&place| &received[place]).collect::<Vec<_>>());
        let name = view!(page, ["lower", "right", "left"][index]);
        Some(row![page; name, list(places.iter().map(|place| place + 1).collect::<Vec<_>>()), equation(digits, parity)])
    }));
    view!(page, "circles", figure = venn(page, (0..7).map(region).collect(), &centres, 1.9), rows)
}

impl Present for DecodeLinear {
    fn setting(&self, given: &Given, page: &Page) -> Option<View> {
        given.code.setting(page, self.code.as_ref())
    }

    fn statement(&self, given: &Given, page: &Page) -> View {
        let method = given.method.map(|method| match method {
            Search::Syndrome => view!(page, "use-syndrome"),
            Search::StandardArray => view!(page, "use-array"),
            Search::Nearest => view!(page, "use-nearest"),
        });
        view!(
            page,
            "statement",
            word = word(page, &given.word),
            has_messages = given.has_messages(),
            method
        )
    }

    fn hint(&self, _: &Given, page: &Page) -> View {
        match self.method {
            Search::Syndrome => view!(page, "hint-syndrome"),
            Search::StandardArray => view!(page, "hint-array"),
            Search::Nearest => view!(page, "hint-nearest"),
        }
    }

    fn working(&self, given: &Given, page: &Page) -> View {
        let (code, received, errors) = (&given.code, &given.word, self.patterns(given));
        let search = match (self.method, &self.code, &self.syndrome, &self.array) {
            (Search::Syndrome, Some(model), Some(syndrome), _) => {
                self.by_syndrome(given, page, model, syndrome)
            }
            (Search::StandardArray, Some(model), _, Some(cosets)) => {
                let matrices =
                    model.view(page, code, Reach::of(code, model, Side::Generator), None);
                let array = standard_array(page, code, model, cosets, Some(received));
                view!(
                    page,
                    "by-array",
                    matrices,
                    array,
                    count = errors.len(),
                    errors = with_dots(words(page, &errors), 6, 3)
                )
            }
            _ => self.by_comparison(given, page),
        };
        let subtract = |error: &Word| {
            let codeword =
                marked(page, &vectors::difference(received, error), vectors::support(error));
            equation(minus(word(page, received), word(page, error)), codeword)
        };
        let is_subtracted = self.method != Search::Nearest && !vectors::is_zero(&errors[0]);
        let differences: Vec<_> =
            errors.iter().filter(|_| is_subtracted).take(6).map(subtract).collect();
        view!(
            page,
            "working",
            search,
            differences,
            is_tied = errors.len() > 1,
            message = self.message_view(given, page)
        )
    }

    fn conclusion(&self, given: &Given, page: &Page) -> View {
        let Some(codeword) = self.codeword() else {
            return view!(
                page,
                "answer-tie",
                nearest = words(page, &self.nearest),
                distance = vectors::distance(&given.word, &self.nearest[0])
            );
        };
        let support = vectors::support(&vectors::difference(&given.word, codeword));
        let errors = (!support.is_empty()).then(|| places(page, &support));
        view!(
            page,
            "answer",
            codeword = word(page, codeword),
            errors,
            message = self.message.as_ref().map(|message| word(page, message))
        )
    }
}
