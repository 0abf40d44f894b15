//! The cyclic codes of one length.

use super::linear_code::over_alphabet;
use crate::present::prelude::*;
use crate::problem::linear::CyclicCodes as Given;
use crate::trace::linear::CyclicCodes;

impl Present for CyclicCodes {
    fn statement(&self, given: &Given, page: &Page) -> View {
        view!(
            page,
            "statement",
            alphabet = over_alphabet(page, given.field),
            n = given.n,
            k = given.k.map(Formula::from)
        )
    }

    fn hint(&self, given: &Given, page: &Page) -> View {
        view!(page, "hint", cycle = minus(power(page.x(), given.n), 1))
    }

    fn working(&self, given: &Given, page: &Page) -> View {
        let (factors, cycle) = (&self.factorisation.factors, minus(power(page.x(), given.n), 1));
        let name = |i: usize| symbol("p").sub(i + 1).meaning(&factors[i].factor);
        let names: Vec<_> = (0..factors.len())
            .map(|i| definition(name(i), Formula::elided(&factors[i].factor)))
            .collect();
        let abridged = page.excerpt_of(self.divisors.len(), 64, 4096);
        let rows = (!self.divisors.is_empty()).then(|| {
            table(abridged.map(|index| {
                let divisor = &self.divisors[index];
                let taken = divisor.powers.iter().enumerate().filter(|(_, times)| **times > 0);
                let taken: Vec<_> = taken.map(|(i, &times)| raised(&name(i), times as u64)).collect();
                let product = if taken.is_empty() { 1.into() } else { spaced(taken) };
                row![page; product, entry(Formula::elided(&divisor.generator), &product), given.n + 1 - divisor.generator.len()]
            }))
        });
        let count = match given.degree() {
            Some(degree) => view!(
                page,
                "of-degree",
                degree = equation(minus(given.n, given.n - degree), degree)
            ),
            None => {
                let choices =
                    dotted(factors.iter().map(|known| known.power + 1).collect::<Vec<_>>());
                view!(page, "choices", count = chain((choices, self.divisors.len())))
            }
        };
        let f = definition(page.call("f"), &cycle);
        view!(
            page,
            "working",
            cycle,
            f,
            n = given.n,
            factorisation = self.factorisation.view(page, &page.name("f"), false),
            names,
            count,
            abridged,
            rows
        )
    }

    fn conclusion(&self, _: &Given, page: &Page) -> View {
        let generators: Vec<_> = self.divisors.iter().map(|divisor| &divisor.generator).collect();
        let heading = ["answer-none", "answer-one"].get(generators.len()).unwrap_or(&"answer");
        view!(page, heading, number = number(page, generators.len()), generators)
    }
}
