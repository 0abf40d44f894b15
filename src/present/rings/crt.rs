//! A system of congruences.

use super::congruence::solution_set;
use crate::present::prelude::*;
use crate::problem::rings::{self as given, CrtMethod};
use crate::trace::rings::{self as trace, Congruence, Crt, Division, Substitution};

fn unknown(page: &Page) -> Formula {
    if page.has_letter() { page.call("f") } else { symbol("x") }
}

impl Present for Crt {
    fn statement(&self, given: &given::Crt, page: &Page) -> View {
        let pairs = given.residues.iter().zip(&given.moduli);
        let system = aligned(
            page,
            pairs.map(|(r, m)| {
                Some(
                    congruence(unknown(page), page.given("residues", r), page.given("moduli", m))
                        .row()
                        .supposed(),
                )
            }),
        );
        let heading = match given.method {
            None => "statement",
            Some(CrtMethod::Formula) => "statement-formula",
            Some(CrtMethod::Substitution) => "statement-substitution",
        };
        view!(page, heading, several = given.moduli.len() > 1, system)
    }

    fn hint(&self, given: &given::Crt, page: &Page) -> View {
        match self {
            Self::Formula(formula) => formula.plan(given, page),
            Self::Substitution { substitutions, .. } if substitutions.is_empty() => {
                view!(page, "hint-one")
            }
            Self::Substitution { start, substitutions } => {
                view!(
                    page,
                    "hint-substitution",
                    form = Chain { page, start, substitutions }.opening()
                )
            }
        }
    }

    fn working(&self, given: &given::Crt, page: &Page) -> View {
        match self {
            Self::Formula(formula) => formula.view(given, page),
            Self::Substitution { start, substitutions } => {
                Chain { page, start, substitutions }.view(given)
            }
        }
    }

    fn check_line(&self, given: &given::Crt, page: &Page) -> Option<View> {
        let (solution, _) = self
            .solution()
            .filter(|(solution, _)| (2..=4).contains(&given.moduli.len()) && solution.len() <= 7)?;
        let line = |(residue, modulus): (&Poly, &Poly)| {
            let quotient = (solution - residue).exact_quotient(modulus)?;
            Some(equation(solution, grouped_sum((times_in_full((quotient, modulus)), residue))))
        };
        let lines: Vec<_> = given.residues.iter().zip(&given.moduli).filter_map(line).collect();
        (!lines.is_empty()).then(|| view!(page, "check", lines))
    }

    fn conclusion(&self, _: &given::Crt, page: &Page) -> View {
        solution_set(page, unknown(page), self.solution())
    }
}

/// Congruences that are put one into the next.
struct Chain<'a> {
    page: &'a Page<'a>,
    start: &'a Division,
    substitutions: &'a [Substitution],
}

impl Chain<'_> {
    /// The free parameter after this many substitutions.
    fn parameter(&self, done: usize) -> Formula {
        let page = self.page;
        page.called(&match (self.substitutions.len(), done) {
            (2.., _) => page.spare('k').sub(done + 1),
            (_, 0) => page.spare('k'),
            _ => page.spare('t'),
        })
    }

    fn opening(&self) -> Supposition {
        let form = sum((&self.start.remainder, times((&self.start.divisor, self.parameter(0)))));
        equation(unknown(self.page), form).supposed()
    }

    fn view(&self, given: &given::Crt) -> View {
        let page = self.page;
        let steps =
            page.excerpt_of(self.substitutions.len(), 8, 100).map(|index| self.step(given, index));
        let steps = paragraphs(
            steps.into_iter().map(|step| step.unwrap_or_else(|| view!(page, "skipped"))),
        );
        let heading = if steps.is_some() { "substitution" } else { "one-congruence" };
        view!(page, heading, form = self.opening(), k = self.parameter(0), steps)
    }

    fn step(&self, given: &given::Crt, index: usize) -> View {
        let (page, this, k) = (self.page, &self.substitutions[index], self.parameter(index));
        let merged =
            index.checked_sub(1).and_then(|before| self.substitutions[before].merged.as_ref());
        let start = (&self.start.remainder, &self.start.divisor);
        let (known, period) = merged.map_or(start, |merged| (&merged.solution, &merged.modulus));
        let (residue, modulus, multiple) =
            (&given.residues[index + 1], &given.moduli[index + 1], times((period, &k)));
        let which = view!(
            page,
            ["second", "third", "fourth", "fifth"].get(index).unwrap_or(&"numbered"),
            number = index + 2
        );
        let put = sum((known, &multiple)).stated().congruent_to(residue);
        let becomes = match known.is_zero() {
            true => view!(page, "becomes", which, put = put.modulo(modulus).supposed()),
            false => {
                let moved = congruence(multiple, residue - known, modulus).supposed();
                view!(page, "becomes-that-is", which, put = put.supposed(), moved)
            }
        };
        let solving =
            (!page.brief() || this.merged.is_none()).then(|| this.congruence.view(page, &k, false));
        let outcome = match (&this.merged, this.congruence.solution()) {
            (Some(merged), Some((solution, step))) => {
                // Both sides are linear in the parameter, so two values of it prove the identity.
                let forms = |next: &Formula| {
                    let general = sum((solution, times((step, next))));
                    let put = sum((known, times((period, &general))));
                    (general, put, sum((&merged.solution, times((&merged.modulus, next)))))
                };
                let next = self.parameter(index + 1);
                let [_, (general, put, simplified)] = [0, 1].map(|value| {
                    let (general, put, simplified) = forms(&next.meaning(value));
                    page.confirm(&equation(&put, &simplified));
                    (general, put, simplified)
                });
                let result = chain((unknown(page), put, simplified)).display().supposed();
                let heading = if step.is_one() { "no-condition" } else { "merged" };
                view!(page, heading, general = equation(&k, general).supposed(), k, next, result)
            }
            _ => view!(page, if index == 0 { "contradicts-first" } else { "contradicts" }, which),
        };
        let heading = if matches!(this.congruence, Congruence::AtSight { .. }) {
            "short-step"
        } else {
            "step"
        };
        view!(page, heading, becomes, k, solving, outcome)
    }
}

