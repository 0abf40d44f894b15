//! Norms and quotients in Z\[√d\], and the rounding that divides in Z\[i\].

use dashu_ratio::RBig;

use crate::algebra::quadratic::{conjugate, parts};
use crate::present::prelude::*;
use crate::trace::rings::Division;

pub(in crate::present) fn norm(page: &Page, number: &Poly) -> Formula {
    symbol("N").at(number).meaning(page.ring.norm(number))
}

/// N(a + b√d) = a² - db² = its value.
pub(in crate::present) fn worked_norm(page: &Page, number: &Poly) -> Relation {
    let ([a, b], d) = (parts(number), page.ring.radicand().expect("the ring is quadratic"));
    let squares = [(1, a), (-d, b)].into_iter().filter(|(_, part)| !part.is_zero());
    let squares: Vec<_> = squares.map(|(c, part)| times((c, power(part, 2)))).collect();
    chain((norm(page, number), sum(squares), page.ring.norm(number)))
}

/// The quotient among the complex numbers, over a whole number.
fn cleared(page: &Page, dividend: &Poly, divisor: &Poly) -> Formula {
    match divisor.is_constant() {
        true => fraction(dividend, divisor),
        false => {
            fraction(page.ring.multiply(dividend, &conjugate(divisor)), page.ring.norm(divisor))
        }
    }
}

/// The quotient among the complex numbers, and what it comes to if that is in the ring.
pub(super) fn quotient(page: &Page, dividend: &Poly, divisor: &Poly) -> Relation {
    let exact = page.ring.quadratic_quotient(dividend, divisor);
    chain((fraction(dividend, divisor), cleared(page, dividend, divisor), exact))
}

impl Division {
    /// The quotient among the complex numbers, in decimals.
    fn approximate(&self, page: &Page) -> Formula {
        let norm = RBig::from(page.ring.norm(&self.divisor));
        approximately(
            &parts(&page.ring.multiply(&self.dividend, &conjugate(&self.divisor)))
                .map(|part| RBig::from(part) / &norm),
            2,
        )
    }

    /// One division in Z\[i\], in full.
    pub(in crate::present) fn by_rounding(&self, page: &Page) -> View {
        let Self { dividend, divisor, quotient, remainder, .. } = self;
        let other = (!divisor.is_constant()).then(|| conjugate(divisor));
        let widened = other.as_ref().map(|other| {
            fraction(times_in_full((dividend, other)), times_in_full((divisor, other)))
        });
        let multiple = page.ring.multiply(quotient, divisor);
        view!(
            page,
            "by-rounding",
            conjugate = other,
            exact = chain((fraction(dividend, divisor), widened, cleared(page, dividend, divisor))),
            decimals = self.approximate(page),
            quotient,
            remainder = chain((
                minus(dividend, times_in_full((quotient, divisor))),
                minus(dividend, multiple),
                remainder
            ))
            .display(),
            smaller = chain((norm(page, remainder), page.ring.norm(remainder)))
                .less_than(page.ring.norm(divisor))
                .equals(norm(page, divisor))
        )
    }
}

/// How the quotient of each of several divisions in Z\[i\] is found.
pub(in crate::present) fn roundings<'a>(
    page: &Page,
    divisions: impl IntoIterator<Item = Option<&'a Division>>,
) -> View {
    let cells = |division: &Division| {
        let Division { dividend, divisor, quotient, .. } = division;
        let exact = chain((fraction(dividend, divisor), cleared(page, dividend, divisor)));
        row![page; exact, division.approximate(page), quotient, division.remainder_entry()]
    };
    view!(
        page,
        "roundings",
        rows = table(divisions.into_iter().map(|division| division.map(cells)))
    )
}
