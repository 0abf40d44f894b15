//! A quartic as a product of two quadratics, by equating coefficients.

use super::Named;
use crate::present::prelude::*;
use crate::trace::factoring::{Case, NoRationalRoot};

fn cases_view(page: &Page, f: Named, cases: &[Case]) -> View {
    let ([a, b, c, d], k) =
        (["a", "b", "c", "d"].map(|usual| page.name(usual)), |degree| f.poly.coefficient(degree));
    let (is_monic, x) = (f.poly.is_monic(), page.x());
    let [r, s] = ["r", "s"].map(|usual| if is_monic { unwritten_one() } else { page.name(usual) });
    let two = |left: &Formula, right: &Formula| beside((left, right));
    let quadratic =
        |top, middle, constant| pattern("(#^2 + # + #)", (two(top, &x), two(middle, &x), constant));
    let form =
        equation(f.formula(), beside((quadratic(&r, &a, &b), quadratic(&s, &c, &d)))).supposed();
    let (ac, cubic, linear) =
        (two(&a, &c), sum((two(&s, &a), two(&r, &c))), sum((two(&a, &d), two(&b, &c))));
    let sides = [
        two(&b, &d),
        linear.clone(),
        sum((&ac, two(&s, &b), two(&r, &d))),
        cubic.clone(),
        two(&r, &s),
    ];
    let equations = sides.into_iter().enumerate().take(5 - usize::from(is_monic)).rev();
    let equations =
        side_by_side(page, equations.map(|(degree, side)| equation(side, k(degree)).supposed()));
    let (abridged, any) = (
        page.excerpt_of(cases.len(), 32, 200),
        cases.iter().any(|case| !case.solutions.is_empty()),
    );
    let rows = table(abridged.map(|i| {
        let Case { leading, constants, product, solutions } = &cases[i];
        let ([r, s], [b, d], tuple) = (leading, constants, |pair: &[_]| list(pair).bracketed());
        let middles: Vec<_> = solutions.iter().map(|row| tuple(&row.middle)).collect();
        let linear = solutions.iter().map(|row| entry(&row.linear, combination((&row.middle[0], d), (b, &row.middle[1]))));
        let linear = view!(page, "either", all = linear.collect::<Vec<_>>());
        let (product, heading) = (entry(product, minus(k(2), combination((s, b), (r, d)))), if middles.is_empty() { "none" } else { "either" });
        row![page; Column((!is_monic).then(|| tuple(leading))), tuple(constants), product, view!(page, heading, all = middles), Column(any.then_some(linear))]
    }));
    let plan = view!(page, if is_monic { "plan-monic" } else { "plan" }, form, equations);
    let square =
        (is_monic && k(3).is_zero()).then(|| equation(&ac, negative(power(&a, 2))).supposed());
    view!(
        page,
        "cases",
        plan,
        ac,
        cubic = equation(cubic, k(3)).supposed(),
        square,
        abridged,
        is_monic,
        linear = any.then_some(linear),
        rows
    )
}

pub(super) fn two_quadratics(page: &Page, f: Named, cases: &[Case], result: &Relation) -> View {
    view!(
        page,
        "two-quadratics",
        cases = cases_view(page, f, cases),
        linear = f.poly.coefficient(1),
        result
    )
}

pub(super) fn no_quadratics(page: &Page, f: Named, roots: &NoRationalRoot, cases: &[Case]) -> View {
    let linear = cases.iter().any(|case| !case.solutions.is_empty()).then(|| f.poly.coefficient(1));
    view!(
        page,
        "no-quadratics",
        roots = roots.view(page, f),
        cases = cases_view(page, f, cases),
        linear,
        f
    )
}
