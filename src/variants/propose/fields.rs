//! New givens for the field kinds.

use super::{Proposal, Typed, Vary};
use crate::algebra::{Field, Poly, Ring, Scalar, integers};
use crate::notation::Printer;
use crate::problem::fields as given;
use crate::trace::fields::{Conjugates, Isomorphisms, MinimalPolynomial, Order, PowerTable};
use crate::variants::dice::Dice;

/// An element that is primitive just when the model is. A power of the model stays in its
/// subfield, which a blind draw from a large field would never hit.
fn element_like(field: Field, model: &Scalar, dice: &mut Dice) -> Scalar {
    let order = field.group_order();
    let is_primitive = |element: &Scalar| !element.is_zero() && field.order(element) == order;
    let blind = dice.non_zero(field.domain(), &1u8.into());
    if !model.is_zero() && dice.one_in(2) && is_primitive(&blind) == is_primitive(model) {
        return blind;
    }
    of_same_order(field, model, dice)
}

fn of_same_order(field: Field, model: &Scalar, dice: &mut Dice) -> Scalar {
    let order = field.group_order();
    let mut exponents = std::iter::repeat_with(|| 1 + dice.below_wide(order.into()));
    model.pow(
        exponents
            .find(|&exponent| integers::gcd(exponent, order) == 1)
            .expect("the draws never end"),
    )
}

/// As a power of alpha if the model is typed as one.
fn element(field: Field, model: &given::Element, dice: &mut Dice) -> Proposal {
    let (ring, new) = (Ring::constants(field.domain()), element_like(field, &model.value, dice));
    let as_power = model
        .typed_exponent()
        .filter(|old| field.degree() > 1 && (!old.is_one() || dice.one_in(2)))
        .map(|old| match field.logarithm(&new) {
            Some(exponent) if field.primitive() == field.alpha() => exponent.into(),
            _ => dice.integer_like(&old),
        });
    let typed = as_power.map(|exponent| {
        if exponent == 1.into() { "alpha".into() } else { format!("alpha^{exponent}") }
    });
    vec![("element", typed.map_or_else(|| Typed::value(&ring, &new.into()), Typed::Text))]
}

impl Vary for Order {
    fn propose(&self, given: &given::Order, dice: &mut Dice) -> Proposal {
        element(given.field, &given.element, dice)
    }
}

impl Vary for Conjugates {
    fn propose(&self, given: &given::Conjugates, dice: &mut Dice) -> Proposal {
        element(given.field, &given.element, dice)
    }
}

impl Vary for MinimalPolynomial {
    fn propose(&self, given: &given::MinimalPolynomial, dice: &mut Dice) -> Proposal {
        element(given.field, &given.element, dice)
    }
}

impl Vary for PowerTable {
    fn propose(
        &self,
        given::PowerTable { field, base }: &given::PowerTable,
        dice: &mut Dice,
    ) -> Proposal {
        vec![(
            "base",
            Typed::value(
                &Ring::constants(field.domain()),
                &of_same_order(*field, base, dice).into(),
            ),
        )]
    }
}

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
