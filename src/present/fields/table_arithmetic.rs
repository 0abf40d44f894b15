//! Arithmetic by power table: products by exponents, and sums by polynomials.

use crate::present::prelude::*;
use crate::trace::fields::{Exponents, Operand, TableArithmetic, TableOperation, Term};

impl TableArithmetic {
    /// The table of the element that is called `name`, and each operation with its look-ups.
    pub(crate) fn view(&self, outer: &Page, name: &Formula) -> View {
        let (page, Self { field, operations, result, .. }) = (&outer.without_powers(), self);
        let (n, table) = (field.group_order(), self.table.view_as(outer, name));
        let heading =
            if page.earlier("exponents", *field).is_some() { "period-again" } else { "period" };
        let period = view!(page, heading, n, period = equation(power(name, n), 1));
        let abridged = page.excerpt_of(operations.len(), 40, 200);
        let lines = abridged.map(|index| operations[index].view(page, name)).into_iter();
        let lines =
            sentences(lines.filter_map(|line| line.unwrap_or_else(|| Some(view!(page, "gap")))));
        let ends_with_sum =
            matches!(operations.last(), Some(TableOperation::AddPolynomials { .. }));
        let last = result.as_power(name).filter(|power| !page.prints_alike(power, &result.value));
        let last =
            last.filter(|_| !ends_with_sum || field.degree() > 1).map(
                |power| match ends_with_sum {
                    true => equation(&result.value, power),
                    false => equation(power, &result.value),
                },
            );
        let remark = match operations.is_empty() {
            true => Some(view!(page, "nothing-left")),
            false => (field.degree() == 1).then(|| view!(page, "numbers-reduced")),
        };
        view!(page, "arithmetic", table, period, remark, abridged, lines, last)
    }
}

impl Operand {
    /// As a power, unless it is 0 or 1 or has not been looked up.
    fn as_power(&self, name: &Formula) -> Option<Formula> {
        self.exponent.filter(|&exponent| exponent > 0).map(|exponent| power(name, exponent))
    }

    /// As a factor in a product, where 1 is a power too.
    fn as_factor(&self, name: &Formula) -> Formula {
        self.exponent.map_or((&self.value).into(), |exponent| power(name, exponent))
    }
}

impl TableOperation {
    fn view(&self, page: &Page, name: &Formula) -> Option<View> {
        let factors = |of: &Exponents| {
            of.operands.iter().map(|operand| operand.as_factor(name)).collect::<Vec<_>>()
        };
        let (heading, left, exponents) = match self {
            Self::LookUp { found } => {
                let power =
                    found.as_power(name).filter(|power| !page.prints_alike(power, &found.value))?;
                return Some(view!(page, "look-up", found = equation(&found.value, power)));
            }
            Self::AddPolynomials { terms, sum } => return Some(addition(page, name, terms, sum)),
            Self::AddExponents(exponents) => ("multiply", dotted(factors(exponents)), exponents),
            Self::SubtractExponents(exponents) => {
                ("divide", factors(exponents).into_iter().reduce(stroked)?, exponents)
            }
            Self::MultiplyExponent { power: k, .. } if k.0.is_one() => return None,
            Self::MultiplyExponent { power: k, exponents } => {
                let left = power(&factors(exponents)[0], k);
                (
                    if page.prints_alike(&left, power(name, k)) { "reduce" } else { "raise" },
                    left,
                    exponents,
                )
            }
        };
        let result = &exponents.result;
        Some(match &exponents.unreduced {
            Some(unreduced) => {
                let one = result.value.is_one().then_some(1);
                view!(
                    page,
                    heading,
                    sides = equalities((left, power(name, unreduced), result.as_factor(name), one))
                )
            }
            None => view!(page, "zero", sides = equation(left, &result.value)),
        })
    }
}

fn addition(page: &Page, name: &Formula, terms: &[Term], total: &Scalar) -> View {
    let added = |form: &dyn Fn(&Operand) -> Formula| {
        let signed = |term: &Term| {
            if term.negative {
                negative(form(&term.operand))
            } else {
                form(&term.operand).as_factor()
            }
        };
        sum_in_full(terms.iter().map(signed).collect::<Vec<_>>())
    };
    let powers = added(&|operand| operand.as_power(name).unwrap_or((&operand.value).into()));
    let values = added(&|operand| (&operand.value).into());
    let heading = match page.notation() {
        Notation::Vector if !page.is_modular() && terms.len() <= 6 => {
            let rows: Vec<_> =
                terms.iter().map(|term| (term.negative, term.operand.value.clone())).collect();
            let looked_up =
                (!page.prints_alike(&powers, &values)).then(|| equation(powers, values));
            return view!(
                page,
                "add-columns",
                looked_up,
                p = total.domain().characteristic(),
                columns = column_sum(page, &rows, total)
            );
        }
        _ if page.is_modular() => "add-numbers",
        Notation::Integer => "add-digits",
        _ => "add",
    };
    let (looks_up, p) = (!page.prints_alike(&powers, &values), total.domain().characteristic());
    view!(page, heading, looks_up, p, sides = equalities((powers, values, total)))
}
