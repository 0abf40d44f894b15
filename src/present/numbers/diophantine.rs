//! The integer solutions of ax + by = c.

use crate::present::prelude::*;
use crate::problem::numbers::Diophantine as Given;
use crate::trace::numbers::{Diophantine, Solutions};

/// x and y as `start` plus t steps.
fn general(start: [&Poly; 2], steps: &[Poly; 2]) -> [Supposition; 2] {
    [0, 1].map(|at| {
        equation(symbol(["x", "y"][at]), sum((start[at], times((&steps[at], symbol("t"))))))
            .supposed()
    })
}

fn pair(x: impl Into<Formula>, y: impl Into<Formula>) -> [Supposition; 2] {
    [definition(symbol("x"), x), definition(symbol("y"), y)]
}

impl Present for Diophantine {
    fn statement(&self, Given { a, b, c }: &Given, page: &Page) -> View {
        let left = sum((
            times((page.given("a", a), symbol("x"))),
            times((page.given("b", b), symbol("y"))),
        ));
        view!(page, "statement", equation = equation(left, page.given("c", c)).supposed())
    }

    fn hint(&self, Given { a, b, c }: &Given, page: &Page) -> View {
        view!(page, "hint", gcd = gcd(a, b), c, euclid = self.euclid().hint(page))
    }

    fn working(&self, Given { a, b, c }: &Given, page: &Page) -> View {
        let divisor = &self.euclid().gcd;
        let Self::IntegerSolutions(found) = self else {
            let test = Formula::from(divisor).stated().does_not_divide(c);
            return view!(
                page,
                "no-solution",
                gcd = gcd(a, b),
                euclid = self.euclid().view(page),
                divisor,
                test
            );
        };
        let Solutions { bezout, multiple, steps, shift, x, y } = &**found;
        let start = [&bezout.p * multiple, &bezout.q * multiple];
        let combined =
            |[p, q]: [&Poly; 2]| sum_in_full((times_in_full((a, p)), times_in_full((b, q))));
        let scaled = (!multiple.is_one()).then(|| {
            view!(
                page,
                "scaled",
                c = equation(c, times_in_full((multiple, divisor))),
                multiple,
                scaled = equation(combined(start.each_ref()), c)
            )
        });
        let moved = |at: usize, value| {
            chain((
                symbol(["x", "y"][at]).meaning(value),
                sum_in_full((&start[at], times_in_full((&steps[at], shift)))),
                value,
            ))
        };
        let least = (!shift.is_zero()).then(|| {
            view!(
                page,
                "shifted",
                t = definition(symbol("t"), shift),
                values = vec![moved(0, x), moved(1, y)]
            )
        });
        let coprime = [a, b].map(|n| n.exact_quotient(divisor).expect("the gcd divides it"));
        view!(
            page,
            "working",
            gcd = gcd(a, b),
            bezout = bezout.view(page, [&a.into(), &b.into()]),
            identity = equation(combined([&bezout.p, &bezout.q]), divisor),
            scaled,
            first = Vec::from(pair(&start[0], &start[1])),
            divisor = (!divisor.is_one()).then_some(divisor),
            coprime = Vec::from(coprime),
            general = Vec::from(general(start.each_ref(), steps)),
            least
        )
    }

    fn conclusion(&self, _: &Given, page: &Page) -> View {
        let Self::IntegerSolutions(found) = self else { return view!(page, "answer-none") };
        let Solutions { x, y, steps, .. } = &**found;
        view!(
            page,
            "answer",
            least = Vec::from(pair(x, y)),
            general = Vec::from(general([x, y], steps))
        )
    }
}
