//! An expression as the operations that it asks for, innermost first.

use std::collections::HashMap;

use dashu_base::UnsignedAbs;
use dashu_int::{IBig, UBig};

use super::Evaluate;
use crate::algebra::{Domain, Poly, Ring, Scalar, budget};
use crate::notation::{Expr, Form, Scope, Sign};

/// A power of the letter this far past the modulus is still reduced by one division.
const DIVIDED_DEGREES: usize = 10;
/// A term takes as much room as a polynomial of its degree, so more than these are kept in layers.
const SEPARATE_TERMS: usize = 64;

/// Each takes its operands off a stack and puts its result on it. Values are in the ring spelt
/// out, so an element of GF(q) is a polynomial in alpha.
#[derive(Clone, Debug)]
pub(crate) enum Instruction {
    /// A value that needs no work.
    Value(Poly),
    /// Single terms as they were typed, or layers of them, in the unreduced ring.
    Collect(Vec<Poly>),
    Add(Vec<Sign>),
    Multiply,
    Divide,
    Invert,
    Raise(UBig),
}

struct Planner<'a> {
    given: &'a Evaluate,
    scope: Scope,
    ring: Ring,
    unreduced: Ring,
    plan: Vec<Instruction>,
}

impl Evaluate {
    pub(crate) fn plan(&self) -> Vec<Instruction> {
        let ring = self.ring.spelt_out();
        let mut planner = Planner {
            given: self,
            scope: self.scope(),
            unreduced: ring.unreduced(),
            ring,
            plan: Vec::new(),
        };
        planner.visit(&self.expr);
        planner.plan
    }
}

