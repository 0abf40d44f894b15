//! One division, by each of the methods that are taught.

use super::gcd::givens;
use super::size;
use crate::present::prelude::*;
use crate::problem::rings::{self as given, DivideMethod};
use crate::trace::rings::{Balance, Divide, Division};

impl Present for Divide {
    fn statement(&self, given: &given::Divide, page: &Page) -> View {
        if !page.has_polynomials() {
            return view!(
                page,
                if page.has_letter() { "statement-gaussian" } else { "statement-integers" },
                f = page.given("f", &given.f),
                g = page.given("g", &given.g)
            );
        }
        let method = given.method.map(|method| match method {
            DivideMethod::Long => view!(page, "use-long"),
            DivideMethod::Balance => view!(page, "use-balance"),
            DivideMethod::Synthetic => view!(page, "use-synthetic"),
        });
        let [f, g] = givens(page, &given.f, &given.g);
        view!(page, "statement", f, g, method)
    }

    fn hint(&self, given: &given::Divide, page: &Page) -> View {
        match self {
            _ if page.ring.is_gaussian() => view!(page, "hint-gaussian"),
            _ if !page.has_letter() => {
                view!(page, "hint-integers", size = size(&given.g), f = given.f)
            }
            _ if self.division().quotient.is_zero() => view!(page, "hint-degrees"),
            Self::LongDivision { division } => {
                let (top, start) = (top_term(&division.divisor), top_term(&division.dividend));
                let first = (division.quotient.weight() > 1 && !top.is_one())
                    .then(|| first_term(page, division));
                view!(page, "hint-long", arithmetic = arithmetic(page), first, top, start)
            }
            Self::BalanceCoefficients { division, .. } => {
                view!(page, "hint-balance", plan = form(page, division))
            }
            Self::SyntheticDivision { division, root, .. } => synthetic_plan(page, division, root),
        }
    }

    fn working(&self, given: &given::Divide, page: &Page) -> View {
        let Division { quotient, divisor, remainder, .. } = self.division();
        match self {
            _ if page.ring.is_gaussian() => self.division().by_rounding(page),
            _ if !page.has_letter() => {
                let multiple = times_in_full((Formula::from(quotient).as_factor(), divisor));
                let bounds = supposed("0 \\le r < #", size(divisor));
                let result = equation(&given.f, sum_in_full((multiple, remainder)));
                view!(page, "integers", bounds, size = size(divisor), f = given.f, result)
            }
            _ if quotient.is_zero() => {
                view!(page, if given.f.is_zero() { "zero" } else { "lower-degree" })
            }
            Self::LongDivision { division } => long(page, division),
            Self::BalanceCoefficients { division, equations } => balance(page, division, equations),
            Self::SyntheticDivision { division, root, carries, sums } => {
                synthetic(page, division, root, carries, sums)
            }
        }
    }

    fn check_line(&self, _: &given::Divide, page: &Page) -> Option<View> {
        let Division { dividend, divisor, quotient, remainder, .. } = self.division();
        (page.has_polynomials() && !quotient.is_zero() && dividend.len() <= 9).then(|| {
            let (product, parts) = (times((quotient, divisor)), (quotient * divisor, remainder));
            view!(
                page,
                "check",
                sides =
                    equalities((grouped_sum((product, remainder)), grouped_sum(parts), dividend))
                        .display()
            )
        })
    }

    fn conclusion(&self, _: &given::Divide, page: &Page) -> View {
        let division = self.division();
        view!(page, "answer", quotient = division.quotient, remainder = division.remainder_entry())
    }
}

/// Says how to divide by the divisor's leading coefficient, where that is a residue.
fn inverse_remark(page: &Page, divisor: &Poly) -> Option<View> {
    let lead =
        Some(divisor.leading()).filter(|lead| lead.domain().is_finite() && !lead.is_one())?;
    let inverse = lead.inverse()?;
    Some(view!(
        page,
        "inverse",
        lead,
        inverse,
        product = equation(times_in_full((Formula::from(&lead).as_factor(), &inverse)), 1)
    ))
}

fn top_term(poly: &Poly) -> Poly {
    Poly::monomial(poly.leading(), poly.len() - 1)
}

fn first_term(page: &Page, division: &Division) -> View {
    let [first, top, start] =
        [&division.quotient, &division.divisor, &division.dividend].map(top_term);
    let product = times_in_full((&first, &top));
    let product =
        if page.prints_alike(&product, &start) { dotted((&first, &top)) } else { product };
    view!(page, "first-term", first, reason = equation(product, start))
}

