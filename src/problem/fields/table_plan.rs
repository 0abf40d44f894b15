//! An expression in a finite field, as the operations that a power table does.

use dashu_int::{IBig, UBig};

use crate::algebra::{Field, Poly, Scalar};
use crate::notation::{Expr, Form, Scope, Sign};
use crate::problem::rings::Evaluate;

/// Each takes its operands off a stack and puts its result on it.
#[derive(Clone, Debug)]
pub(crate) enum TableInstruction {
    /// An element that is typed in its reduced form, or by a name.
    Polynomial(Scalar),
    /// A power of the base that is typed as it stands in the table.
    Power(u64),
    /// Turns a polynomial into a power, unless it is 0.
    LookUp,
    Add(Vec<Sign>),
    /// Of this many factors.
    Multiply(usize),
    Divide,
    Raise(IBig),
}

pub(crate) struct TablePlan {
    pub(crate) field: Field,
    /// The primitive element whose table is used.
    pub(crate) base: Scalar,
    pub(crate) instructions: Vec<TableInstruction>,
    scope: Scope,
}

impl TablePlan {
    /// `None` unless the ring is Z_p, GF(q), or a field Z_p\[x\]/⟨m⟩ of at most `most` elements.
    pub(crate) fn of(given: &Evaluate, most: usize) -> Option<Self> {
        let ring = &given.ring;
        ring.size().filter(|&size| size <= most as u128 && ring.domain.is_field())?;
        let field = match &ring.modulus {
            Some(_) if ring.domain.is_extension() => return None,
            Some(modulus) => Field::with_modulus(modulus).ok()?,
            None => Field::of(ring.domain)?,
        };
        let (base, scope) = (field.primitive(), given.scope());
        let mut plan = Self { field, base, instructions: Vec::new(), scope };
        if field.degree() == 1 || plan.base != field.alpha() {
            // The question may have named the primitive element that it has in mind.
            let mut named = given.names.iter().map(|(_, value)| plan.element(value));
            let chosen = named.find(|a| !a.is_zero() && field.order(a) == field.group_order());
            plan.base = chosen.unwrap_or(plan.base);
        }
        plan.visit(&given.expr);
        Some(plan)
    }

    /// An element of the exercise's ring as one of the field.
    pub(crate) fn element(&self, value: &Poly) -> Scalar {
        if self.scope.ring.letter.is_some() { self.field.at_alpha(value) } else { value.leading() }
    }

    fn value(&self, expr: &Expr) -> Scalar {
        self.element(&self.scope.value(expr).expect("the expression was valued when it was read"))
    }

    /// The degree of a term such as 2x^3 that needs no reduction.
    fn reduced_degree(&self, expr: &Expr) -> Option<usize> {
        let is_letter = |expr: &Expr| matches!(expr.form, Form::Letter | Form::Root);
        let degree = match &expr.form {
            Form::Integer(n) if *n < UBig::from(self.field.characteristic()) => 0,
            Form::Letter | Form::Root => 1,
            Form::Power(base, exponent) if is_letter(base) => exponent.try_into().ok()?,
            Form::Product(factors) => match &factors[..] {
                [number, power] if self.reduced_degree(number) == Some(0) => {
                    self.reduced_degree(power).filter(|&degree| degree > 0)?
                }
                _ => return None,
            },
            _ => return None,
        };
        (degree < self.field.degree()).then_some(degree)
    }

    fn is_reduced(&self, expr: &Expr) -> bool {
        let Form::Sum(terms) = &expr.form else {
            return expr.operands().is_empty() || self.reduced_degree(expr).is_some();
        };
        let mut seen = vec![false; self.field.degree()];
        terms.iter().all(|(sign, term)| {
            let degree = self.reduced_degree(term).filter(|_| *sign == Sign::Plus);
            degree.is_some_and(|degree| !std::mem::replace(&mut seen[degree], true))
        })
    }

    /// The exponent of something that is typed as a row of the table.
    fn row(&self, expr: &Expr) -> Option<u64> {
        let (base, exponent) = match &expr.form {
            Form::Power(base, exponent) => (&**base, exponent.try_into().ok()?),
            _ => (expr, 1),
        };
        let is_base = base.operands().is_empty() && self.value(base) == self.base;
        (is_base && exponent < self.field.group_order()).then_some(exponent)
    }

    fn visit(&mut self, expr: &Expr) {
        let instruction = match (self.row(expr), &expr.form) {
            (Some(exponent), _) => TableInstruction::Power(exponent),
            _ if self.is_reduced(expr) => TableInstruction::Polynomial(self.value(expr)),
            (_, Form::Sum(terms)) => {
                terms.iter().for_each(|(_, term)| self.visit(term));
                TableInstruction::Add(terms.iter().map(|(sign, _)| *sign).collect())
            }
            (_, Form::Product(factors)) => {
                factors.iter().for_each(|factor| self.visit_as_power(factor));
                TableInstruction::Multiply(factors.len())
            }
            (_, Form::Quotient(top, bottom)) => {
                self.visit_as_power(top);
                self.visit_as_power(bottom);
                TableInstruction::Divide
            }
            (_, Form::Power(base, exponent)) => {
                self.visit_as_power(base);
                TableInstruction::Raise(exponent.clone())
            }
            _ => TableInstruction::Polynomial(self.value(expr)),
        };
        self.instructions.push(instruction);
    }

    fn visit_as_power(&mut self, expr: &Expr) {
        self.visit(expr);
        if let Some(TableInstruction::Polynomial(_) | TableInstruction::Add(_)) =
            self.instructions.last()
        {
            self.instructions.push(TableInstruction::LookUp);
        }
    }
}
