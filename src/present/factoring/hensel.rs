//! Factors modulo a prime, lifted far enough to show every factor over Z.

use super::Named;
use super::common_factor::shortened;
use super::modular::factors_modulo;
use crate::present::prelude::*;
use crate::trace::factoring::{Hensel, Lifting, Obstacle, Recombination};

impl Lifting {
    fn name(&self, page: &Page, index: usize) -> Formula {
        page.name("u").sub(index + 1).meaning(&self.lifted[index])
    }

    /// The leading coefficient times some lifted factors, and that it reduces to the candidate.
    fn product(&self, page: &Page, f: Named, group: &Recombination) -> (Formula, Relation) {
        let factors: Vec<_> = group.members.iter().map(|&index| self.name(page, index)).collect();
        let product = beside((f.lead(), spaced(factors)));
        (
            product.clone(),
            congruence(product, Formula::elided(&group.candidate), &self.modulus)
                .modulus_understood(),
        )
    }

    fn view(&self, page: &Page, f: Named) -> View {
        let (Self { prime, lifted, .. }, factors) = (self, &self.factorisation.parts().1.factors);
        let (lead, modulus) = (f.lead(), power(prime, self.exponent));
        let bound = equation(dotted((power(2, f.degree() - 1), &self.norm)), &self.bound);
        let bound = view!(
            page,
            "bound",
            f,
            norm = self.norm,
            lead,
            bound,
            modulus = chain((&modulus, &self.modulus))
        );
        let is_worked = page.full() || !page.brief() && *prime <= 5 && f.degree() <= 6;
        let working = is_worked.then(|| factors_modulo(page, f, &self.factorisation));
        let [u, v, w, e] = ["u", "v", "w", "e"].map(|usual| page.name(usual));
        let how = match self.stages.is_empty() {
            true => (self.exponent > 2).then(|| view!(page, "lifts-left-out")),
            false => {
                let error =
                    supposed("# = # + ##", (f.letter(), beside((u, &v)), page.spare('m'), &e));
                Some(view!(
                    page,
                    "how-to-lift",
                    prime,
                    error,
                    correction = beside((v, w)).stated().congruent_to(e).supposed()
                ))
            }
        };
        let note = shortened(page, lifted);
        let lift = |index: usize, value: &Poly| {
            entry(Formula::elided(value), &factors[index].factor).shown(page)
        };
        let rows = match self.stages.is_empty() {
            true => {
                let cells = |i| {
                    Some(
                        row![page; self.name(page, i), Formula::elided(&factors[i].factor), lift(i, &lifted[i])],
                    )
                };
                view!(page, "ends", prime, modulus, rows = table((0..lifted.len()).map(cells)))
            }
            false => {
                let start: Vec<_> = factors.iter().map(|part| part.factor.clone()).collect();
                let rows =
                    [&start].into_iter().chain(&self.stages).chain([lifted]).enumerate().map(
                        |(level, row)| {
                            let cells =
                                row.iter().enumerate().map(|(index, value)| lift(index, value));
                            Some(
                                [power(prime, level + 1).shown(page)]
                                    .into_iter()
                                    .chain(cells)
                                    .collect(),
                            )
                        },
                    );
                view!(
                    page,
                    "stages",
                    rows = headed_table(
                        page,
                        (0..lifted.len()).map(|index| self.name(page, index)),
                        rows
                    )
                )
            }
        };
        view!(
            page,
            "lifting",
            f,
            bound,
            prime,
            count = lifted.len(),
            working,
            modulus,
            how,
            note,
            rows,
            lead
        )
    }

    /// Zassenhaus's method: each group of lifted factors gives a true factor.
    pub(super) fn recombined(
        &self,
        page: &Page,
        f: Named,
        groups: &[Recombination],
        result: &Relation,
    ) -> View {
        let rows =
            aligned(page, groups.iter().map(|group| Some(self.product(page, f, group).1.row())));
        view!(
            page,
            if f.lead().is_some() { "factors" } else { "factors-monic" },
            lifting = self.view(page, f),
            f,
            rows,
            result
        )
    }
}

impl Hensel {
    pub(super) fn view(&self, page: &Page, f: Named) -> View {
        let lifting = &self.lifting;
        let [at_zero, at_one] = [0, 1].map(|point| {
            let value =
                times((f.lead(), f.letter())).at(point).meaning(times((f.lead(), f.at(point))));
            equation(value, &self.multiples[point])
        });
        let listed = self.listed.iter().map(|row| {
            let (product, reduces) = lifting.product(page, f, &row.recombination);
            page.confirm(&reduces);
            let fails_at = |point: usize| {
                let value =
                    entry(&row.values[point], substituted(&row.recombination.candidate, point));
                view!(page, "fails-at", value, point, multiple = self.multiples[point])
            };
            let why = match row.obstacle {
                Obstacle::AtZero => fails_at(0),
                Obstacle::AtOne => fails_at(1),
                Obstacle::Remainder => view!(page, "leaves-remainder"),
            };
            Some(row![page; product, Formula::elided(&row.recombination.candidate), why])
        });
        let tallies = self.tallies.iter().enumerate().map(|(i, row)| {
            Some(row![page; i + 1, row.sets, row.at_zero, row.at_one, row.remainder])
        });
        let rows = match self.listed.is_empty() {
            true => view!(page, "tallies", rows = table(tallies)),
            false => view!(page, "listed", rows = table(listed)),
        };
        view!(
            page,
            "irreducible",
            lifting = lifting.view(page, f),
            is_even = lifting.lifted.len().is_multiple_of(2),
            at_zero,
            at_one,
            rows,
            f
        )
    }
}
