//! The Berlekamp–Welch decoder, for a word of values at points.

use super::Decoding;
use super::code::{named, short};
use crate::present::prelude::*;
use crate::trace::codes::BerlekampWelch;

impl BerlekampWelch {
    pub(super) fn view(&self, page: &Decoding) -> View {
        let (errors, k, x, [q, e, a]) =
            (self.capacity, page.code.k, page.x(), ["q", "e", "a"].map(symbol));
        let room = (!page.given.erasures.is_empty()).then(|| page.room(page.code.checks() + 1));
        let unknowns = |name: &Formula, count: usize| {
            list(with_dots((0..count).map(|j| name.sub(j)).collect(), 4, 1))
        };
        let (product, left, columns) =
            (general(&q, &x, k + errors), general(&q, &a, k + errors), unknowns(&q, k + errors));
        let system = match errors {
            0 => view!(
                page,
                "interpolate",
                product = supposed("Q(x) = #", product),
                equation = supposed("# = y", left),
                columns
            ),
            _ => {
                let locator =
                    supposed("E(x) = # + #", (power(&x, errors), general(&e, &x, errors)));
                let equation = supposed(
                    "# - y# = y#",
                    (left, general(&e, &a, errors).as_factor(), power(&a, errors)),
                );
                view!(
                    page,
                    "system",
                    locator,
                    product = supposed("Q(x) = f(x)E(x) = #", product),
                    equation,
                    columns,
                    more = unknowns(&e, errors)
                )
            }
        };
        let reduction = self.reduction.view(page, 1, self.division.is_none());
        let solution = self.division.as_ref().map(|division| {
            let [top, bottom] = [("Q(x)", &division.dividend), ("E(x)", &division.divisor)]
                .map(|(name, value)| definition(symbol(name), short(value)));
            match errors {
                0 => view!(
                    page,
                    "message",
                    message = named(
                        "f(x)",
                        &division.quotient,
                        symbol("Q(x)").meaning(&division.dividend)
                    )
                    .equals(short(&division.quotient))
                ),
                _ => view!(
                    page,
                    "solution",
                    is_free = self.rank < k + 2 * errors,
                    top,
                    bottom,
                    message = division.for_message(page, ["Q", "E"].map(symbol))
                ),
            }
        });
        view!(page, "berlekamp-welch", room, system, reduction, solution)
    }
}
