//! Tests a word in the way that its code is defined.

use super::bases::{model, set_up};
use crate::problem::Refusal;
use crate::problem::linear as given;
use crate::solve::Solve;
use crate::solve::rings::{long_division, plain_division};
use crate::trace::linear::{CheckWord, Membership, Model};

impl Solve for CheckWord {
    fn solve(given: &given::CheckWord) -> Result<Self, Refusal> {
        let (code, word) = (&given.code, &given.word);
        let test = if let Some(words) = code.listed() {
            Membership::List { place: words.iter().position(|other| other == word) }
        } else if given.is_by_division() {
            let setup = set_up(code)?;
            let generator =
                Model::polynomial(setup.as_ref(), code).expect("the code has a generator");
            let divide = if code.n() <= 64 { long_division } else { plain_division };
            Membership::Division {
                division: Box::new(divide(&code.ring(), &code.polynomial(word), &generator)),
                setup,
            }
        } else {
            let model = model(code, false)?;
            Membership::Syndrome {
                syndrome: model.parity(code).times(code.domain(), word),
                code: Box::new(model),
            }
        };
        Ok(Self { test })
    }
}
