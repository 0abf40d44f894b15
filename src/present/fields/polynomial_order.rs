//! The order of a polynomial.

use super::factorised;
use crate::algebra::integers;
use crate::present::prelude::*;
use crate::problem::fields::{PolynomialOrder as Given, greatest_order};
use crate::trace::Proof;
use crate::trace::fields::{FactorOrder, PolynomialOrder, PowerChain};

/// q^d - 1, for a polynomial of degree d.
fn group_order(g: &Poly) -> Formula {
    minus(power(g.domain().size().expect("the field is finite"), g.len() - 1), 1)
}

/// x^k, and its remainder from that of an earlier power.
fn next_power(page: &Page, g: &Poly, k: u64, is_square: bool) -> Relation {
    let remainder = |k: u64| Poly::x(g.domain()).pow_modulo(k, g);
    let (earlier, own) = (remainder(if is_square { k / 2 } else { k - 1 }), power(page.x(), k));
    let (written, product) = match is_square {
        true => (power(&earlier, 2), &earlier * &earlier),
        false => (times((page.x(), &earlier)), earlier.shifted(1)),
    };
    let sides = [(earlier.weight() > 1).then_some(written), Some(Formula::elided(&product))];
    let sides = sides.into_iter().flatten().chain([Formula::elided(&remainder(k))]);
    sides
        .fold(own.stated(), Relation::congruent_to)
        .without_repeats()
        .modulo(g)
        .modulus_understood()
        .row()
}

impl Present for PolynomialOrder {
    fn statement(&self, given: &Given, page: &Page) -> View {
        view!(page, "statement", f = definition(page.call("f"), page.given("f", &given.f)))
    }

    fn hint(&self, _: &Given, page: &Page) -> View {
        view!(
            page,
            if matches!(self, Self::OrderByRemainders { .. }) {
                "hint-remainders"
            } else {
                "hint-factors"
            }
        )
    }

    fn working(&self, given: &Given, page: &Page) -> View {
        let (f, answer) = (&given.f, self.answer(given));
        let argument = match self {
            Self::OrderByRemainders { remainders } => {
                let rows = (f.len() - 1..=remainders.len())
                    .map(|k| Some(next_power(page, f, k as u64, false)));
                view!(
                    page,
                    "by-remainders",
                    degree = f.len() - 1,
                    rows = aligned(page, rows),
                    order = answer.order
                )
            }
            Self::OrderByFactors { factorisation, parts, multiplier, order } => {
                let factors = &factorisation.factors;
                let each =
                    parts.iter().zip(factors).map(|(part, power)| part.view(page, &power.factor));
                let orders: Vec<_> = parts.iter().map(|part| part.order).collect();
                let lcm = integers::lcm(orders.iter().copied());
                let highest = factors.iter().map(|part| part.power).max();
                let repeated = (*multiplier > 1).then(|| {
                    view!(
                        page,
                        "repeated",
                        highest,
                        multiplier,
                        order = equation(dotted((lcm, multiplier)), order)
                    )
                });
                let several = (parts.len() > 1).then(|| view!(page, "several", orders, lcm));
                view!(
                    page,
                    "by-factors",
                    factorisation = factorisation.view(page, &page.name("f"), false),
                    each = paragraphs(each),
                    several,
                    repeated
                )
            }
        };
        let greatest = chain((group_order(f), greatest_order(f)));
        view!(
            page,
            "working",
            argument,
            degree = f.len() - 1,
            greatest,
            primitive = answer.primitive
        )
    }

    fn conclusion(&self, given: &Given, page: &Page) -> View {
        let answer = self.answer(given);
        view!(
            page,
            if answer.primitive { "answer-primitive" } else { "answer" },
            order = answer.order
        )
    }
}

impl FactorOrder {
    fn view(&self, page: &Page, g: &Poly) -> View {
        let (n, degree) = (greatest_order(g).expect("it has been checked"), g.len() - 1);
        if n == 1 {
            return view!(page, "order-one", g);
        }
        let divides = match self.primes[0].prime == n {
            true => equation(group_order(g), n),
            false => factorised(group_order(g), &self.primes),
        };
        let needed = PowerChain::exponents_towards(self.trials.iter().map(|trial| trial.exponent));
        let needed: Vec<_> =
            needed.into_iter().filter(|k| *k >= degree as u64 && !page.brief()).collect();
        let abridged = page.excerpt_of(needed.len(), 16, 200);
        let rows = (!needed.is_empty()).then(|| {
            aligned(
                page,
                abridged.map(|index| {
                    next_power(page, g, needed[index], needed[index].is_multiple_of(2))
                }),
            )
        });
        let mut kept = n;
        let trials = self.trials.iter().map(|trial| {
            let exponent = equation(over(kept, trial.prime), trial.exponent);
            kept = if trial.value.is_one() { trial.exponent } else { kept };
            Some(row![page; exponent, congruence(Formula::elided(&trial.value), power(page.x(), trial.exponent), g).first_side_only()])
        });
        let g = Formula::elided(g);
        match self.primes[0].prime == n && self.order == n {
            true if degree > 1 => {
                view!(page, "prime-group", g, degree, divides, order = self.order)
            }
            _ => view!(
                page,
                "descent",
                g,
                degree,
                divides,
                abridged,
                rows,
                trials = table(trials),
                order = self.order
            ),
        }
    }
}
