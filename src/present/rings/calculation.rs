//! Working out an expression, one operation at a time.

use crate::present::prelude::*;
use crate::trace::Over;
use crate::trace::rings::{
    Calculation, Division, Inverse, Inversion, Operation, Outcome, Power, Product, Signed,
};

impl Calculation {
    pub(super) fn view(&self, page: &Page) -> Slot {
        let (count, mut parts) = (self.operations.len(), Vec::new());
        for shown in page.excerpt(count).map(|index| &self.operations[index]) {
            let words = match shown {
                Some(operation) => operation.view(page, count == 1),
                None => Some(view!(page, "skipped", count)),
            };
            // A remark on some terms runs on into the operation that uses them.
            let gap =
                if matches!(shown, Some(Operation::CollectTerms { .. })) { "\n" } else { "\n\n" };
            parts.extend(shown.is_none().then(|| Slot::markup("\n")));
            parts.extend([words.shown(page), Slot::markup(gap)]);
        }
        Slot::joined(parts)
    }
}

/// Whether the ring reduces its results, so that the plan has already said what to do.
fn reduces(page: &Page) -> bool {
    page.is_modular() || page.ring.modulus.is_some()
}

/// Whether a division by the modulus is worth a tableau.
fn is_drawn(page: &Page, division: &Division, is_alone: bool) -> bool {
    division.stages.len() > 1 && (page.full() || is_alone && !page.brief())
}

/// A residue as an integer, which is negative where that is much the easier to multiply.
pub(super) fn nearest(page: &Page, value: &Poly) -> Poly {
    if !page.is_modular() || page.has_letter() {
        return value.clone();
    }
    let (least, balanced) = (page.ring.lift(value), value.leading().balanced());
    let is_easier = least
        .leading()
        .to_integer()
        .is_some_and(|least| least > -2 * &balanced && least > 6.into());
    if is_easier { Domain::Integers.integer(balanced).into() } else { least }
}

/// A value of the unreduced ring, which prints as it does there.
fn unreduced(value: &Over<Poly>) -> Formula {
    value.parts().1.into()
}

impl Operation {
    pub(super) fn view(&self, page: &Page, is_alone: bool) -> Option<View> {
        let n =
            || page.ring.domain.size().expect("the checker has seen that the ring is Z_n") as u64;
        Some(match self {
            Self::CollectTerms { terms, outcome } => {
                return collect(page, terms.parts().1, outcome, is_alone);
            }
            Self::AddOperands { terms, outcome } => {
                let signed = |term: &Signed| match term.negative {
                    true => negative(&term.value),
                    false => Formula::from(&term.value).as_factor(),
                };
                let heading = match &terms[..] {
                    [_] => "negate",
                    [_, second] if second.negative => "subtract",
                    _ => "add",
                };
                let forms = sum_in_full(terms.iter().map(signed).collect::<Vec<_>>());
                view!(
                    page,
                    heading,
                    polynomials = page.has_letter(),
                    outcome = outcome.view(page, forms, is_alone)
                )
            }
            Self::MultiplyOperands(Product { left, right, partials, outcome }) => {
                let product = times_in_full((Formula::from(left).as_factor(), right));
                match partials.as_ref().filter(|_| !page.brief()) {
                    Some(partials) => {
                        let forms = (product, grouped_sum(&partials.parts().1[..]));
                        view!(page, "multiply-out", outcome = outcome.view(page, forms, is_alone))
                    }
                    None if is_alone && reduces(page) => outcome.view(page, product, is_alone),
                    None => {
                        view!(page, "multiply", outcome = outcome.view(page, product, is_alone))
                    }
                }
            }
            Self::RaiseOperand(power) => power.view(page, is_alone),
            Self::PowerByCycle(cycle) => cycle.view(page),
            Self::PowerByEuler(euler) => euler.view(page, n()),
            Self::PowerByRemainders(split) => split.view(page, n()),
            Self::InvertOperand { inverse } => invert(page, inverse),
            Self::DivideOperands { dividend, divisor, quotient } => {
                let reason = (!divisor.is_constant())
                    .then(|| equation(dividend, times_in_full((quotient, divisor))));
                view!(
                    page,
                    "divide",
                    reason,
                    result = chain((fraction(dividend, divisor), quotient)).display()
                )
            }
        })
    }
}

