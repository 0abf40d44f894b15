//! Euler's function.

use crate::present::prelude::*;
use crate::problem::numbers::Totient as Given;
use crate::trace::fields::PrimePower;
use crate::trace::numbers::Totient;

fn phi(n: impl Into<Formula>) -> Formula {
    symbol("\\varphi").at(n.into())
}

impl Totient {
    /// φ(n), standing for its value.
    pub(crate) fn name(&self) -> Formula {
        phi(self.factors.n).meaning(self.totient)
    }

    pub(crate) fn view(&self, page: &Page) -> View {
        let primes = &self.factors.primes;
        let each = |form: &dyn Fn(u64, u32) -> Formula| {
            primes.iter().map(|&PrimePower { prime, power }| form(prime, power)).collect::<Vec<_>>()
        };
        let share = |p: u64, k: u32| p.pow(k - 1) * (p - 1);
        let split =
            (primes.len() > 1).then(|| spaced(each(&|p, k| phi(power(p, k)).meaning(share(p, k)))));
        let differences = times_in_full(each(&|p, k| minus(p.pow(k), p.pow(k - 1))));
        let sides = equalities((
            self.name(),
            split,
            differences,
            dotted(each(&|p, k| share(p, k).into())),
            self.totient,
        ));
        match primes[..] {
            [] => view!(page, "one"),
            [PrimePower { power: 1, .. }] => {
                view!(page, "prime", factors = self.factors.aside(page), sides)
            }
            _ => view!(
                page,
                "by-formula",
                factors = self.factors.aside(page),
                several = primes.len() > 1,
                sides = sides.display()
            ),
        }
    }
}

impl Present for Totient {
    fn statement(&self, _: &Given, page: &Page) -> View {
        view!(page, "statement", totient = self.name())
    }

    fn hint(&self, given: &Given, page: &Page) -> View {
        view!(page, "hint", n = given.n)
    }

    fn working(&self, _: &Given, page: &Page) -> View {
        self.view(page)
    }

    fn conclusion(&self, _: &Given, page: &Page) -> View {
        view!(page, "answer", totient = equation(self.name(), self.totient))
    }
}