impl trace::Formula {
    fn plan(&self, given: &given::Crt, page: &Page) -> View {
        let product =
            equation(page.spare('M').meaning(times(&self.parts[..])), &self.reduction.divisor);
        if self.trials.is_empty() {
            let monic = page.has_letter() && self.parts != given.moduli;
            return view!(page, "plan", several = given.moduli.len() > 1, product, monic);
        }
        let kept: Vec<_> = self.parts.iter().filter(|part| !part.is_one()).collect();
        view!(page, "plan-weaker", several = kept.len() != 1, kept, product)
    }

    fn view(&self, given: &given::Crt, page: &Page) -> View {
        let (plan, total) = (self.plan(given, page), &self.reduction);
        let terms = (!self.terms.is_empty()).then(|| self.terms_view(given, page));
        let values: Vec<_> = self.terms.iter().map(|term| &term.value).collect();
        let remainder = (!total.quotient.is_zero()).then(|| total.remainder_entry());
        let rows = self
            .trials
            .iter()
            .map(|trial| Some(row![page; trial.dividend, trial.divisor, trial.remainder_entry()]));
        let ending = match self.trials.is_empty() {
            true => view!(page, "unique"),
            false => {
                let passes = self.trials.iter().all(|trial| trial.remainder.is_zero());
                view!(
                    page,
                    "test",
                    candidate = definition(unknown(page), &total.remainder),
                    rows = table(rows),
                    passes
                )
            }
        };
        view!(
            page,
            "formula",
            plan,
            terms,
            total = entry(&total.dividend, sum(values)),
            remainder,
            ending
        )
    }

    fn terms_view(&self, given: &given::Crt, page: &Page) -> View {
        let abridged = page.excerpt(self.terms.len());
        let rows = table(abridged.map(|index| {
            let term = &self.terms[index];
            let (residue, euclid, inverse) =
                (&given.residues[term.index], &term.bezout.euclid, &term.bezout.p);
            page.confirm(&congruence(times((&euclid.f, inverse)), 1, &euclid.g));
            let cofactor = entry(&euclid.f, over(&self.reduction.divisor, &euclid.g));
            let value = entry(&term.value, times((residue, &euclid.f, inverse)));
            row![page; term.index + 1, residue, euclid.g, cofactor, inverse, value]
        }));
        let is_small =
            |part: &Poly| part.leading().to_integer().is_some_and(|part| part <= 20.into());
        let by_trial = !page.has_letter() && !page.full() && self.parts.iter().all(is_small);
        let is_worked = page.full() || !page.brief() && !by_trial && self.terms.len() <= 4;
        let worked =
            self.terms.iter().filter(|term| is_worked && !term.bezout.euclid.rounds.is_empty());
        let inverses = paragraphs(worked.map(|term| {
            let (bezout, [big, small, name]) =
                (&term.bezout, ["M", "m", "N"].map(|letter| symbol(letter).sub(term.index + 1)));
            let work = bezout
                .view(page, [&big.meaning(&bezout.euclid.f), &small.meaning(&bezout.euclid.g)]);
            view!(page, "inverse", name, work, value = definition(&name, &bezout.p))
        }));
        view!(page, "terms", abridged, rows, by_trial, inverses)
    }
}
