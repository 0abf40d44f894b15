//! An RSA key, and one use of it.

use crate::algebra::integers::big_gcd;
use crate::present::prelude::*;
use crate::problem::numbers::Rsa as Given;
use crate::trace::Proof;
use crate::trace::numbers::Rsa;

impl Rsa {
    fn totient_name(&self) -> Formula {
        symbol("\\varphi(n)").meaning(&self.totient)
    }
}

impl Present for Rsa {
    fn statement(&self, given: &Given, page: &Page) -> View {
        let named = |name, value: Option<u64>| value.map(|value| definition(symbol(name), value));
        let primes: Vec<_> =
            [named("p", given.p), named("q", given.q)].into_iter().flatten().collect();
        let text =
            |name, value: &Option<_>| value.as_ref().map(|value| definition(symbol(name), value));
        view!(
            page,
            "statement",
            n = named("n", given.n),
            primes,
            e = definition(symbol("e"), &given.e),
            message = text("m", &given.message),
            cipher = text("c", &given.cipher)
        )
    }

    fn hint(&self, given: &Given, page: &Page) -> View {
        view!(page, "hint", must_factor = given.n.is_some())
    }

    fn working(&self, given: &Given, page: &Page) -> View {
        let (primes, n) = (self.primes(given), given.modulus());
        let modulus = match &self.factors {
            Some(factors) => factors.aside(page),
            None => {
                view!(page, "modulus", n = chain((symbol("n").meaning(n), dotted(&primes[..]), n)))
            }
        };
        let less_one =
            |form: fn(u64) -> Formula| primes.iter().copied().map(form).collect::<Vec<_>>();
        let totient = chain((
            self.totient_name(),
            times_in_full(less_one(|p| minus(p, 1))),
            dotted(less_one(|p| (p - 1).into())),
            &self.totient,
        ));
        let inverse = page.within(&self.inverse, |inverse, page| {
            view!(page, "inverse", e = given.e, work = inverse.view(page))
        });
        let power = self.power.as_ref().map(|step| {
            let heading = if given.message.is_some() { "encrypt" } else { "decrypt" };
            page.within(step, |step, page| {
                view!(
                    page,
                    heading,
                    power = power(&step.base, &step.exponent),
                    work = step.view(page, true)
                )
            })
        });
        view!(page, "working", modulus, totient, inverse, no_key = self.d().is_none(), power)
    }

    fn conclusion(&self, given: &Given, page: &Page) -> View {
        let answer = self.answer(given);
        let named = |name, value: Option<_>| value.map(|value| definition(symbol(name), value));
        let key = match named("d", answer.d) {
            Some(d) => view!(page, "key", d),
            None => view!(
                page,
                "no-key",
                gcd = equation(gcd(&given.e, &self.totient), big_gcd(&given.e.0, &self.totient.0))
            ),
        };
        let (cipher, message) = (named("c", answer.cipher), named("m", answer.message.flatten()));
        view!(
            page,
            "answer",
            totient = equation(self.totient_name(), &self.totient),
            key,
            cipher,
            message
        )
    }
}
