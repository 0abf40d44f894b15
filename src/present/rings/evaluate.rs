//! The value of an expression.

use crate::present::conventions::notation;
use crate::present::prelude::*;
use crate::problem::rings as given;
use crate::trace::fields::TableArithmetic;
use crate::trace::rings::{Calculation, Evaluate, Operation};

impl Present for Evaluate {
    fn statement(&self, given: &given::Evaluate, page: &Page) -> View {
        let mut names: Vec<_> = given.names.iter().collect();
        names.sort_by_key(|(name, _)| name);
        let names: Vec<_> =
            names.into_iter().map(|(name, value)| definition(Formula::name(name), value)).collect();
        view!(page, "statement", names, expr = Formula::typed(&given.expr, page.ring.domain))
    }

    fn hint(&self, _: &given::Evaluate, page: &Page) -> View {
        let (inner, calculation) = match self {
            Self::Direct { calculation, .. } => page.inside(calculation),
            Self::ByTable { arithmetic, .. } => {
                let TableArithmetic { field, .. } = *arithmetic.parts().1;
                let base = base_as_typed(page, arithmetic.parts().1);
                return view!(
                    page,
                    "hint-table",
                    base,
                    order = field.group_order(),
                    polynomials = field.degree() > 1
                );
            }
        };
        let plan = plan(page, &inner, calculation).unwrap_or_else(|| {
            view!(page, if page.has_letter() { "hint-polynomials" } else { "hint-numbers" })
                .shown(page)
        });
        let powers = calculation.operations.iter().find_map(|operation| match operation {
            Operation::RaiseOperand(power) if power.period.is_some() => {
                Some(view!(page, "hint-fermat"))
            }
            Operation::RaiseOperand(power) if power.links.len() > 2 => {
                Some(view!(page, "hint-squaring"))
            }
            Operation::PowerByCycle(_) => Some(view!(page, "hint-cycle")),
            Operation::PowerByEuler(_) => Some(view!(page, "hint-euler")),
            Operation::PowerByRemainders(_) => Some(view!(page, "hint-remainders")),
            _ => None,
        });
        let inverts = calculation
            .operations
            .iter()
            .any(|operation| matches!(operation, Operation::InvertOperand { .. }));
        view!(
            page,
            "hint",
            plan,
            powers,
            inverts = inverts && (inner.is_modular() || inner.ring.modulus.is_some())
        )
    }

    fn working(&self, given: &given::Evaluate, page: &Page) -> View {
        match self {
            Self::Direct { calculation, .. } => match page.inside(calculation) {
                (_, calculation) if calculation.operations.is_empty() => {
                    view!(page, "nothing-to-do")
                }
                (inner, calculation) => {
                    view!(
                        page,
                        "working",
                        plan = plan(page, &inner, calculation),
                        operations = calculation.view(&inner)
                    )
                }
            },
            Self::ByTable { arithmetic, .. } => {
                let (inner, work) = page.inside(arithmetic);
                by_table(page, &inner, work, given)
            }
        }
    }

    fn conclusion(&self, given: &given::Evaluate, page: &Page) -> View {
        let (value, is_direct) = (self.value(), matches!(self, Self::Direct { .. }));
        let worked = page
            .extension()
            .filter(|_| is_direct && !page.has_letter())
            .map(|_| as_polynomial(value));
        let expr = Formula::typed(&given.expr, page.ring.domain).meaning(value);
        view!(page, "answer", result = chain((expr, worked, value)))
    }
}

/// How to calculate in the ring of `inner`, which is that of `page` spelt out.
fn plan(page: &Page, inner: &Page, calculation: &Calculation) -> Option<Slot> {
    let is_work = |operation: &&Operation| !matches!(operation, Operation::CollectTerms { .. });
    let order =
        calculation.operations.iter().filter(is_work).nth(1).map(|_| view!(page, "inside-out"));
    let numbered = page.notation() == Notation::Integer;
    let method = match (&inner.ring.modulus, inner.extension()) {
        (Some(_), _) => Some(view!(
            inner,
            "in-quotient",
            own_letter = inner.ring.letter == Some(Letter::Root),
            numbered = numbered && page.extension().is_some() && !page.has_letter(),
        )),
        _ if inner.is_modular() => {
            Some(view!(inner, if inner.has_letter() { "coefficients-modulo" } else { "modulo" }))
        }
        (_, Some(field)) => {
            let (relation, p) =
                (equation(Formula::at_root(field, &field.modulus()), 0), field.characteristic());
            match numbered {
                true => Some(view!(inner, "in-field-by-digits", relation, p)),
                false => Some(view!(
                    inner,
                    "in-field",
                    relation,
                    zero = equation(p, field.domain().zero())
                )),
            }
        }
        (None, None) => None,
    };
    sentences(order.into_iter().chain(method))
}

/// Whether the ring is a quotient whose letter the working replaces by alpha.
fn is_renamed(page: &Page, field: Field) -> bool {
    page.ring.modulus.is_some() && field.degree() > 1 && page.ring.letter != Some(Letter::Root)
}

/// The base of the table, in the letter of the question.
fn base_as_typed(page: &Page, work: &TableArithmetic) -> Formula {
    match is_renamed(page, work.field) {
        true => work.field.expand(&work.table.base).into(),
        false => as_polynomial(&work.table.base),
    }
}

fn by_table(page: &Page, inner: &Page, work: &TableArithmetic, given: &given::Evaluate) -> View {
    let (field, base, typed) = (work.field, &work.table.base, base_as_typed(page, work));
    let own =
        given.names.iter().filter(|(_, value)| page.prints_alike(as_polynomial(value), &typed));
    let is_free = |letter: &Formula| {
        !given.names.iter().any(|(name, _)| page.prints_alike(Formula::name(name), letter))
    };
    let free = ["beta", "gamma", "omega"].map(|usual| page.name(usual)).into_iter().find(is_free);
    let name = match own.map(|(name, _)| name).min() {
        _ if field.degree() > 1 && *base == field.alpha() => page.name("alpha"),
        Some(name) => Formula::name(name),
        None if field.degree() == 1 => base.into(),
        None => free.unwrap_or(symbol("\\xi")),
    };
    let renaming = page.ring.modulus.as_ref().and_then(|_| match field.degree() {
        1 => Some(view!(page, "prime-field", root = equation(page.x(), field.alpha()), field)),
        _ => is_renamed(page, field).then(|| {
            view!(
                page,
                "renaming",
                relation = equation(Formula::at_root(field, &field.modulus()), 0).shown(inner)
            )
        }),
    });
    let is_spelt_out = page.ring.modulus.is_some() && field.degree() > 1;
    let notation = is_spelt_out.then(|| notation(inner, field)).flatten();
    view!(page, "by-table", renaming, notation, work = work.view(inner, &name.meaning(base)))
}
