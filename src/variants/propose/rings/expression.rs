//! An expression with the same operations and other operands.

use dashu_int::{IBig, UBig};

use crate::algebra::{Domain, Letter, Poly, Ring, integers};
use crate::notation::{Expr, Form, Printer, Scope, Sign};
use crate::variants::dice::Dice;

pub(super) fn expression_like(ring: &Ring, expr: &Expr, dice: &mut Dice) -> String {
    let printer = Printer::canonical(ring);
    let operand = |inner: &Expr, dice: &mut Dice| {
        let text = expression_like(ring, inner, dice);
        let simple = inner.operands().is_empty() || matches!(inner.form, Form::Power(..));
        if simple && !text.contains([' ', '-', '*']) { text } else { format!("({text})") }
    };
    match &expr.form {
        Form::Integer(n) if ring.domain.is_extension() => n.to_string(),
        Form::Integer(n) => residue_like(ring, &n.clone().into(), dice).to_string(),
        Form::Element(element) => {
            let other = dice.like(&(**element).clone().into()).leading();
            printer.expr(&Expr { form: Form::Element(other.into()), ..expr.clone() })
        }
        Form::Letter | Form::Root | Form::Imaginary | Form::Name(_) | Form::Radical(..) => {
            printer.expr(expr)
        }
        Form::Sum(terms) => written_out_like(ring, expr, dice).unwrap_or_else(|| {
            let term = |(index, (sign, term)): (usize, &(Sign, Expr))| {
                let text = if matches!(term.form, Form::Sum(_)) {
                    operand(term, dice)
                } else {
                    expression_like(ring, term, dice)
                };
                format!(
                    "{}{text}",
                    [["", "-"], [" + ", " - "]][index.min(1)][usize::from(*sign == Sign::Minus)]
                )
            };
            terms.iter().enumerate().map(term).collect()
        }),
        Form::Product(factors) => {
            factors.iter().map(|factor| operand(factor, dice)).collect::<Vec<_>>().join("*")
        }
        Form::Quotient(top, bottom) => {
            let draw = |dice: &mut Dice| [operand(top, dice), operand(bottom, dice)];
            let are_numbers =
                [top, bottom].iter().all(|side| matches!(side.form, Form::Integer(_)));
            let model = are_numbers && cancels(&[printer.expr(top), printer.expr(bottom)]);
            let alike = are_numbers.then(|| dice.suiting(draw, |new| cancels(new) == model));
            alike.flatten().unwrap_or_else(|| draw(dice)).join("/")
        }
        Form::Power(base, exponent) => {
            // A small exponent or a degree is part of the shape, but any other power reduces.
            let reduces = matches!(base.form, Form::Root)
                || ring.dimension().is_some() && ring.domain.is_finite();
            let free = reduces
                && (*exponent > IBig::from(3)
                    || matches!(base.form, Form::Root) && *exponent > IBig::ONE);
            let base = if base.operands().is_empty() {
                operand(base, dice)
            } else {
                format!("({})", expression_like(ring, base, dice))
            };
            format!("{base}^{}", if free { dice.integer_like(exponent) } else { exponent.clone() })
        }
    }
}

/// Whether it has a number that could change. The exponent of a square or a cube cannot.
pub(super) fn has_numbers(expr: &Expr) -> bool {
    match &expr.form {
        Form::Integer(n) => *n > UBig::ONE,
        Form::Element(_) => true,
        Form::Power(_, exponent) if *exponent > IBig::from(3) => true,
        _ => expr.operands().into_iter().any(has_numbers),
    }
}

fn has_names(expr: &Expr) -> bool {
    matches!(expr.form, Form::Name(_)) || expr.operands().into_iter().any(has_names)
}

fn cancels(fraction: &[String; 2]) -> bool {
    let [top, bottom] = fraction.each_ref().map(|number| number.parse::<u64>().unwrap_or(1));
    integers::gcd(top, bottom) != 1
}

/// A reduced residue stays reduced.
fn residue_like(ring: &Ring, model: &IBig, dice: &mut Dice) -> IBig {
    match ring.domain.modulus().filter(|n| model < n && *model > IBig::ONE) {
        Some(n) => {
            IBig::from(dice.between(&2u8.into(), &dashu_base::UnsignedAbs::unsigned_abs(n - 1)))
        }
        None => dice.integer_like(model),
    }
}

/// A polynomial whose terms are simply listed. One that needed no reducing still needs none.
fn written_out_like(ring: &Ring, expr: &Expr, dice: &mut Dice) -> Option<String> {
    let terms = Some(expr.operands()).filter(|_| !has_names(expr))?;
    let letter = if ring.letter.is_none() && ring.domain.is_extension() {
        Letter::Root
    } else {
        ring.letter?
    };
    let over_integers = Ring::polynomials(Domain::Integers, letter);
    let typed = Scope::of(&over_integers).read(&Printer::canonical(ring).expr(expr)).ok()?;
    let is_monomial = |term: &&Expr| {
        term.operands()
            .iter()
            .all(|part| part.operands().len() <= 1 && !matches!(part.form, Form::Sum(_)))
    };
    if typed.terms().count() != terms.len()
        || !terms.iter().all(|term| !matches!(term.form, Form::Sum(_)) && is_monomial(term))
    {
        return None;
    }
    // In a sum of high powers of alpha, it is the exponents that matter.
    let Ring { domain: residues, modulus, .. } = ring.spelt_out();
    if letter == Letter::Root && modulus.is_some_and(|modulus| typed.len() >= modulus.len()) {
        return None;
    }
    let reduced: Option<Poly> = typed.moved_to(residues).filter(|reduced| {
        residues.is_finite() && reduced.moved_to(Domain::Integers).as_ref() == Some(&typed)
    });
    let model = reduced.unwrap_or(typed);
    // A sum that shrank to one term would leave nothing to multiply out.
    let vanishing =
        |poly: &Poly| poly.moved_to(residues).map(|reduced| poly.weight() - reduced.weight());
    let suits =
        |new: &Poly| new.weight() >= model.weight().min(2) && vanishing(new) <= vanishing(&model);
    let new = dice.suiting(|dice| dice.like(&model), suits);
    Some(Printer::canonical(&over_integers).poly(&new.unwrap_or(model)))
}
