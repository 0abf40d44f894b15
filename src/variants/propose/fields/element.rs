//! Random elements of a field that are like a model.

use crate::algebra::{Field, Ring, Scalar, integers};
use crate::problem::fields as given;
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Typed};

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

pub(super) fn of_same_order(field: Field, model: &Scalar, dice: &mut Dice) -> Scalar {
    let order = field.group_order();
    let mut exponents = std::iter::repeat_with(|| 1 + dice.below_wide(order.into()));
    model.pow(
        exponents
            .find(|&exponent| integers::gcd(exponent, order) == 1)
            .expect("the draws never end"),
    )
}

/// As a power of alpha if the model is typed as one.
pub(super) fn element(field: Field, model: &given::Element, dice: &mut Dice) -> Proposal {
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
