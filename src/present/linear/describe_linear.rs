//! A question that asks just what the lecturer wants of a code.

use dashu_int::UBig;

use super::bases::Reach;
use super::coset_leaders::{correct_chance, leader_counts, syndrome_table};
use super::linear_code::{errors, words};
use super::minimum::{counts_table, span_view};
use super::properties::{closed, mds, perfect};
use crate::present::prelude::*;
use crate::problem::linear::{Ask, DescribeLinear as Given, Side};
use crate::trace::Proof;
use crate::trace::linear::{DescribeLinear, Minimum, Model};

/// The passage that names a field.
fn noun(field: Ask) -> &'static str {
    match field {
        Ask::Linear => "linear",
        Ask::N => "length",
        Ask::K => "dimension",
        Ask::Size => "size",
        Ask::GeneratorMatrix => "generator-matrix",
        Ask::StandardForm => "standard-form",
        Ask::CheckMatrix => "check-matrix",
        Ask::Cyclic => "cyclic",
        Ask::Generator => "generator",
        Ask::Codewords => "codewords",
        Ask::Weights => "weights",
        Ask::Distance => "distance",
        Ask::Detects => "detects",
        Ask::Corrects => "corrects",
        Ask::Perfect => "perfect",
        Ask::Mds => "mds",
        Ask::SelfDual => "self-dual",
        Ask::CoveringRadius => "covering-radius",
        Ask::UndetectedError => "undetected-error",
        Ask::CorrectDecoding => "correct-decoding",
    }
}

impl DescribeLinear {
    /// The most that any part of the working needs of the matrices, if it needs them at all.
    fn reach(&self, given: &Given, model: &Model) -> Option<Reach> {
        let (code, is_listed) = (&given.code, given.code.listed().is_some());
        let by_dual = self.spectrum.as_ref().map(|spectrum| spectrum.dual.is_some());
        let needs_checks = given.asks(Ask::CheckMatrix)
            || self.shifts.is_some()
            || self.covering.is_some()
            || by_dual == Some(true)
            || matches!(self.minimum, Some(Minimum::Columns { .. }));
        let needs_generator = given.asks_any(&[Ask::GeneratorMatrix, Ask::StandardForm])
            || self.shifts.is_some()
            || self.duality.as_ref().is_some_and(|test| test.products.is_some())
            || !is_listed && (self.codewords.is_some() || by_dual == Some(false));
        let needs_rank = given.asks_any(&[
            Ask::K,
            Ask::Size,
            Ask::Perfect,
            Ask::Mds,
            Ask::SelfDual,
            Ask::StandardForm,
        ]);
        let is_plain = code.polynomials().is_some() || is_listed;
        let all = [
            needs_checks.then(|| Reach::of(code, model, Side::Check)),
            needs_generator.then(|| Reach::of(code, model, Side::Generator)),
            (needs_rank && !is_plain || self.standard.is_some()).then_some(Reach::Basis),
            (is_listed
                || code.is_modified()
                || model.setup.as_ref().is_some_and(|setup| setup.parts().1.design.is_some()))
            .then_some(Reach::Rows),
        ];
        all.into_iter().flatten().max()
    }

    fn dimension(&self, given: &Given, page: &Page) -> Option<View> {
        let (code, n) = (&given.code, symbol("n").meaning(given.code.n()));
        let length = given.asks(Ask::N).then(|| definition(&n, code.n()));
        let Some(k) = code.k().filter(|_| {
            given.asks_any(&[Ask::K, Ask::Mds])
                || code.listed().is_none() && given.asks_any(&[Ask::Size, Ask::Perfect])
        }) else {
            let size = given.asks(Ask::Size).then(|| code.size());
            return (length.is_some() || size.is_some())
                .then(|| view!(page, "counting", length, size));
        };
        let by_checks =
            code.side() == Side::Check || code.has_generator_polynomial() && !code.is_modified();
        let dimension =
            chain((symbol("k").meaning(k), by_checks.then(|| minus(code.n(), code.n() - k)), k));
        let size = given
            .asks_any(&[Ask::Size, Ask::Perfect])
            .then(|| chain((power(code.space().q(), k), code.size())));
        let heading = match code.side() {
            Side::Check => "by-checks",
            Side::Generator if by_checks => "by-degree",
            Side::Generator => "by-rows",
        };
        Some(view!(page, "parameters", length, reason = view!(page, heading, dimension), size))
    }

