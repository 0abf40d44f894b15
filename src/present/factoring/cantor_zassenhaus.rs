//! Factoring over GF(q) by gcds with x^(q^k) - x, after Cantor and Zassenhaus.

use super::common_factor::shortened;
use super::rabin::next_power;
use super::{Named, field_size};
use crate::present::prelude::*;
use crate::trace::factoring::{DistinctDegree, RootGcd, Separation};

impl RootGcd {
    /// Finds the product of the linear factors and takes it apart. The caller says what follows.
    pub(super) fn view(&self, page: &Page, f: Named) -> View {
        let (Self { common, power: reduced, .. }, x_to_q) =
            (self, power(page.x(), field_size(page)));
        let remainder = congruence(&x_to_q, Formula::elided(reduced), f.poly).modulus_understood();
        let shown = pattern("\\gcd\\bigl(#, # - #\\bigr)", (f.formula(), &x_to_q, page.x()));
        let result = equation(
            shown.meaning(gcd(f.poly, minus(reduced, page.x()))),
            Formula::elided(&common.gcd),
        );
        let (note, working) = (shortened(page, [reduced, &common.gcd]), common.working(page));
        let separations = separations(page, &self.separations);
        view!(
            page,
            "root-gcd",
            x_to_q,
            f,
            squares = f.degree() > 1,
            remainder,
            result,
            note,
            working,
            separations
        )
    }
}

impl DistinctDegree {
    pub(super) fn view(&self, page: &Page, f: Named, result: &Relation, is_complete: bool) -> View {
        let (rounds, count) = (&self.rounds, self.rounds.len());
        let left_after =
            |done: usize| rounds[..done].iter().rev().find_map(|round| round.rest.as_ref());
        let (found, is_whole) =
            (left_after(count).is_some(), count <= if page.full() { 64 } else { 10 });
        let note = shortened(page, [&self.derivative, &rounds[count - 1].power]);
        let rows = rounds.iter().enumerate().filter(|(_, round)| is_whole || round.rest.is_some()).map(|(i, round)| {
            let (left, before) = (left_after(i).unwrap_or(f.poly), i.checked_sub(1).map(|i| &rounds[i].power));
            let common = round.common.entry_for(left, minus(&round.power, page.x()));
            let rest = round.rest.as_ref().map(|rest| entry(Formula::elided(rest), over(left, &round.common.gcd)));
            Some(row![page; i + 1, next_power(page, f, before, &round.power), common, Column(found.then_some(rest))])
        });
        let rows = (is_whole || found).then(|| view!(page, "rounds", found, rows = table(rows)));
        let working = paragraphs(rounds.iter().filter_map(|round| round.common.working(page)));
        let ending = match left_after(count) {
            None => view!(page, "no-factor", f),
            Some(left) => {
                let left = left.degree().filter(|&degree| is_complete && degree > 0);
                view!(
                    page,
                    "factors",
                    left,
                    count,
                    is_complete,
                    separations = separations(page, &self.separations),
                    result
                )
            }
        };
        let (derivative, q) = (f.derivative_is(&self.derivative), field_size(page));
        view!(
            page,
            "distinct-degree",
            derivative,
            f,
            q,
            is_whole,
            count,
            found,
            note,
            rows,
            working,
            ending
        )
    }
}

fn separations(page: &Page, steps: &[Separation]) -> Option<View> {
    let (first, abridged) = (steps.first()?, page.excerpt_of(steps.len(), 12, 200));
    let ([t, d, name], q) = (['t', 'd', 'T'].map(|usual| page.spare(usual)), field_size(page));
    let separator = match q % 2 {
        0 => supposed("# = # + #^2 + #^4 + \\cdots + #^{#^#/2}", (name, [&t; 4], q, d)),
        _ => supposed("# = #^{(#^# - 1)/2} - 1", (name, t, q, d)),
    };
    let short = Formula::elided;
    let rows = match !page.full() && steps.iter().any(|step| step.whole.len() > 9) {
        true => {
            let cells = |step: &Separation| row![page; step.whole.degree(), step.degree, short(&step.trial), step.common.gcd.degree(), step.cofactor.degree()];
            view!(page, "degrees", rows = table(abridged.map(|i| cells(&steps[i]))))
        }
        false => {
            let cells =
                |Separation { whole, degree, trial, separator, common, cofactor }: &Separation| {
                    let cofactor = entry(short(cofactor), over(whole, &common.gcd));
                    row![page; short(whole), degree, short(trial), short(separator), common.entry_for(whole, separator), cofactor]
                };
            let note = shortened(page, [&first.whole, &first.separator]);
            view!(page, "polynomials", note, rows = table(abridged.map(|i| cells(&steps[i]))))
        }
    };
    let working = paragraphs(steps.iter().filter_map(|step| step.common.working(page)));
    Some(view!(page, "separations", separator, abridged, rows, working))
}
