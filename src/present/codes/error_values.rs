//! The values of the errors, once their positions are known.

use super::Decoding;
use super::algebraic::{locator_factors, rising};
use super::code::named;
use crate::present::prelude::*;
use crate::trace::codes::{Algebraic, ErrorValues, ForneyRow, Location};

impl ErrorValues {
    /// `first` is the name of the first syndrome.
    pub(super) fn view(&self, page: &Decoding, work: &Algebraic, first: &Formula) -> View {
        match self {
            Self::SingleValue { position, power: factor, value } => {
                let (syndrome, y) = (&work.syndromes[0], symbol("Y").meaning(value));
                let own =
                    (*position > 1 && !factor.is_one()).then(|| power(&syndrome.point, position));
                let own =
                    own.filter(|own| !page.prints_alike(own, factor)).map(|own| dotted((own, &y)));
                let ratio =
                    (!factor.is_one() && !value.is_zero()).then(|| over(&syndrome.value, factor));
                let is_explained =
                    matches!(work.location, Some(Location::SingleError { cube: None, .. }))
                        && work.syndromes.len() > 1;
                let (point, position) =
                    (definition(symbol("z"), &syndrome.point), definition(symbol("i"), position));
                let (equation, value) = (
                    equalities((first, own, times((factor, &y)))),
                    equalities((y, ratio, value, page.words.spelt(value))),
                );
                view!(page, "single", is_explained, point, position, equation, value)
            }
            Self::Forney { locator, derivative, series, evaluator, rows } => {
                let positions: Vec<_> = rows.iter().map(|row| row.position).collect();
                let product = match work.search.as_ref().is_some_and(|search| search.inverse) {
                    true => {
                        let errors = work
                            .location
                            .as_ref()
                            .and_then(Location::locator)
                            .map(|own| symbol("\\Lambda(x)").meaning(own));
                        beside((
                            errors,
                            work.erasures.as_ref().map(|removal| {
                                symbol("\\Gamma(x)").meaning(&removal.locator.product)
                            }),
                        ))
                    }
                    false => factor_run(locator_factors(page, &positions)),
                };
                let (psi, s) =
                    (symbol("\\Psi(x)").meaning(locator), symbol("S(x)").meaning(series));
                let lines = [
                    equalities((&psi, product, rising(locator))),
                    named("\\Psi'(x)", locator.derivative(), rising(derivative)),
                    equation(&s, rising(series)),
                    named(
                        "\\Omega(x)",
                        evaluator,
                        reduced(beside((psi, s)), power(page.x(), work.syndromes.len())),
                    )
                    .equals(rising(evaluator)),
                ];
                let (positions, lines) = (
                    definition(symbol("i"), list(positions)),
                    aligned_sentence(page, lines.map(Relation::row)),
                );
                view!(
                    page,
                    "forney",
                    positions,
                    locator = supposed("X = #^i", page.root()),
                    lines,
                    values = forney_table(page, rows, [evaluator, derivative])
                )
            }
        }
    }
}

fn forney_table(page: &Decoding, rows: &[ForneyRow], [evaluator, derivative]: [&Poly; 2]) -> View {
    let b = page.setup.design.as_ref().map_or(1, |design| design.run.first);
    let factor = (b != 1).then(|| power(symbol("X"), 1 - b as i64));
    let layout = if page.is_even() {
        "Y = #\\Omega(X^{-1})/\\Psi'(X^{-1})"
    } else {
        "Y = -#\\Omega(X^{-1})/\\Psi'(X^{-1})"
    };
    let (formula, column) =
        (supposed(layout, factor.clone().unwrap_or(unwritten_one())), factor.filter(|_| b != 2));
    let abridged = page.excerpt_of(rows.len(), 32, 200);
    let rows = table(abridged.map(|i| {
        let ForneyRow { position, point, numerator, denominator, factor, value } = &rows[i];
        page.confirm(&equation(value, negative(over(times((factor, numerator)), denominator))));
        let [top, bottom] = [(numerator, evaluator), (denominator, derivative)].map(|(value, poly)| entry(value, substituted(poly, point)));
        let point = entry(point, power(page.root(), -(*position as i64)));
        row![page; position, point, top, bottom, Column(column.as_ref().map(|_| factor)), chain((value, page.words.spelt(value)))]
    }));
    view!(page, "values", first = power(page.root(), b), formula, abridged, column, rows)
}
