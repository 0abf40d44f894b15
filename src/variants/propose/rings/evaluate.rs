//! Proposes new givens for `evaluate`.

use super::expression::{expression_like, has_numbers};
use crate::algebra::Poly;
use crate::notation::Printer;
use crate::problem::rings as given;
use crate::trace::rings::Evaluate;
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Typed, Vary};

impl Vary for Evaluate {
    fn propose(
        &self,
        given::Evaluate { ring, names, expr, .. }: &given::Evaluate,
        dice: &mut Dice,
    ) -> Proposal {
        let printer = Printer::canonical(ring);
        let redefine = |(name, value): &(String, Poly)| {
            let new = dice.suiting(|dice| dice.like(value), |new| !new.is_one() || value.is_one());
            (name.clone(), printer.poly(new.as_ref().unwrap_or(value)))
        };
        let defined =
            (!names.is_empty()).then_some(Typed::Table(names.iter().map(redefine).collect()));
        let expr = (names.is_empty() || has_numbers(expr))
            .then(|| ("expr", Typed::Text(expression_like(ring, expr, dice))));
        defined.map(|table| ("let", table)).into_iter().chain(expr).collect()
    }
}
