//! One linear congruence.

use super::size;
use crate::present::prelude::*;
use crate::problem::rings as given;
use crate::trace::rings::{Bezout, Cancelled, Congruence, Division};

impl Present for Congruence {
    fn statement(
        &self,
        given::Congruence { f, g, m, .. }: &given::Congruence,
        page: &Page,
    ) -> View {
        let factors = (page.given("f", f), page.call("a"));
        let left = if f.is_zero() { times_in_full(factors) } else { times(factors) };
        view!(
            page,
            "statement",
            congruence = congruence(left, page.given("g", g), page.given("m", m)).supposed()
        )
    }

    fn hint(&self, given::Congruence { f, g, m, .. }: &given::Congruence, page: &Page) -> View {
        let euclid = match self {
            Self::Solved { bezout, .. } => &bezout.euclid,
            Self::Insoluble { euclid, .. } => euclid,
            Self::AtSight { .. } => return view!(page, "hint-cancel", f, m),
        };
        view!(page, "hint", f, g, m, euclid = euclid.hint(page))
    }

    fn working(&self, _: &given::Congruence, page: &Page) -> View {
        self.view(page, &page.call("a"), true)
    }

    fn check_line(
        &self,
        given::Congruence { f, g, m, .. }: &given::Congruence,
        page: &Page,
    ) -> Option<View> {
        let (solution, _) = self.solution().filter(|(solution, _)| {
            !solution.is_zero() && !f.is_one() && (f * *solution).len() <= 9
        })?;
        let product =
            equation(times_in_full((Formula::from(f).as_factor(), solution)), f * solution);
        Some(view!(page, "check", sides = product.congruent_to(g).modulo(m).without_repeats()))
    }

    fn conclusion(&self, _: &given::Congruence, page: &Page) -> View {
        solution_set(page, page.call("a"), self.solution())
    }
}

/// The answer to a congruence, from its solution and modulus.
pub(super) fn solution_set(
    page: &Page,
    unknown: Formula,
    solution: Option<(&Poly, &Poly)>,
) -> View {
    match solution {
        None => view!(page, "no-solution"),
        Some((_, modulus)) if modulus.is_one() => view!(page, "every-solution", unknown),
        Some((value, modulus)) => {
            view!(page, "answer", class = congruence(unknown, value, modulus).supposed())
        }
    }
}

impl Congruence {
    /// Solves for `unknown`. If `counted`, it says how many solutions the given modulus has room for.
    pub(crate) fn view(&self, page: &Page, unknown: &Formula, counted: bool) -> View {
        match self {
            Self::AtSight { f, g, m, gcd: common, cancelled } => {
                let m = size(m);
                let Some(cancelled) = cancelled else {
                    return view!(
                        page,
                        "ruled-out",
                        divisor = equation(gcd(f, &m), common),
                        g = Formula::from(common).stated().does_not_divide(g)
                    );
                };
                let count =
                    (counted && !common.is_one() && !cancelled.modulus.is_one()).then(|| {
                        let step = |k: i32| {
                            &cancelled.solution
                                + &cancelled.modulus * Poly::from(Domain::Integers.integer(k))
                        };
                        let all: Vec<_> = (0..)
                            .map(step)
                            .take_while(|value| page.ring.is_remainder(value, &m))
                            .map(Formula::from)
                            .collect();
                        view!(
                            page,
                            "all-residues",
                            count = common,
                            m,
                            all = list(with_dots(all, 8, 3))
                        )
                    });
                cancelled.view(page, unknown, [f, g, common], count)
            }
            Self::Insoluble { euclid, test } => {
                page.confirm(&Formula::from(&euclid.gcd).stated().does_not_divide(&test.dividend));
                let remainder = (!test.quotient.is_zero()).then(|| test.remainder_entry());
                let (f, m, gcd) = (&euclid.f, &euclid.g, &euclid.gcd);
                view!(
                    page,
                    "insoluble",
                    f,
                    m,
                    g = test.dividend,
                    euclid = euclid.view(page),
                    gcd,
                    remainder
                )
            }
            Self::Solved { bezout, test, reduction } => {
                let argument = solved(page, unknown, counted, bezout, [test, reduction]);
                let tableau =
                    (page.full() && !reduction.stages.is_empty()).then(|| reduction.view(page));
                view!(page, "solved", argument, modulus = reduction.divisor, tableau)
            }
        }
    }
}