fn long(page: &Page, division: &Division) -> View {
    let Division { dividend, divisor, quotient, remainder, stages } = division;
    let is_obvious = page.brief() || top_term(divisor).is_one() || top_term(quotient).is_one();
    let first = (!is_obvious).then(|| first_term(page, division));
    let multiple = times((quotient, page.named("g", divisor)));
    let result = equation(page.named("f", dividend), grouped_sum((multiple, remainder)));
    let rows = quotient.terms().rev().zip(stages).map(|((degree, coefficient), stage)| {
        Some(row![page; Poly::monomial(coefficient, degree), stage.subtracted, stage.rest])
    });
    let is_wide = dividend.len() > 10;
    let rest = match stages.is_empty() {
        true => view!(page, "too-long", stages = quotient.weight(), result),
        false => {
            let stages = page.full().then(|| table(rows));
            view!(
                page,
                "tableau",
                tableau = division.drawn(page, is_wide),
                is_wide,
                stages,
                exact = remainder.is_zero(),
                result
            )
        }
    };
    view!(
        page,
        "long",
        arithmetic = arithmetic(page),
        inverse = inverse_remark(page, divisor),
        first,
        rest
    )
}

/// f = qg + r, with unknown coefficients.
fn form(page: &Page, Division { dividend, divisor, quotient, .. }: &Division) -> View {
    let (size, x) = (divisor.len() - 1, page.x());
    let multiple = times((general(&page.name("q"), &x, quotient.len()), divisor));
    let form =
        equation(dividend, grouped_sum((multiple, general(&page.name("r"), &x, size)))).supposed();
    let heading = ["form-exact", "form-constant", "form"][size.min(2)];
    view!(page, heading, degree = quotient.len() - 1, size, form)
}

fn balance(page: &Page, division: &Division, equations: &[Balance]) -> View {
    let Division { dividend, divisor, quotient, remainder, .. } = division;
    let (size, abridged) = (divisor.len() - 1, page.excerpt(equations.len()));
    let q = |i: usize| page.name("q").sub(i).meaning(quotient.coefficient(i));
    let rows = table(abridged.map(|index| {
        let (degree, this) = (dividend.len() - 1 - index, &equations[index]);
        let (unknown, factor) = match degree.checked_sub(size) {
            Some(i) => (q(i), Some(divisor.leading())),
            None => (page.name("r").sub(degree).meaning(remainder.coefficient(degree)), None),
        };
        let (new, target) = (times((factor, &unknown)), dividend.coefficient(degree));
        let known = (degree + 1).saturating_sub(size)..quotient.len().min(degree + 1);
        let whole = sum((
            &new,
            known.map(|i| times((divisor.coefficient(degree - i), q(i)))).collect::<Vec<_>>(),
        ));
        let put = (!page.prints_alike(&whole, &new))
            .then(|| equation(grouped_sum_in_full((new, &this.known)), &target));
        let power = Poly::monomial(target.domain().one(), degree);
        row![page; power, equation(whole, &target), put, equation(unknown, &this.unknown)]
    }));
    view!(
        page,
        "balance",
        plan = form(page, division),
        arithmetic = terse_arithmetic(page),
        inverse = inverse_remark(page, divisor),
        abridged,
        rows
    )
}

fn synthetic_plan(page: &Page, division: &Division, root: &Scalar) -> View {
    let gaps = division.dividend.weight() < division.dividend.len();
    view!(page, "synthetic-plan", root, gaps, arithmetic = terse_arithmetic(page))
}

fn synthetic(
    page: &Page,
    division: &Division,
    root: &Scalar,
    carries: &[Scalar],
    sums: &[Scalar],
) -> View {
    let coefficients: Vec<_> = division.dividend.coefficients().rev().collect();
    let abridged = page.excerpt(sums.len());
    let cells = |index: usize| {
        let carry = index.checked_sub(1).map(|before| (&carries[before], &sums[before]));
        let total = entry(&sums[index], sum((&coefficients[index], carry.map(|(carry, _)| carry))));
        row![page; coefficients[index], carry.map(|(carry, before)| entry(carry, times((root, before)))), total]
    };
    let layout = match sums.len() {
        ..=16 => view!(
            page,
            "synthetic-across",
            array = synthetic_array(page, root, [&coefficients, carries, sums])
        ),
        _ => view!(page, "synthetic-down", abridged, rows = table(abridged.map(cells))),
    };
    let value = equation(value_at(&page.name("f"), &division.dividend, root), &division.remainder);
    let leading = Some(division.divisor.leading()).filter(|leading| !leading.is_one());
    view!(
        page,
        "synthetic",
        plan = synthetic_plan(page, division, root),
        layout,
        value,
        leading,
        inverse = inverse_remark(page, &division.divisor)
    )
}
