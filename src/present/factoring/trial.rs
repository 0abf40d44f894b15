//! Trying every element, or every small divisor.

use super::Named;
use super::common_factor::shortened;
use crate::present::prelude::*;
use crate::trace::factoring::{TrialDivision, Value};

/// `f(a) = b` for each value.
pub(super) fn value_list(f: Named, values: &[Value]) -> Vec<Relation> {
    values.iter().map(|row| equation(f.at(&row.at), &row.value)).collect()
}

pub(super) fn value_table(page: &Page, f: Named, values: &[Value]) -> View {
    let abridged = page.excerpt_of(values.len(), 64, 1024);
    let field = page.extension().filter(|_| page.notation() == Notation::Power);
    let mut values: Vec<_> = values.iter().collect();
    if let Some(field) =
        field.filter(|field| page.has_powers() && values.len() as u128 == field.size())
    {
        values[1..].sort_by_key(|row| field.logarithm(&row.at));
    }
    let (powers, value) = (field.is_some(), |i: usize| {
        entry(
            Formula::from(&values[i].value).marked_if(values[i].value.is_zero()),
            f.at(&values[i].at),
        )
    });
    let is_worked = page.full() && !powers && values.len() <= 32 && f.degree() <= 8;
    let layout = if is_worked {
        let row = |row: &&Value| {
            Some(chain((f.at(&row.at), substituted(f.poly, &row.at), &row.value)).row())
        };
        view!(page, "values-worked", rows = aligned(page, values.iter().map(row)))
    } else if page.extension().is_some() && values.len() > 5 {
        let cells = |i: usize| row![page; values[i].at, Column(powers.then(|| as_polynomial(&values[i].at))), value(i)];
        view!(page, "values-down", powers, f, rows = table(abridged.map(cells)))
    } else {
        let points = across(page, true, abridged.map(|i| &values[i].at));
        let plain =
            powers.then(|| across(page, false, abridged.map(|i| as_polynomial(&values[i].at))));
        view!(
            page,
            "values-across",
            points,
            plain,
            f,
            values = across(page, false, abridged.map(value))
        )
    };
    // One entry shows how the others are found.
    let example = values
        .iter()
        .filter(|row| !row.at.is_zero() && !row.at.is_one())
        .min_by_key(|row| !row.value.is_zero());
    let example = example
        .filter(|_| !page.brief() && !is_worked && f.poly.weight() <= 6 && f.degree() > 1)
        .map(|row| {
            let terms: Vec<_> =
                f.poly.terms().rev().map(|(degree, c)| c * row.at.pow(degree)).collect();
            let spelt = powers.then(|| as_polynomial(grouped_sum(&terms[..])));
            equalities((
                f.at(&row.at),
                substituted(f.poly, &row.at),
                grouped_sum(terms),
                spelt,
                &row.value,
            ))
        });
    view!(page, "values", example, abridged, layout)
}

/// Why roots settle a quadratic or a cubic. A solution gives the reason once.
pub(super) fn root_test(page: &Page, f: Named) -> View {
    view!(
        page,
        if page.is_first("root test") { "root-test" } else { "root-test-again" },
        f,
        degree = f.degree()
    )
}

/// A quadratic or cubic with no root in a finite field.
pub(super) fn no_roots(page: &Page, f: Named, values: &[Value]) -> View {
    let test = root_test(page, f);
    match values.len() <= 3 && !page.full() {
        true => view!(page, "no-roots-listed", test, values = value_list(f, values), f),
        false => view!(page, "no-roots", test, values = value_table(page, f, values), f),
    }
}

impl TrialDivision {
    pub(super) fn hint(&self, page: &Page, degree: usize) -> View {
        let heading = match degree {
            _ if self.values.is_empty() => "hint-linear",
            ..6 => "hint-quadratics",
            _ => "hint",
        };
        view!(page, heading, half = degree / 2, several = degree >= 4)
    }

    /// Where a division is exact, `result` is the product found, and `is_complete` asks for all the factors.
    pub(super) fn view(
        &self,
        page: &Page,
        f: Named,
        result: Option<&Relation>,
        is_complete: bool,
    ) -> View {
        let (divisions, degree) = (&self.divisions, f.degree());
        let roots =
            (!self.values.is_empty()).then(|| match self.values.len() <= 3 && !page.full() {
                true => view!(page, "no-linear-listed", values = value_list(f, &self.values)),
                false => view!(page, "no-linear", values = value_table(page, f, &self.values)),
            });
        let sieves = paragraphs(self.sieves.iter().map(|sieve| sieve.view(page, false)));
        let (abridged, exact) =
            (page.excerpt(divisions.len()), divisions.iter().position(|d| d.remainder.is_zero()));
        let work = match &divisions[..] {
            [d] => {
                let result = equation(
                    f.formula(),
                    grouped_sum((times((&d.quotient, &d.divisor)), &d.remainder)),
                );
                view!(page, "one-division", divisor = d.divisor, result)
            }
            _ => {
                let cells = |i: usize| row![page; divisions[i].divisor, Formula::elided(&divisions[i].quotient), divisions[i].remainder_entry()];
                let goes_on = exact.is_some_and(|first| first + 1 < divisions.len());
                let note = shortened(page, divisions.first().map(|d| &d.quotient));
                view!(
                    page,
                    "divisions",
                    sieved = sieves.is_some(),
                    goes_on,
                    abridged,
                    note,
                    rows = table(abridged.map(cells))
                )
            }
        };
        let tableaux = page.full().then(|| abridged.map(|i| divisions[i].aside(page)));
        let tableaux = paragraphs(tableaux.into_iter().flatten().flatten().flatten());
        let several = divisions.len() > 1;
        let ending = match divisions.iter().rfind(|d| d.remainder.is_zero()) {
            None => Some(view!(page, if several { "none-exact" } else { "not-exact" }, f)),
            Some(last) if is_complete => Some(view!(
                page,
                "quotient-irreducible",
                left = Formula::elided(&last.quotient),
                result = result.filter(|_| several)
            )),
            Some(_) => several.then(|| view!(page, "last-exact", result)),
        };
        let plan = view!(
            page,
            if degree < 4 { "plan-linear" } else { "plan" },
            f,
            degree,
            half = degree / 2
        );
        view!(page, "trial-division", plan, roots, sieves, work, tableaux, ending)
    }
}