fn collect(page: &Page, terms: &[Poly], outcome: &Outcome, is_alone: bool) -> Option<View> {
    let typed = sum_in_full(terms);
    match &outcome.division {
        Some(division) if page.prints_alike(&division.dividend, &typed) => {
            let tableau = is_drawn(page, division, is_alone).then(|| division.view(page));
            let (equation, remainder) = (division.equation(), &division.remainder);
            Some(view!(&page.without_modulus(), "replace", tableau, equation, typed, remainder))
        }
        division if is_alone || division.is_some() => {
            let has_fraction =
                |term: &Poly| term.leading().to_rational().is_some_and(|value| !value.is_int());
            let heading = match (page.has_letter(), page.is_modular()) {
                (false, false) if terms.iter().any(has_fraction) => "common-denominator",
                _ if is_alone && reduces(page) => return Some(outcome.view(page, typed, is_alone)),
                (true, _) => "collect",
                (false, _) => "add-up",
            };
            Some(view!(page, heading, outcome = outcome.view(page, typed, is_alone)))
        }
        _ if page.prints_alike(&typed, &outcome.value) || is_only_spread(terms, outcome) => None,
        _ => {
            let heading = match outcome.over_integers {
                Some(_) => "modulo",
                None if page.has_letter() => "collecting",
                None => "adding-up",
            };
            Some(view!(
                page,
                heading,
                result =
                    chain((typed, outcome.over_integers.as_ref().map(unreduced), &outcome.value))
            ))
        }
    }
}

/// Whether the terms differ from the result only by the brackets round a constant of several terms.
fn is_only_spread(terms: &[Poly], outcome: &Outcome) -> bool {
    let falling =
        terms.windows(2).all(|pair| pair[0].len() > pair[1].len() || pair[0].is_constant());
    let domain = outcome.value.domain();
    (domain.is_extension() || domain.has_radicals()) && falling && !outcome.value.is_constant()
}

fn invert(page: &Page, inverse: &Inverse) -> View {
    let is_small = page.ring.domain.modulus().is_none_or(|n| n < 100.into());
    let (f, value) =
        (&inverse.f, inverse.inverse.as_ref().map(|value| entry(value, power(&inverse.f, -1))));
    match inverse.argument {
        Inversion::AtSight => view!(page, "invert-at-sight", f, value),
        _ if page.brief() || !page.has_letter() && !page.full() && is_small => {
            view!(page, "invert-by-trial", f, value, check = inverse.product_is_one())
        }
        _ => view!(page, "invert", f, value, work = inverse.view(page)),
    }
}

impl Outcome {
    /// Continues a chain of `forms` to the reduced result.
    fn view(&self, page: &Page, forms: impl Formulas, is_alone: bool) -> View {
        let last = self.division.as_ref().map_or(&self.value, |division| &division.dividend);
        let result =
            chain((forms, self.over_integers.as_ref().map(unreduced), last)).display().shown(page);
        let reduction =
            self.division.as_ref().map(|division| match is_drawn(page, division, is_alone) {
                true => view!(
                    page,
                    "reduce-by-tableau",
                    tableau = division.view(page),
                    remainder = division.remainder
                ),
                false => view!(
                    &page.without_modulus(),
                    "reduce",
                    equation = division.equation(),
                    remainder = division.remainder
                ),
            });
        view!(page, "outcome", result, reduction)
    }
}

impl Power {
    pub(crate) fn view(&self, page: &Page, is_alone: bool) -> View {
        let (Self { base, exponent, reduced_exponent, links, .. }, whole) =
            (self, power(&self.base, &self.exponent));
        let shortcut = match self.period {
            Some(period) => {
                let smaller = if reduced_exponent.0.is_zero() {
                    1.into()
                } else {
                    power(base, reduced_exponent)
                };
                let law = equation(power(page.spare('a'), period), 1).supposed();
                let exponents = (exponent.0 != period.into())
                    .then(|| congruence(exponent, reduced_exponent, period));
                Some(view!(page, "fermat", law, exponents, result = chain((whole, smaller))))
            }
            None => {
                exponent.0.is_zero().then(|| view!(page, "power-zero", result = equation(whole, 1)))
            }
        };
        let abridged = page.excerpt(links.len());
        let row = |index: usize| {
            let (link, before) = (
                &links[index],
                index.checked_sub(1).map_or(base, |before| &links[before].outcome.value),
            );
            let (left, right) =
                (nearest(page, before), nearest(page, if link.squared { before } else { base }));
            let product = if link.squared {
                power(&left, 2)
            } else {
                times_in_full((Formula::from(&left).as_factor(), &right))
            };
            let Outcome { over_integers, division, value } = &link.outcome;
            let integers = match page.is_modular() && !page.has_letter() {
                true => Some((left * right).into()),
                false => over_integers.as_ref().filter(|_| page.full()).map(unreduced),
            };
            chain((
                power(base, &link.exponent),
                product,
                integers,
                division.as_ref().map(|division| &division.dividend),
                value,
            ))
            .row()
        };
        let work = match &links[..] {
            [] => None,
            [link] => Some(view!(
                page,
                "square",
                base,
                outcome = link.outcome.view(page, power(base, 2), is_alone)
            )),
            _ => Some(view!(
                page,
                "build-up",
                reduces = reduces(page),
                abridged,
                rows = aligned(page, abridged.map(row))
            )),
        };
        view!(page, "power", shortcut, work)
    }
}
