//! Euclid's algorithm.

use super::is_negative;
use crate::present::numbers::quadratic::roundings;
use crate::present::prelude::*;
use crate::trace::rings::{Euclid, Round};

impl Euclid {
    /// The plan and the first step.
    pub(crate) fn hint(&self, page: &Page) -> View {
        let Self { first, second, .. } = self;
        match &self.rounds[..] {
            [] => view!(page, "hint-no-division", second),
            [_] => view!(page, "hint-one-division", first, second),
            [round, ..] => view!(page, "hint", first, second, quotient = round.division.quotient),
        }
    }

    /// The divisions, and the gcd that they give.
    pub(crate) fn view(&self, page: &Page) -> View {
        let Self { first, second, rounds, gcd, last, .. } = self;
        let subject = || (page.ring.clone(), first.clone(), second.clone());
        if let Some(place) = (rounds.len() > 1).then(|| page.earlier("euclid", subject())).flatten()
        {
            return view!(page, "cited", place, gcd);
        }
        match rounds.last() {
            Some(round) => self.divisions(page, round),
            None if first.is_zero() => view!(page, "both-zero"),
            None if second.is_zero() && page.ring.is_gaussian() => {
                view!(page, "one-zero-gaussian", first, normal = self.normal(page))
            }
            None if second.is_zero() => {
                view!(page, "one-zero", first, leading = (last != gcd).then(|| last.leading()), gcd)
            }
            None => view!(page, "unit-at-once", second),
        }
    }

    fn divisions(&self, page: &Page, last_round: &Round) -> View {
        let abridged = page.excerpt(self.rounds.len());
        let opening = match page.ring.is_integers()
            && (is_negative(&self.f) || is_negative(&self.g))
        {
            true => view!(page, "without-signs", first = self.first, second = self.second),
            false if page.ring.is_gaussian() => {
                view!(
                    page,
                    "opening-gaussian",
                    roundings = roundings(page, abridged.map(|index| &self.rounds[index].division))
                )
            }
            false => view!(page, "opening", arithmetic = arithmetic(page)),
        };
        let divisions = aligned(page, abridged.map(|index| self.rounds[index].equation().row()));
        let tableaux =
            page.full().then(|| abridged.map(|index| self.rounds[index].division.aside(page)));
        let tableaux = paragraphs(tableaux.into_iter().flatten().flatten().flatten());
        let ending = self.ending(page, last_round);
        view!(
            page,
            "divisions",
            opening,
            rescaled = self.is_rescaled(),
            abridged,
            divisions,
            tableaux,
            ending
        )
    }

    pub(super) fn is_rescaled(&self) -> bool {
        self.rounds.iter().any(|round| round.rescaled.is_some())
    }

    fn ending(&self, page: &Page, last_round: &Round) -> View {
        let (last, is_alone) = (&self.last, self.rounds.len() == 1);
        if !last_round.division.remainder.is_zero() {
            return match last.is_one() {
                true => {
                    view!(page, if is_alone { "only-remainder-one" } else { "last-remainder-one" })
                }
                false => view!(
                    page,
                    if page.ring.is_gaussian() {
                        "unit-remainder-gaussian"
                    } else {
                        "unit-remainder"
                    },
                    last
                ),
            };
        }
        let heading = match is_alone {
            true => "exact",
            false if self.is_rescaled() => "last-divisor",
            false => "last-remainder",
        };
        view!(page, heading, last, monic = self.normal(page))
    }

    /// How the last remainder is made the gcd, if it is not that already.
    fn normal(&self, page: &Page) -> Option<View> {
        let Self { last, gcd, .. } = self;
        (last != gcd).then(|| {
            if let Some(unit) =
                page.ring.inverse(&page.ring.unit_part(last)).filter(|_| page.ring.is_gaussian())
            {
                return view!(page, "turn", gcd = entry(gcd, times((&unit, last))), unit);
            }
            let heading =
                if page.ring.domain.is_finite() { "multiply-to-monic" } else { "divide-to-monic" };
            view!(
                page,
                heading,
                leading = last.leading(),
                gcd = entry(gcd, over(last, last.leading()))
            )
        })
    }
}

impl Round {
    fn equation(&self) -> Relation {
        let division = &self.division;
        let multiple = times_in_full((&division.quotient, &division.divisor));
        let right = match &self.rescaled {
            Some(rescaled) => sum((multiple, times((&rescaled.unit, &rescaled.rest)))),
            None => grouped_sum_in_full((multiple, &division.remainder)),
        };
        equation(&division.dividend, right)
    }
}
