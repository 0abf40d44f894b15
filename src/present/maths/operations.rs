//! The operations that formulas are built with. Each prints as a person writes it.

use super::arithmetic::{Arithmetic, join};
use super::{Formula, Formulas, pattern, symbol};
use crate::algebra::{Domain, Poly, integers};
use crate::notation::latex;

fn multiply(arithmetic: &Arithmetic, factors: &[Poly]) -> Option<Poly> {
    Some(arithmetic.product(factors))
}

fn add(arithmetic: &Arithmetic, terms: &[Poly]) -> Option<Poly> {
    Some(arithmetic.sum(terms))
}

fn divide(arithmetic: &Arithmetic, pair: &[Poly]) -> Option<Poly> {
    arithmetic.quotient(&pair[0], &pair[1])
}

/// A product, without its ones.
pub(crate) fn times(factors: impl Formulas) -> Formula {
    Formula::operation(factors.formulas(), latex::product, multiply)
}

/// A product that shows every factor, as in `1 \cdot 54`.
pub(crate) fn times_in_full(factors: impl Formulas) -> Formula {
    Formula::operation(factors.formulas(), latex::product_in_full, multiply)
}

/// A product with a dot between its factors.
pub(crate) fn dotted(factors: impl Formulas) -> Formula {
    let factors = factors.formulas().iter().map(Formula::as_factor).collect();
    Formula::operation(factors, |factors| factors.join(" \\cdot "), multiply)
}

/// A product of letters, side by side.
pub(crate) fn beside(letters: impl Formulas) -> Formula {
    let print = |letters: &[&str]| {
        let mut product = String::new();
        letters.iter().for_each(|letter| latex::append(&mut product, letter));
        product
    };
    Formula::operation(letters.formulas(), print, multiply)
}

fn print_sum(terms: &[&str], keep_zeros: bool, bracket: bool) -> String {
    let kept: Vec<_> = terms.iter().filter(|term| keep_zeros || **term != "0").collect();
    let term = |term: &&&str| match bracket && kept.len() > 1 && latex::is_sum(term) {
        true => latex::bracketed(term),
        false => term.to_string(),
    };
    latex::sum(kept.iter().map(term).collect::<Vec<_>>().iter().map(String::as_str))
}

/// A sum, without its zeros.
pub(crate) fn sum(terms: impl Formulas) -> Formula {
    Formula::operation(terms.formulas(), |terms| print_sum(terms, false, false), add)
}

/// A sum that shows its zeros.
pub(crate) fn sum_in_full(terms: impl Formulas) -> Formula {
    Formula::operation(terms.formulas(), |terms| print_sum(terms, true, false), add)
}

/// A sum without its zeros, in which a term that is itself a sum keeps its brackets.
pub(crate) fn grouped_sum(terms: impl Formulas) -> Formula {
    Formula::operation(terms.formulas(), |terms| print_sum(terms, false, true), add)
}

/// A [`grouped_sum`] that shows its zeros.
pub(crate) fn grouped_sum_in_full(terms: impl Formulas) -> Formula {
    Formula::operation(terms.formulas(), |terms| print_sum(terms, true, true), add)
}

/// ab + cd.
pub(crate) fn combination(first: impl Formulas, second: impl Formulas) -> Formula {
    grouped_sum((times(first), times(second)))
}

pub(crate) fn minus(a: impl Into<Formula>, b: impl Into<Formula>) -> Formula {
    let print = |pair: &[&str]| latex::difference(pair[0], pair[1]);
    Formula::operation(vec![a.into(), b.into()], print, |_, pair| Some(&pair[0] - &pair[1]))
}

/// A minus sign in front, with nothing simplified.
pub(crate) fn negative(a: impl Into<Formula>) -> Formula {
    Formula::operation(vec![a.into().as_factor()], |a| format!("-{}", a[0]), |_, a| Some(-&a[0]))
}

/// A quotient on one line.
pub(crate) fn over(top: impl Into<Formula>, bottom: impl Into<Formula>) -> Formula {
    let print = |pair: &[&str]| latex::quotient(pair[0], pair[1]);
    Formula::operation(vec![top.into(), bottom.into()], print, divide)
}

pub(crate) fn fraction(top: impl Into<Formula>, bottom: impl Into<Formula>) -> Formula {
    let print = |pair: &[&str]| format!("\\frac{{{}}}{{{}}}", pair[0], pair[1]);
    Formula::operation(vec![top.into(), bottom.into()], print, divide)
}

pub(crate) fn power(base: impl Into<Formula>, exponent: impl Into<Formula>) -> Formula {
    let (base, exponent) = (base.into(), exponent.into());
    let same = (base.clone(), exponent.clone());
    Formula::new(
        base.domain(),
        move |ink| latex::power(&base.print(ink), exponent.print(ink)),
        move |to| to.power(&same.0.value(to)?, &to.integer(&same.1)?),
    )
}

