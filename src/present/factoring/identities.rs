//! Factoring by an identity.

use super::Named;
use crate::algebra::Radical;
use crate::present::prelude::*;
use crate::present::rings::is_negative;
use crate::trace::factoring::Quadratic;
use std::cmp::Ordering;

/// b² - 4ac, and its value.
fn discriminant(page: &Page, quadratic: &Poly, value: &Scalar) -> Relation {
    // In characteristic 3 the integer notation gives the number 4 to another element.
    let is_taken = page.notation() == Notation::Integer
        && page.extension().is_some_and(|field| field.characteristic() == 3);
    let [c, b, a] = [0, 1, 2].map(|degree| quadratic.coefficient(degree));
    equation(
        minus(power(b, 2), dotted((if is_taken { power(2, 2) } else { 4.into() }, a, c))),
        value,
    )
}

/// Whether a quadratic is irreducible, from its discriminant.
pub(super) fn by_discriminant(page: &Page, f: Named, value: &Scalar, is_square: bool) -> View {
    let verdict = match page.ring.domain.size() {
        Some(q) => {
            let criterion = equation(power(value, over(minus(q, 1), 2)), -1);
            view!(page, "euler", criterion, f)
        }
        None if is_square => view!(page, "real-root", f),
        None if page.ring.domain == Domain::Reals => view!(page, "no-real-root", f),
        None => view!(
            page,
            if is_negative(&value.clone().into()) { "negative" } else { "not-square" },
            f
        ),
    };
    view!(page, "discriminant", f, discriminant = discriminant(page, f.poly, value), verdict)
}

impl Quadratic {
    pub(super) fn view(&self, page: &Page, f: Named, result: &Relation) -> View {
        let (Self { quadratic, square_root, solutions, .. }, y) =
            (self, power(page.x(), self.power));
        let is_repeated = self.discriminant.is_zero();
        let (square, root) = (
            entry(power(square_root, 2), &self.discriminant),
            Formula::from(square_root).as_factor(),
        );
        let roots = (!is_repeated).then(|| match page.ring.domain.is_finite() {
            true => view!(page, "is-square", square),
            false => view!(page, "square-roots", root),
        });
        let (top, bottom) =
            (minus(0, quadratic.coefficient(1)), times((2, quadratic.coefficient(2))));
        let top = if is_repeated { top } else { pattern("# \\pm #", (top, root)) };
        let heading = if self.power > 1 { "quadratic-in-power" } else { "quadratic" };
        let opening = view!(
            page,
            heading,
            f,
            y,
            discriminant = discriminant(page, quadratic, &self.discriminant),
            roots
        );
        solutions
            .iter()
            .for_each(|solution| page.confirm(&equation(substituted(quadratic, solution), 0)));
        let (zero, formula) =
            (equation(f.formula(), 0).supposed(), equation(&y, fraction(top, bottom)).supposed());
        view!(
            page,
            "formula",
            opening,
            zero,
            formula,
            y,
            solutions = solutions[..2 - usize::from(is_repeated)],
            is_repeated,
            result
        )
    }
}

/// f = multiple * (a² - b²) = `product`.
pub(super) fn squares(
    page: &Page,
    f: Named,
    multiple: &Scalar,
    [a, b]: [&Poly; 2],
    product: Formula,
) -> View {
    let (is_plain, constant) = (a.weight() == 1, f.poly.coefficient(0));
    let b_squared = if b.is_one() { b.into() } else { power(b, 2) };
    let is_real = |poly: &Poly| {
        poly.coefficients().all(|c| c.as_radical().is_none_or(|radical| radical.is_real()))
    };
    let opened =
        (is_plain && page.is_modular()).then(|| times((multiple, minus(a, b), sum((a, b)))));
    let sides = equalities((
        f.formula(),
        times((multiple, minus(power(a, 2), &b_squared))),
        opened,
        product,
    ));
    match f.poly.weight() {
        _ if is_plain && is_real(f.poly) && !(is_real(a) && is_real(b)) => {
            view!(page, "squares-with-i", sides)
        }
        2 if is_plain
            && page.ring.domain.is_finite()
            && multiple.is_one()
            && !b.is_one()
            && !constant.is_zero() =>
        {
            view!(
                page,
                "squares-in-field",
                constant = equation(constant, negative(b_squared)),
                f,
                sides
            )
        }
        _ if is_plain => {
            view!(page, if f.letter.is_some() { "squares" } else { "squares-for" }, f, sides)
        }
        ..=3 if b.weight() == 1 => {
            view!(page, "complete-square", f, square = equation(power(a, 2), a * a), sides)
        }
        _ => view!(page, "ferrari", sides),
    }
}

/// f = a³ + b³.
pub(super) fn cubes(page: &Page, [a, b]: [&Poly; 2], result: &Relation) -> View {
    let (heading, b) = match is_negative(b)
        || b.leading().as_radical().and_then(Radical::sign).is_some_and(Ordering::is_lt)
    {
        true => ("difference-of-cubes", -b),
        false => ("sum-of-cubes", b.clone()),
    };
    view!(
        page,
        heading,
        a = definition(page.spare('A'), a),
        b = definition(page.spare('B'), b),
        result
    )
}
