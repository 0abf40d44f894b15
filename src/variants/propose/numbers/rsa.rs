//! Proposes new givens for `rsa`. The public exponent stays.

use dashu_int::IBig;

use super::primes::{prime_like, product_like};
use crate::trace::numbers::Rsa;
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Typed, Vary};

impl Vary for Rsa {
    fn propose(&self, given: &Self::Given, dice: &mut Dice) -> Proposal {
        let n = self.factors.as_ref().map(|factors| product_like(&factors.primes, dice));
        let [p, q] =
            [given.p, given.q].map(|prime| prime.map(|prime| IBig::from(prime_like(prime, dice))));
        let [message, cipher] = [&given.message, &given.cipher]
            .map(|text| text.as_ref().map(|text| dice.integer_like(&text.0)));
        let keys = [("n", n), ("p", p), ("q", q), ("message", message), ("cipher", cipher)];
        keys.into_iter().filter_map(|(key, value)| Some((key, Typed::number(value?)))).collect()
    }
}
