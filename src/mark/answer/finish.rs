//! Whether an expression is an answer, or still part of the question.

use std::collections::HashSet;

use dashu_base::Gcd;
use dashu_int::{IBig, UBig};

use crate::algebra::{Field, Poly, Ring, budget};
use crate::mark::finding::{Slip, first};
use crate::notation::{Expr, Form, Printer, Scope};

/// How far a value must be worked out. Each level includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::mark) enum Finish {
    /// Any form that neither names a given nor divides by a polynomial.
    Any,
    /// Reduced by the ring's moduli, or one power of a field's root.
    Reduced,
    /// Multiplied out, with like terms collected.
    Expanded,
    /// Not a power of the root either.
    Polynomial,
}

fn any(expr: &Expr, test: &impl Fn(&Form) -> bool) -> bool {
    budget::spend(20);
    test(&expr.form) || expr.operands().into_iter().any(|operand| any(operand, test))
}

/// Whether it names a given, or leaves a division undone.
pub(super) fn restates(
    expr: &Expr,
    ring: &Ring,
    is_given: impl Fn(&str) -> bool,
    finish: Finish,
) -> bool {
    let has_letter = |expr: &Expr| any(expr, &|form| matches!(form, Form::Letter));
    let reduced = finish >= Finish::Reduced;
    any(expr, &|form| match form {
        Form::Name(name) => is_given(name),
        Form::Quotient(_, bottom) if reduced => {
            ring.domain.is_finite()
                || ring.is_integers()
                || !matches!(bottom.form, Form::Integer(_))
        }
        Form::Quotient(_, bottom) => ring.is_integers() || has_letter(bottom),
        Form::Power(base, exponent) => *exponent < IBig::ZERO && (reduced || has_letter(base)),
        _ => false,
    })
}

/// What is left to do in an expression that restates nothing.
pub(super) fn flaw(expr: &Expr, value: &Poly, scope: &Scope, finish: Finish) -> Option<Slip> {
    let (ring, printer) = (&scope.ring, Printer::canonical(&scope.ring));
    if finish == Finish::Any || printer.expr(expr) == printer.poly(value) {
        return None;
    }
    if finish < Finish::Polynomial && is_reduced_power(expr, scope) {
        return None;
    }
    let plain_numbers = ring.letter.is_none() && !ring.domain.is_extension();
    let must_expand = finish >= Finish::Expanded || plain_numbers;
    let too_high = is_too_high(expr, ring);
    first([
        (too_high && finish == Finish::Polynomial && is_reduced_power(expr, scope), Slip::Restated),
        (must_expand && !is_expanded(expr, ring), Slip::Unevaluated),
        (too_high || has_large_number(expr, ring), Slip::NotReduced),
    ])
}

fn is_symbol(form: &Form) -> bool {
    matches!(form, Form::Letter | Form::Root | Form::Name(_))
}

/// Whether it is alpha^k in a finite field, with k below the order of the group.
fn is_reduced_power(expr: &Expr, scope: &Scope) -> bool {
    let (Form::Power(base, k), Some(size)) = (&expr.form, scope.ring.size()) else { return false };
    let cycles = |base: Poly| scope.ring.pow(&base, &UBig::from(size - 1)).is_one();
    is_symbol(&base.form) && *k < IBig::from(size - 1) && scope.value(base).is_ok_and(cycles)
}

/// Whether its degree, as it is written, reaches that of the modulus.
fn is_too_high(expr: &Expr, ring: &Ring) -> bool {
    match (&ring.modulus, Field::of(ring.domain)) {
        (Some(modulus), _) => {
            degree(expr, &|form| matches!(form, Form::Letter)) >= modulus.len() - 1
        }
        (None, Some(field)) if ring.letter.is_none() => degree(expr, &is_symbol) >= field.degree(),
        _ => false,
    }
}

fn degree(expr: &Expr, counts: &impl Fn(&Form) -> bool) -> usize {
    let degrees = expr.operands().into_iter().map(|operand| degree(operand, counts));
    match &expr.form {
        form if counts(form) => 1,
        Form::Product(_) => degrees.fold(0, usize::saturating_add),
        Form::Power(_, k) => {
            degrees.sum::<usize>().saturating_mul(k.try_into().unwrap_or(usize::MAX))
        }
        _ => degrees.max().unwrap_or(0),
    }
}

/// A negative residue is as good as a positive one.
fn has_large_number(expr: &Expr, ring: &Ring) -> bool {
    let n = ring.domain.characteristic().map(IBig::from).or(ring.domain.modulus());
    any(expr, &|form| match form {
        Form::Integer(k) => n.as_ref().is_some_and(|n| IBig::from(k.clone()) >= *n),
        Form::Quotient(top, bottom) => match (&top.form, &bottom.form) {
            (Form::Integer(a), Form::Integer(b)) => !b.is_zero() && !a.gcd(b).is_one(),
            _ => false,
        },
        _ => false,
    })
}

/// A term as a list of its factors, in which every number but 1 is the same.
type Term = Vec<(Factor, String)>;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Factor {
    Number,
    Letter,
    Root,
    Imaginary,
    Surd,
    HigherRoot,
}

fn is_expanded(expr: &Expr, ring: &Ring) -> bool {
    let mut seen = HashSet::new();
    let is_new = |mut term: Term| {
        term.retain(|(factor, _)| *factor != Factor::Number);
        term.sort();
        seen.insert(term)
    };
    terms(expr, Printer::canonical(ring)).is_some_and(|terms| terms.into_iter().all(is_new))
}

/// `None` if two factors of a term are yet to be multiplied.
fn terms(expr: &Expr, printer: Printer) -> Option<Vec<Term>> {
    let one = |factor, detail: String| Some(vec![vec![(factor, detail)]]);
    let power = |base: &Form, k: &IBig| match base {
        _ if !is_symbol(base) => None,
        _ if k.is_zero() => Some(vec![Term::new()]),
        Form::Letter => one(Factor::Letter, k.to_string()),
        _ => one(Factor::Root, k.to_string()),
    };
    match &expr.form {
        Form::Integer(n) if n.is_one() => Some(vec![Term::new()]),
        Form::Integer(_) => one(Factor::Number, String::new()),
        Form::Element(_) => one(Factor::Root, String::new()),
        Form::Imaginary => one(Factor::Imaginary, String::new()),
        Form::Radical(_, 2) => one(Factor::Surd, printer.expr(expr)),
        Form::Radical(..) => one(Factor::HigherRoot, printer.expr(expr)),
        Form::Letter | Form::Root | Form::Name(_) => power(&expr.form, &IBig::ONE),
        Form::Power(base, k) => power(&base.form, k),
        Form::Quotient(top, _) => terms(top, printer),
        Form::Sum(summands) => {
            let each = summands.iter().map(|(_, summand)| terms(summand, printer));
            Some(each.collect::<Option<Vec<_>>>()?.concat())
        }
        Form::Product(factors) => factors.iter().try_fold(vec![Term::new()], |product, factor| {
            times(&product, &terms(factor, printer)?)
        }),
    }
}

fn times(left: &[Term], right: &[Term]) -> Option<Vec<Term>> {
    let product = |(a, b): (&Term, &Term)| {
        budget::spend(200);
        let clashes = a.iter().any(|(factor, _)| b.iter().any(|(other, _)| other == factor));
        (!clashes).then(|| [&a[..], b].concat())
    };
    left.iter().flat_map(|a| right.iter().map(move |b| (a, b))).map(product).collect()
}