/// A polynomial with a point put for its letter, and nothing worked out.
pub(crate) fn substituted(poly: &Poly, point: impl Into<Formula>) -> Formula {
    let (poly, point) = (poly.clone(), point.into());
    let same = (poly.clone(), point.clone());
    Formula::new(
        join(poly.domain(), point.domain()),
        move |ink| ink.printer().substituted(&poly, &point.print(ink)),
        move |to| to.substitute(&same.0, &same.1.value(to)?),
    )
}

/// `f(point)`, where `name` is what the polynomial is called.
pub(crate) fn value_at(name: &Formula, poly: &Poly, point: impl Into<Formula>) -> Formula {
    let point = point.into();
    name.at(&point).meaning(substituted(poly, point))
}

/// `\gcd(a, b)`, which is positive or monic.
pub(crate) fn gcd(a: impl Into<Formula>, b: impl Into<Formula>) -> Formula {
    let (a, b) = (a.into(), b.into());
    let (shown, domain) = (symbol("\\gcd").at((&a, &b)), join(a.domain(), b.domain()));
    let evaluate = move |to: &Arithmetic| match (to.integer(&a), to.integer(&b)) {
        (Some(a), Some(b)) if domain == Domain::Integers => {
            Some(to.number(integers::big_gcd(&a, &b)))
        }
        _ => to.take(&a.value(&to.exact())?.gcd(&b.value(&to.exact())?)),
    };
    Formula::new(domain, move |ink| shown.print(ink), evaluate)
}

/// Formulas with commas between them.
pub(crate) fn list(items: impl Formulas) -> Formula {
    Formula::operation(items.formulas(), |items| items.join(", "), |_, _| None)
}

pub(crate) fn set(items: impl Formulas) -> Formula {
    let items = items.formulas();
    if items.is_empty() {
        symbol("\\emptyset")
    } else {
        pattern("\\lbrace # \\rbrace", list(items))
    }
}

/// `a_n x^n + ... + a_0`, where `name` is the a. The terms of a high degree are left to dots.
pub(crate) fn general(name: &Formula, letter: &Formula, terms: usize) -> Formula {
    let term = |degree: usize| match degree {
        0 => name.sub(0),
        _ => beside((name.sub(degree), power(letter, degree))),
    };
    match terms {
        7.. => sum((term(terms - 1), symbol("\\dots"), term(1), term(0))),
        _ => sum((0..terms).rev().map(term).collect::<Vec<_>>()),
    }
}

/// A product with a space between its factors, as in `b x`.
pub(crate) fn spaced(factors: impl Formulas) -> Formula {
    Formula::operation(factors.formulas(), |factors| factors.join(" "), multiply)
}

/// The coefficient 1 of a term, which is not printed.
pub(crate) fn unwritten_one() -> Formula {
    Formula::from(1).printed_by(|_| String::new())
}

/// As a subscript or an exponent in a [`pattern`]: in braces, unless it is one character.
pub(crate) fn script(value: impl Into<Formula>) -> Formula {
    let value = value.into();
    value.clone().printed_by(move |ink| latex::script(value.print(ink)))
}

/// A quotient with spaces round its stroke, and no brackets.
pub(crate) fn stroked(top: impl Into<Formula>, bottom: impl Into<Formula>) -> Formula {
    Formula::operation(vec![top.into(), bottom.into()], |pair| pair.join(" / "), divide)
}

/// `a \bmod m`, for polynomials.
pub(crate) fn reduced(a: impl Into<Formula>, modulus: impl Into<Formula>) -> Formula {
    let evaluate = |_: &Arithmetic, pair: &[Poly]| Some(pair[0].div_rem(&pair[1])?.1);
    Formula::operation(vec![a.into(), modulus.into()], |pair| pair.join(" \\bmod "), evaluate)
}

/// A power, where the power 0 is written as 1.
pub(crate) fn power_or_one(base: impl Into<Formula>, exponent: u64) -> Formula {
    let power = power(base, exponent);
    if exponent == 0 { power.printed_by(|_| "1".into()) } else { power }
}

/// A product of factors in brackets. Of more than eight, dots stand for the middle ones.
pub(crate) fn factor_run(factors: Vec<Formula>) -> Formula {
    let print = |all: &[&str]| match all {
        [only] => (*only).to_owned(),
        [first, second, .., last] if all.len() > 8 => {
            format!("({first})({second}) \\cdots ({last})")
        }
        _ => format!("({})", all.join(")(")),
    };
    Formula::operation(factors, print, multiply)
}

/// A list of at most `most` items, or else its first `kept`, dots and its last.
pub(crate) fn with_dots(mut items: Vec<Formula>, most: usize, kept: usize) -> Vec<Formula> {
    if items.len() > most {
        items.splice(kept..items.len() - 1, [symbol("\\dots")]);
    }
    items
}

/// A name to a power, with no brackets, as in `S_1^2`.
pub(crate) fn raised(name: &Formula, exponent: u64) -> Formula {
    if exponent == 1 {
        return name.clone();
    }
    let shown = pattern("#^#", (name, script(exponent)));
    let whole = power(name, exponent);
    whole
        .clone()
        .printed_by(move |ink| if ink.without_names { whole.print(ink) } else { shown.print(ink) })
}