impl Planner<'_> {
    fn visit(&mut self, expr: &Expr) {
        if let Some(terms) = self.terms(expr) {
            return self.plan.push(self.collected(terms));
        }
        match &expr.form {
            Form::Sum(terms) => {
                terms.iter().for_each(|(_, term)| self.visit(term));
                self.plan.push(Instruction::Add(terms.iter().map(|(sign, _)| *sign).collect()));
            }
            Form::Product(factors) => {
                self.visit(&factors[0]);
                for factor in &factors[1..] {
                    self.visit(factor);
                    self.plan.push(Instruction::Multiply);
                }
            }
            Form::Quotient(top, bottom) => {
                self.visit(top);
                self.visit(bottom);
                self.plan.push(Instruction::Divide);
            }
            Form::Power(base, exponent) => {
                self.visit(base);
                self.plan.extend((*exponent < IBig::ZERO).then_some(Instruction::Invert));
                self.plan.extend(
                    Some(exponent.unsigned_abs()).filter(|n| !n.is_one()).map(Instruction::Raise),
                );
            }
            Form::Integer(_)
            | Form::Element(_)
            | Form::Letter
            | Form::Root
            | Form::Imaginary
            | Form::Name(_)
            | Form::Radical(..) => {
                self.plan.push(Instruction::Value(self.value(expr)));
            }
        }
    }

    fn value(&self, expr: &Expr) -> Poly {
        self.given
            .ring
            .spell_out(&self.scope.value(expr).expect("each part of the expression has a value"))
    }

    fn collected(&self, terms: Vec<Poly>) -> Instruction {
        let sum = terms.iter().fold(self.unreduced.zero(), |sum, term| sum + term);
        let value = self.ring.reduce(
            &sum.moved_to(self.ring.domain).expect("the terms are over Z or the ring's own domain"),
        );
        let typed: usize = terms.iter().map(|term| term.weight().max(1)).sum();
        let like_terms = typed > sum.weight().max(1);
        if like_terms || self.ring.lift(&value) != sum {
            Instruction::Collect(terms)
        } else {
            Instruction::Value(value)
        }
    }

    /// The terms of a polynomial that is simply written out.
    fn terms(&self, expr: &Expr) -> Option<Vec<Poly>> {
        let signed = |(sign, term): &(Sign, Expr)| {
            let (degree, coefficient) = self.term(term)?;
            Some((degree, if *sign == Sign::Minus { -coefficient } else { coefficient }))
        };
        let terms: Vec<_> = match &expr.form {
            Form::Sum(terms) => terms.iter().map(signed).collect::<Option<_>>()?,
            _ => vec![self.term(expr)?],
        };
        Some(match terms.len() {
            ..=SEPARATE_TERMS => terms.into_iter().map(|(n, c)| Poly::monomial(c, n)).collect(),
            _ => self.layers(terms),
        })
    }

    /// The first term of each degree as one polynomial, then the second of each, and so on.
    fn layers(&self, terms: Vec<(usize, Scalar)>) -> Vec<Poly> {
        let domain = self.unreduced.domain;
        let (mut layers, mut met) = (Vec::<Vec<_>>::new(), HashMap::new());
        for (degree, coefficient) in terms {
            let depth = *met.entry(degree).and_modify(|depth| *depth += 1).or_insert(0);
            layers.resize_with(layers.len().max(depth + 1), Vec::new);
            let layer = &mut layers[depth];
            budget::spend(40 * degree.saturating_sub(layer.len()) as u64);
            layer.resize(layer.len().max(degree + 1), domain.zero());
            layer[degree] = coefficient;
        }
        layers.into_iter().map(|layer| Poly::new(domain, layer)).collect()
    }

    /// The degree and the coefficient, of a coefficient times a power of the letter.
    fn term(&self, expr: &Expr) -> Option<(usize, Scalar)> {
        match &expr.form {
            Form::Product(factors) => match &factors[..] {
                [factor, power] => Some((self.degree(power)?, self.coefficient(factor)?.leading())),
                _ => None,
            },
            _ => match self.coefficient(expr) {
                Some(constant) => Some((0, constant.leading())),
                None => Some((self.degree(expr)?, self.unreduced.domain.one())),
            },
        }
    }

    fn degree(&self, expr: &Expr) -> Option<usize> {
        let is_letter = |expr: &Expr| {
            matches!(expr.form, Form::Letter)
                || matches!(expr.form, Form::Root) && self.ring != self.given.ring
        };
        let degree = match &expr.form {
            Form::Power(base, exponent) if is_letter(base) => exponent.try_into().ok()?,
            _ => is_letter(expr).then_some(1)?,
        };
        self.ring.dimension().is_none_or(|n| degree <= n + DIVIDED_DEGREES).then_some(degree)
    }

    fn coefficient(&self, expr: &Expr) -> Option<Poly> {
        let domain = self.unreduced.domain;
        let is_integer = |expr: &Expr| matches!(expr.form, Form::Integer(_));
        match &expr.form {
            Form::Integer(n) => Some(domain.integer(n.clone()).into()),
            Form::Quotient(top, bottom)
                if is_integer(top)
                    && is_integer(bottom)
                    && !domain.is_finite()
                    && domain != Domain::Integers =>
            {
                Some(self.value(expr))
            }
            // Over GF(q) a coefficient may be any short polynomial in alpha.
            _ if domain.is_extension() && self.is_reduced_element(expr) => Some(self.value(expr)),
            _ => None,
        }
    }

    fn is_reduced_element(&self, expr: &Expr) -> bool {
        let degree = crate::algebra::Field::of(self.ring.domain).map_or(1, |field| field.degree());
        match &expr.form {
            Form::Integer(_) | Form::Element(_) | Form::Root => true,
            Form::Power(base, exponent) => {
                matches!(base.form, Form::Root)
                    && usize::try_from(exponent).is_ok_and(|n| n < degree)
            }
            Form::Product(factors) => {
                matches!(&factors[..], [Expr { form: Form::Integer(_), .. }, power] if self.is_reduced_element(power))
            }
            Form::Sum(terms) => terms.iter().all(|(_, term)| self.is_reduced_element(term)),
            Form::Letter
            | Form::Imaginary
            | Form::Name(_)
            | Form::Quotient(..)
            | Form::Radical(..) => false,
        }
    }
}