    fn consequences(&self, given: &Given, page: &Page) -> Vec<View> {
        let Some(minimum) = &self.minimum else {
            return Vec::from_iter(
                given.asks_any(&Ask::OF_DISTANCE).then(|| view!(page, "one-word")),
            );
        };
        let (code, lower) = (&given.code, minimum.bounds().0);
        let d = symbol("d").meaning(lower);
        let detects = given.asks(Ask::Detects).then(|| equation(minus(&d, 1), lower - 1));
        let floor = pattern("\\lfloor (# - 1)/2 \\rfloor", &d).meaning((lower - 1) / 2);
        let corrects = given
            .asks_any(&[Ask::Corrects, Ask::Perfect])
            .then(|| equation(floor, (lower - 1) / 2));
        let is_exact = minimum.exact().is_some();
        let power = (detects.is_some() || corrects.is_some())
            .then(|| view!(page, "power", is_exact, detects, corrects));
        let meets = minimum.meets_bounds(code);
        let views = [
            Some(view!(
                page,
                "minimum",
                argument = minimum.view(page, code, self.code.as_ref()),
                power
            )),
            meets
                .filter(|_| given.asks(Ask::Perfect))
                .map(|(holds, _)| perfect(page, code, lower, holds)),
            meets.filter(|_| given.asks(Ask::Mds)).map(|(_, holds)| mds(page, code, lower, holds)),
        ];
        views.into_iter().flatten().collect()
    }

    fn covering_view(&self, given: &Given, page: &Page, counts: &[usize]) -> View {
        let work = match &self.code {
            Some(_) => {
                let table = self
                    .cosets
                    .as_ref()
                    .map(|cosets| syndrome_table(page, &given.code, cosets, None));
                leader_counts(page, table, counts)
            }
            None => view!(
                page,
                "every-word",
                counts =
                    counts_table(page, view!(page, "words"), counts.iter().copied().enumerate())
            ),
        };
        view!(
            page,
            "covering",
            work,
            radius = given.asks(Ask::CoveringRadius).then(|| Formula::from(counts.len() - 1))
        )
    }
}

impl Present for DescribeLinear {
    fn setting(&self, given: &Given, page: &Page) -> Option<View> {
        given.code.setting(page, self.code.as_ref())
    }

    fn statement(&self, given: &Given, page: &Page) -> View {
        let named = |is_property: bool| -> Vec<_> {
            let fields =
                given.ask.iter().filter(|field| Ask::PROPERTIES.contains(field) == is_property);
            fields.map(|&field| view!(page, noun(field))).collect()
        };
        let channel = given.channel.as_ref().map(|channel| channel.statement(page));
        view!(page, "statement", channel, values = named(false), properties = named(true))
    }

    fn hint(&self, given: &Given, page: &Page) -> View {
        let distance = self.minimum.as_ref().map(|minimum| match minimum {
            Minimum::Pair { .. } => view!(page, "hint-pairs"),
            Minimum::Columns { .. } => view!(page, "hint-columns"),
            _ => view!(page, "hint-weights"),
        });
        view!(page, "hint", is_listed = given.code.listed().is_some(), distance)
    }

    fn working(&self, given: &Given, page: &Page) -> View {
        let (code, model) = (&given.code, self.code.as_ref());
        let linearity = match (&self.escape, code.listed()) {
            (Some(escape), Some(words)) => Some(escape.view(page, words)),
            (_, Some(_)) => None,
            _ => given.asks(Ask::Linear).then(|| view!(page, "is-linear")),
        };
        let mut views = Vec::from_iter(linearity);
        if let Some((model, reach)) =
            model.and_then(|model| Some((model, self.reach(given, model)?)))
        {
            if code.listed().is_some() {
                views.extend([model.view(page, code, Reach::Rows, None), closed(page, code)]);
            }
            views.push(model.view(page, code, reach, self.standard.as_ref()));
        }
        views.extend(self.dimension(given, page));
        let span = model
            .filter(|_| code.listed().is_none() && self.codewords.is_some())
            .map(|model| model.span(code));
        views.extend(
            self.shifts
                .as_ref()
                .zip(model)
                .map(|(shifts, model)| shifts.view(page, code, model, given.asks(Ask::Generator))),
        );
        views.extend(span.map(|span| span_view(page, span, symbol("G"))));
        views.extend(
            self.spectrum.as_ref().map(|spectrum| spectrum.view(page, code, model, span.is_some())),
        );
        views.extend(self.consequences(given, page));
        views.extend(self.duality.as_ref().map(|duality| duality.view(page, code)));
        views.extend(self.covering.as_ref().map(|counts| self.covering_view(given, page, counts)));
        if let Some(channel) = &given.channel {
            views.extend(self.undetected.as_ref().zip(self.spectrum.as_ref()).map(
                |(chance, spectrum)| {
                    let counts: Vec<(usize, UBig)> = spectrum
                        .counts
                        .iter()
                        .map(|count| count.0.clone())
                        .enumerate()
                        .skip(1)
                        .collect();
                    view!(page, "undetected", sum = channel.sum(page, code, counts, chance))
                },
            ));
            let cosets = self.correct.as_ref().zip(self.covering.as_ref());
            views.extend(
                cosets.map(|(chance, counts)| correct_chance(page, code, channel, counts, chance)),
            );
        }
        view!(page, "working", parts = paragraphs(views))
    }