impl Cancelled {
    fn view(
        &self,
        page: &Page,
        unknown: &Formula,
        [f, g, common]: [&Poly; 3],
        count: Option<View>,
    ) -> View {
        let (Self { multiplier, right, modulus, inverse, solution }, unknown) =
            (self, unknown.meaning(&self.solution));
        if modulus.is_one() {
            return view!(page, "always-at-sight", unknown);
        }
        let [left, side, m] = [multiplier, right, modulus].map(|value| value * common);
        let reduced =
            (left != *f || side != *g).then(|| congruence(times((&left, &unknown)), &side, &m));
        let cancelled = (!common.is_one()).then(|| {
            let cancelled = congruence(times((multiplier, &unknown)), right, modulus);
            let divisor = equation(gcd(&left, &m), common);
            view!(page, "cancel", divisor, g = side, common, cancelled)
        });
        let inverting = (!multiplier.is_one()).then(|| {
            if right.exact_quotient(multiplier).is_some() {
                let result = congruence(&unknown, solution, modulus);
                return view!(page, "cancel-unit", multiplier, modulus, result);
            }
            let product = equation(times_in_full((inverse, multiplier)), inverse * multiplier)
                .congruent_to(1)
                .modulo(modulus);
            let result = congruence(&unknown, times_in_full((inverse, right)), modulus)
                .equals(inverse * right)
                .congruent_to(solution);
            view!(page, "invert", product, inverse, result = result.without_repeats())
        });
        let is_plain = cancelled.is_none() && reduced.is_none() && inverting.is_none();
        view!(page, "at-sight", is_plain, cancelled, reduced, inverting, count)
    }
}

fn solved(
    page: &Page,
    unknown: &Formula,
    counted: bool,
    bezout: &Bezout,
    [test, reduction]: [&Division; 2],
) -> View {
    let (euclid, g, modulus) = (&bezout.euclid, &test.dividend, &reduction.divisor);
    let mut factors = [&bezout.p, &test.quotient];
    factors.sort_by_key(|factor| !factor.is_constant());
    let product = times(factors);
    let solution = congruence(unknown.meaning(&reduction.remainder), &product, modulus)
        .equals(&reduction.dividend)
        .congruent_to(&reduction.remainder)
        .without_repeats();
    if euclid.f.is_one() && !modulus.is_one() {
        return view!(page, "nothing-to-cancel", unknown, solution);
    }
    if !counted && euclid.gcd.is_one() && modulus.degree() == Some(1) {
        let root = -modulus.coefficient(0);
        let [left, right] = [&euclid.f, g].map(|poly| poly.at(&root));
        let known = unknown.meaning(&reduction.remainder);
        let solution = congruence(
            &known,
            if left.is_one() { (&right).into() } else { over(&right, &left) },
            modulus,
        )
        .equals(&reduction.remainder)
        .without_repeats();
        let (point, put) = (
            congruence(page.x(), &root, modulus),
            congruence(times((left, known)), right, modulus),
        );
        return view!(page, "linear-modulus", point, put = put.modulus_understood(), solution);
    }
    let is_trivial = modulus.is_one() || g.is_zero();
    // Inside a longer solution, a factor that both sides share is simply cancelled.
    let cancelled = g.exact_quotient(&euclid.f).filter(|_| !counted && euclid.gcd.is_one());
    let is_named =
        page.has_letter() && !euclid.rounds.is_empty() && !is_trivial && cancelled.is_none();
    let values = [&euclid.f, &euclid.g].map(Formula::from);
    let [a, m] = if is_named { bezout.called(page, ["u", "m"]) } else { values.clone() };
    let heading = if g.is_one() { "condition-coprime" } else { "condition" };
    let condition =
        view!(page, heading, f = definition(&a, &values[0]), m = definition(&m, &values[1]), g);
    if is_trivial {
        let heading = if modulus.is_one() { "always" } else { "right-side-zero" };
        return view!(
            page,
            heading,
            condition,
            euclid = euclid.view(page),
            unknown,
            modulus,
            coprime = euclid.gcd.is_one()
        );
    }
    if let Some(quotient) = cancelled {
        let solution = congruence(unknown.meaning(&reduction.remainder), quotient, modulus)
            .congruent_to(&reduction.remainder)
            .without_repeats();
        return view!(
            page,
            "by-cancelling",
            condition,
            euclid = euclid.view(page),
            f = euclid.f,
            solution
        );
    }
    let work = bezout.view(page, [&a, &m]);
    let is_plain = bezout.p.is_one() && euclid.f == euclid.gcd;
    let multiple = (!is_plain).then(|| congruence(times((&bezout.p, a)), &euclid.gcd, m));
    let rest = match euclid.gcd.is_one() {
        true => view!(
            page,
            if bezout.p.is_one() { "already-solved" } else { "multiply" },
            p = bezout.p,
            solution
        ),
        false => view!(
            page,
            "one-of-many",
            g,
            times = (!test.quotient.is_one()).then(|| entry(&test.quotient, over(g, &euclid.gcd))),
            particular = definition(unknown, product),
            modulus,
            solution,
            count = (counted && !page.has_letter()).then_some(&euclid.gcd),
            m = size(&euclid.g),
        ),
    };
    view!(page, "by-bezout", condition, work, multiple, rest)
}
