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
            Self::TwoValues { positions, values } => two_values(page, work, *positions, values),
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
                // With no erasures, the locator that is on the page already is the one that is needed.
                let is_own = work.erasures.is_none()
                    && work.search.as_ref().is_some_and(|search| search.inverse);
                let [name, slope] =
                    if is_own { ["\\Lambda", "\\Lambda'"] } else { ["\\Psi", "\\Psi'"] }
                        .map(symbol);
                let (psi, s) = (name.at(page.x()).meaning(locator), symbol("S(x)").meaning(series));
                let mut lines = vec![
                    equalities((&psi, product, rising(locator))),
                    equation(slope.at(page.x()).meaning(locator.derivative()), rising(derivative)),
                ];
                let known = match &work.location {
                    Some(Location::KeyEquation { euclid, .. }) if work.erasures.is_none() => {
                        let constant = euclid.multiplier.coefficient(0);
                        let last =
                            symbol("r").sub(euclid.rounds.len() + 1).meaning(&euclid.remainder);
                        let scaled = if constant.is_one() { last } else { over(last, constant) };
                        Some(named("\\Omega(x)", evaluator, scaled).equals(rising(evaluator)))
                    }
                    _ => None,
                };
                let heading = if known.is_some() { "forney-after-euclid" } else { "forney" };
                let product = reduced(beside((psi, &s)), power(page.x(), work.syndromes.len()));
                lines.extend(known.is_none().then(|| equation(s, rising(series))));
                lines.push(known.unwrap_or_else(|| {
                    named("\\Omega(x)", evaluator, product).equals(rising(evaluator))
                }));
                let (positions, lines) = (
                    definition(symbol("i"), list(positions)),
                    aligned_sentence(page, lines.into_iter().map(Relation::row)),
                );
                view!(
                    page,
                    heading,
                    positions,
                    locator = supposed("X = #^i", page.root()),
                    lines,
                    name,
                    values = forney_table(page, rows, &slope, [evaluator, derivative])
                )
            }
        }
    }
}

/// Solves the first two syndromes for two values, by elimination.
fn two_values(
    page: &Decoding,
    work: &Algebraic,
    positions: [usize; 2],
    values: &[Scalar; 2],
) -> View {
    let (root, syndromes) =
        (&page.code.zeros().expect("the decoder uses zeros").root, &work.syndromes);
    let y = [0, 1].map(|k| symbol("Y").sub(k + 1).meaning(&values[k]));
    let factor = |row: usize, k: usize| syndromes[row].point.pow(positions[k]);
    let side = |row: usize| sum([0, 1].map(|k| times((factor(row, k), &y[k]))));
    let rows = [0, 1].map(|row| {
        let own = value_at(
            &symbol("D"),
            &page.proof.received,
            power_or_one(page.root(), syndromes[row].exponent),
        );
        equation(side(row), own).equals(&syndromes[row].value).row()
    });
    let (ratio, [first, second]) =
        (root.pow(positions[0]), [0, 1].map(|row| &syndromes[row].value));
    let (left, right) = (factor(1, 1) - &ratio * factor(0, 1), second - &ratio * first);
    let difference = |a: &Scalar, b: &Scalar| {
        let multiple = times((&ratio, b));
        if page.is_even() { grouped_sum_in_full((a, multiple)) } else { minus(a, multiple) }
    };
    let spelt = |value: &Scalar| page.words.spelt(value);
    let quotient = |top: &Scalar, bottom: &Scalar| {
        (!bottom.is_one() && !top.is_zero()).then(|| fraction(top, bottom))
    };
    let rest = first - factor(0, 1) * &values[1];
    let taken = times((factor(0, 1), &values[1]));
    let taken =
        if page.is_even() { grouped_sum_in_full((first, taken)) } else { minus(first, taken) };
    let inverse = |value: Scalar| {
        (page.is_modular() && !value.is_one())
            .then(|| equation(power(&value, -1), value.inverse().expect("locators differ")))
    };
    view!(
        page,
        "two-values",
        first = power(page.x(), positions[0]),
        second = power(page.x(), positions[1]),
        rows = aligned_sentence(page, rows),
        ratio = (!ratio.is_one()).then_some(&ratio),
        eliminated = equation(
            times((difference(&factor(1, 1), &factor(0, 1)), &y[1])),
            difference(second, first)
        ),
        simplified = equation(times((&left, &y[1])), &right),
        inverse = inverse(left.clone()),
        second_value = equalities((&y[1], quotient(&right, &left), &values[1], spelt(&values[1]))),
        back = equalities((times((factor(0, 0), &y[0])), taken, &rest)),
        first_value = (!factor(0, 0).is_one()).then(|| equalities((
            &y[0],
            quotient(&rest, &factor(0, 0)),
            &values[0],
            spelt(&values[0])
        ))),
    )
}

fn forney_table(
    page: &Decoding,
    rows: &[ForneyRow],
    slope: &Formula,
    [evaluator, derivative]: [&Poly; 2],
) -> View {
    let b = page.setup.design.as_ref().map_or(1, |design| design.run.first);
    let factor = (b != 1).then(|| power(symbol("X"), 1 - b as i64));
    let layout = if page.is_even() {
        "Y = #\\Omega(X^{-1})/#(X^{-1})"
    } else {
        "Y = -#\\Omega(X^{-1})/#(X^{-1})"
    };
    let (formula, column) = (
        supposed(layout, (factor.clone().unwrap_or(unwritten_one()), slope)),
        factor.filter(|_| b != 2),
    );
    let abridged = page.excerpt_of(rows.len(), 32, 200);
    let worked = |row: &ForneyRow| {
        let at = |name: &Formula, poly: &Poly| {
            page.evaluation(name, poly, (&row.point).into(), &row.point).row()
        };
        let signed = |value: Formula| if page.is_even() { value } else { negative(value) };
        let quotient = signed(fraction(times((&row.factor, &row.numerator)), &row.denominator));
        let inverse = row.denominator.inverse().filter(|inverse| !inverse.is_one());
        let product = inverse.map(|inverse| signed(times((&row.factor, &row.numerator, inverse))));
        let value =
            equalities((symbol("Y").meaning(&row.value), quotient, product, &row.value)).row();
        let lines = aligned_sentence(
            page,
            [at(&symbol("\\Omega"), evaluator), at(slope, derivative), value],
        );
        view!(page, "worked", position = definition(symbol("i"), row.position), lines)
    };
    // A value of 0 would show neither the sign nor the division.
    let telling = rows.iter().filter(|row| page.full() || !row.value.is_zero());
    let worked = paragraphs(telling.take(page.worked_entries(evaluator)).map(worked));
    let rows = table(abridged.map(|i| {
        let ForneyRow { position, point, numerator, denominator, factor, value } = &rows[i];
        page.confirm(&equation(value, negative(over(times((factor, numerator)), denominator))));
        let [top, bottom] = [(numerator, evaluator), (denominator, derivative)].map(|(value, poly)| entry(value, substituted(poly, point)));
        let point = entry(point, power(page.root(), -(*position as i64)));
        row![page; position, point, top, bottom, Column(column.as_ref().map(|_| factor)), chain((value, page.words.spelt(value)))]
    }));
    view!(
        page,
        "values",
        slope,
        first = power(page.root(), b),
        formula,
        worked,
        abridged,
        column,
        rows
    )
}
