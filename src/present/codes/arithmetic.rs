//! Calculations that several steps share.

use super::CodePage;
use crate::present::prelude::*;
use crate::trace::codes::{Expansion, HalfEuclid};
use crate::trace::rings::Division;

impl Expansion {
    /// Multiplies out the product called `name`. `defined` are the factors as they were defined.
    pub(super) fn view(
        &self,
        page: &Page,
        name: &'static str,
        defined: Vec<Formula>,
        form: impl Fn(&Poly) -> Formula,
    ) -> View {
        let (name, factors) = (
            symbol(name).meaning(&self.product),
            self.factors.iter().map(&form).collect::<Vec<_>>(),
        );
        let (count, defined) = (factors.len(), (!defined.is_empty()).then(|| factor_run(defined)));
        if count == 1 {
            return view!(page, "product", sides = equalities((name, defined, factors)));
        }
        let written = (count <= 8 || defined.is_none()).then(|| factor_run(factors.clone()));
        let partial = self.partial.iter().enumerate().filter(|_| !page.brief());
        let partial =
            partial.map(|(i, product)| factor_run([&[form(product)], &factors[i + 2..]].concat()));
        let sides = defined.into_iter().chain(written).chain(partial).chain([form(&self.product)]);
        let rows = sides.enumerate().map(|(i, side)| {
            if i == 0 { equation(&name, side).row() } else { equation(&name, side).hanging() }
        });
        view!(page, "rows", rows = aligned_sentence(page, rows))
    }
}

impl Division {
    /// `name = remainder`, in the form given.
    pub(super) fn leaves(&self, name: &'static str, remainder: Formula) -> Relation {
        super::code::named(name, reduced(&self.dividend, &self.divisor), remainder)
    }

    /// The division by g of the word called `name`, whose remainder is called `rest`.
    pub(super) fn of_word(&self, page: &CodePage, name: Formula, rest: &'static str) -> View {
        let remainder = self.leaves(rest, page.poly(&self.remainder));
        if self.quotient.is_zero() {
            return view!(page, "own-remainder", name, remainder);
        }
        let (top, spelt) = (
            self.dividend.len() - 1,
            &page.in_notation(if page.words.is_prime {
                Notation::Polynomial
            } else {
                page.notation()
            }),
        );
        let work = (!page.brief()).then(|| match top {
            _ if self.stages.is_empty() => view!(page, "too-long"),
            _ if page.code.is_binary() && top > if page.is_ascending() { 8 } else { 5 } => {
                view!(
                    page,
                    "bits",
                    is_reversed = page.is_ascending(),
                    tableau = self.drawn(spelt, true)
                )
            }
            ..=8 => self.view(spelt),
            9..=16 => view!(
                page,
                "coefficients",
                is_reversed = page.is_ascending(),
                tableau = self.drawn(spelt, true)
            ),
            _ => self.window(page),
        });
        match page.brief() || self.stages.is_empty() {
            true => view!(
                page,
                "quotient-and-remainder",
                work,
                quotient = page.poly(&self.quotient),
                remainder
            ),
            false => view!(page, "remainder", work, remainder),
        }
    }

    /// A long division as a table of the coefficients that each step changes.
    fn window(&self, page: &CodePage) -> View {
        let (terms, checks): (Vec<_>, _) =
            (self.quotient.terms().rev().collect(), self.divisor.len() - 1);
        let abridged = page.excerpt(terms.len());
        let rows = table(abridged.map(|i| {
            let (low, term) = (terms[i].0, Poly::monomial(terms[i].1.clone(), terms[i].0));
            let ends = [low, low + checks - 1].into_iter().take(checks).map(|j| power_or_one(page.x(), j as u64));
            let before = i.checked_sub(1).map_or(&self.dividend, |i| &self.stages[i].rest);
            let rest = entry(page.part(&self.stages[i].rest, low..low + checks), minus(before, times((&term, &self.divisor))));
            row![page; page.poly(&term), view!(page, "range", ends = page.messages().in_order(ends)), rest]
        }));
        view!(page, "window", number = number(page, checks), count = checks, abridged, rows)
    }
}