    fn conclusion(&self, given: &Given, page: &Page) -> View {
        let (code, answer, minimum) = (&given.code, self.answer(given), self.minimum.as_ref());
        let value = |field: Ask, value: Option<Formula>| match value {
            Some(value) => view!(page, "value", name = view!(page, noun(field)), value),
            None => view!(page, "no-value", name = view!(page, noun(field))),
        };
        let matrix = |field: Ask, side: Side, rows: Option<crate::algebra::Matrix>| match rows
            .filter(|rows| rows.height() > 0)
        {
            Some(rows) => view!(
                page,
                "matrix",
                name = view!(page, noun(field)),
                matrix = code.named(page, side, &rows)
            ),
            None => value(field, None),
        };
        let verdict = |field: Ask, holds: Option<bool>| match holds {
            Some(holds) => view!(page, "verdict", name = view!(page, noun(field)), holds),
            None => view!(page, "unsettled", name = view!(page, noun(field))),
        };
        let capacity = |heading, count: Option<usize>| {
            view!(
                page,
                heading,
                errors = errors(page, count.unwrap_or(0)),
                is_exact = answer.distance != Some(None)
            )
        };
        let lower = minimum.map(|minimum| minimum.bounds().0);
        let said = |&field: &Ask| match field {
            Ask::Linear => verdict(field, Some(answer.linear)),
            Ask::N => value(field, Some(answer.n.into())),
            Ask::K => value(field, answer.k.map(Formula::from)),
            Ask::Size => value(field, Some((&answer.size.0).into())),
            Ask::GeneratorMatrix => {
                matrix(field, Side::Generator, answer.generator_matrix.clone().flatten())
            }
            Ask::CheckMatrix => matrix(field, Side::Check, answer.check_matrix.clone().flatten()),
            Ask::StandardForm => {
                match self.standard.as_ref().filter(|form| form.matrix.height() > 0) {
                    Some(form) => view!(
                        page,
                        "answer-standard",
                        order = form.new_order(),
                        matrix = form.formula(page)
                    ),
                    None => value(field, None),
                }
            }
            Ask::Cyclic => verdict(field, answer.cyclic),
            Ask::Generator => value(field, answer.generator.clone().flatten().map(Formula::from)),
            Ask::Codewords => view!(
                page,
                "answer-codewords",
                words = words(page, answer.codewords.iter().flatten())
            ),
            Ask::Weights => {
                let counts = answer
                    .weights
                    .iter()
                    .flatten()
                    .enumerate()
                    .filter(|(_, count)| !count.0.is_zero());
                let counts: Vec<_> = counts
                    .map(|(weight, count)| definition(symbol("A").sub(weight), &count.0))
                    .collect();
                view!(page, "answer-weights", counts)
            }
            Ask::Distance | Ask::Detects | Ask::Corrects if lower.is_none() => value(field, None),
            Ask::Distance => view!(
                page,
                "answer-distance",
                is_exact = answer.distance != Some(None),
                found = minimum.map(Minimum::found)
            ),
            Ask::Detects => capacity("answer-detects", lower.map(|d| d - 1)),
            Ask::Corrects => capacity("answer-corrects", lower.map(|d| (d - 1) / 2)),
            Ask::Perfect => verdict(field, answer.perfect.flatten()),
            Ask::Mds => verdict(field, answer.mds.flatten()),
            Ask::SelfDual => verdict(field, answer.self_dual),
            Ask::CoveringRadius => value(field, answer.covering_radius.map(Formula::from)),
            Ask::UndetectedError | Ask::CorrectDecoding => {
                let chance =
                    if field == Ask::UndetectedError { &self.undetected } else { &self.correct };
                view!(
                    page,
                    "answer-chance",
                    name = view!(page, noun(field)),
                    chance = chance.as_ref().map(|chance| chance.view(page))
                )
            }
        };
        // A displayed matrix breaks the paragraph, so those come last.
        let (matrices, others): (Vec<_>, Vec<_>) = given.ask.iter().partition(|field| {
            matches!(field, Ask::GeneratorMatrix | Ask::StandardForm | Ask::CheckMatrix)
        });
        view!(page, "working", parts = sentences(others.into_iter().chain(matrices).map(said)))
    }
}
