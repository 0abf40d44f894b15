//! The order of a residue modulo n.

use crate::present::prelude::*;
use crate::problem::numbers::UnitOrder as Given;
use crate::trace::Proof;
use crate::trace::numbers::UnitOrder;

fn common_factor(given: &Given, value: u64) -> Relation {
    equation(
        gcd(given.element.index(), given.ring.domain.modulus().expect("the ring is Z_n")),
        value,
    )
}

impl Present for UnitOrder {
    fn statement(&self, given: &Given, page: &Page) -> View {
        view!(page, "statement", element = page.given("element", &given.element.clone().into()))
    }

    fn hint(&self, given: &Given, page: &Page) -> View {
        view!(
            page,
            if matches!(self, Self::OrderByPowers { .. }) { "hint-powers" } else { "hint" },
            element = given.element
        )
    }

    fn working(&self, given: &Given, page: &Page) -> View {
        let element = &given.element;
        match self {
            Self::NotAUnit { gcd } => {
                view!(page, "not-a-unit", common = common_factor(given, *gcd), gcd, element)
            }
            Self::OrderByPowers { .. } if element.is_one() => view!(page, "one"),
            Self::OrderByPowers { table } => {
                view!(page, "by-powers", table = table.view(page), count = table.powers.len())
            }
            Self::OrderByTotient { totient, found } => view!(
                page,
                "by-totient",
                coprime = common_factor(given, 1),
                element,
                units = totient.name(),
                totient = totient.view(page),
                order = found.view(page, &element.into())
            ),
        }
    }

    fn conclusion(&self, given: &Given, page: &Page) -> View {
        let order = self.answer(given).order;
        view!(
            page,
            if order.is_some() { "answer" } else { "no-order" },
            element = given.element,
            order
        )
    }
}