impl CodePage<'_> {
    /// How many entries of a table of a polynomial's values are worked out beside it.
    pub(super) fn worked_entries(&self, poly: &Poly) -> usize {
        match poly.weight() {
            _ if self.brief() => 0,
            ..=12 if self.full() => 64,
            ..=5 => 1,
            _ => 0,
        }
    }

    /// The value of a polynomial at `point`, which is written as `shown`, term by term.
    pub(super) fn evaluation(
        &self,
        name: &Formula,
        poly: &Poly,
        shown: Formula,
        point: &Scalar,
    ) -> Relation {
        let terms: Vec<_> = poly.terms().map(|(degree, c)| c * point.pow(degree)).collect();
        let put =
            (!point.is_one()).then(|| substituted(poly, point).ascending(self.is_ascending()));
        equalities((value_at(name, poly, shown), put, self.term_sum(&terms, &poly.at(point))))
    }

    /// The sides that lead from `terms`, which are given lowest first, to their sum.
    pub(super) fn term_sum(&self, terms: &[Scalar], value: &Scalar) -> Vec<Formula> {
        let (count, degree) = (terms.len(), self.code.field.degree());
        let all = grouped_sum(self.messages().in_order(terms));
        let adds = self.notation() == Notation::Power && degree > 1 && count > 1;
        let spelt = (adds && (self.full() || count * degree <= 40)).then(|| as_polynomial(&all));
        let is_new = |total: &Formula| {
            !spelt.as_ref().is_some_and(|spelt| self.has_same_terms(spelt, total))
        };
        let total = adds.then(|| as_polynomial(value)).filter(is_new);
        (all, spelt, total, value).formulas()
    }
}

impl HalfEuclid {
    /// The table of divisions, after the sentence that starts them. The remainders and the multipliers have these letters.
    pub(super) fn table(&self, page: &Page, [r, t]: [&'static str; 2]) -> View {
        let (rounds, abridged, is_long) =
            (&self.rounds, page.excerpt(self.rounds.len()), self.first.len() > 13);
        let (short, [r, t]) =
            (|poly| Formula::shortened(poly, if is_long { 5 } else { 40 }), [r, t].map(symbol));
        let multiplier = |step: usize| {
            step.checked_sub(2).map_or(Formula::from(step), |i| (&rounds[i].multiplier).into())
        };
        let rows = table(abridged.map(|i| {
            let Division { dividend, divisor, quotient, remainder, .. } = &rounds[i].division;
            let next = entry(short(&rounds[i].multiplier), minus(multiplier(i), times((quotient, multiplier(i + 1)))));
            row![page; i + 1, short(quotient), entry(short(remainder), minus(dividend, times((quotient, divisor)))), next]
        }));
        let is_worked =
            |i: usize| page.full() || i + 1 == rounds.len() && !page.brief() && !is_long;
        let drawn = abridged
            .map(|i| i)
            .into_iter()
            .flatten()
            .filter(|&i| is_worked(i) && !rounds[i].division.stages.is_empty());
        let tableaux = paragraphs(drawn.map(|i| {
            view!(
                page,
                "aside",
                dividend = r.sub(i),
                divisor = r.sub(i + 1),
                tableau = rounds[i].division.view(page)
            )
        }));
        let rule = supposed("#_{i + 1} = #_{i - 1} - q_i#_i", [&t; 3]);
        let [zero, one] = [0, 1].map(|i| definition(t.sub(i), i));
        view!(
            page,
            "half-euclid",
            r,
            t,
            rule,
            zero,
            one,
            abridged,
            is_cut = is_long && !page.full(),
            rows,
            tableaux
        )
    }
}
