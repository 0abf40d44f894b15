//! Proposes new givens for `isomorphisms`.

use crate::algebra::{Field, Poly, Ring};
use crate::notation::Printer;
use crate::problem::fields as given;
use crate::trace::fields::Isomorphisms;
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Typed, Vary};

impl Vary for Isomorphisms {
    fn propose(
        &self,
        given::Isomorphisms { field, to }: &given::Isomorphisms,
        dice: &mut Dice,
    ) -> Proposal {
        if field == to || to.degree() == 1 {
            return Vec::new();
        }
        let low =
            |dice: &mut Dice| Poly::numbered(to.prime_field(), dice.below_wide(to.size()).into());
        let mut moduli =
            std::iter::repeat_with(|| Poly::one(to.prime_field()).shifted(to.degree()) + low(dice));
        let other = moduli
            .find_map(|modulus| Field::with_modulus(&modulus).ok())
            .expect("the draws never end");
        vec![("to", Typed::Text(Printer::canonical(&Ring::constants(to.domain())).field(other)))]
    }
}
