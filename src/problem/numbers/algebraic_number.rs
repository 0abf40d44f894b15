//! `minimal-polynomial`, over Q.

use dashu_base::UnsignedAbs;
use dashu_int::IBig;
use dashu_ratio::RBig;
use serde::Serialize;

use crate::algebra::{Domain, Letter, Ring, RootSum, Tower, limits};
use crate::notation::{Expr, Form, Misread, Scope, Sign, read_ring};
use crate::problem::fields::{MinimalMethod, MinimalPolynomial, MinimalPolynomialAnswer};
use crate::problem::{Given, Keys, Kind, Read, Refusal};

#[derive(Clone, Debug, Serialize)]
pub(crate) struct AlgebraicNumber {
    field: Ring,
    pub(crate) element: Expr,
    /// Only `linear-algebra`.
    pub(crate) method: Option<MinimalMethod>,
    #[serde(skip)]
    pub(crate) tower: Tower,
    #[serde(skip)]
    pub(crate) number: RootSum,
}

/// The value of an expression, with its roots adjoined to the tower as they are met.
fn value(tower: &mut Tower, expr: &Expr) -> Result<RootSum, Misread> {
    let fault = |cause: String, fix| Misread::new(expr.span.clone(), cause, fix);
    let too_many = || {
        let most = limits::TOWER_DEGREE;
        fault(
            format!("the indices of the roots multiply past the limit of {most}"),
            "use fewer or lower roots",
        )
    };
    let no_inverse = || {
        let cause = "this divides by zero, or by roots that depend on each other";
        fault(cause.into(), "simplify the divisor, or divide by something else")
    };
    Ok(match &expr.form {
        Form::Integer(n) => RBig::from(n.clone()).into(),
        Form::Imaginary => tower.root(&RBig::NEG_ONE.into(), 2).ok_or_else(too_many)?,
        Form::Sum(terms) => terms.iter().try_fold(RootSum::default(), |sum, (sign, term)| {
            value(tower, term).map(|term| if *sign == Sign::Plus { sum + term } else { sum - term })
        })?,
        Form::Product(factors) => {
            factors.iter().try_fold(RBig::ONE.into(), |product, factor| {
                value(tower, factor).map(|factor| tower.multiply(&product, &factor))
            })?
        }
        Form::Quotient(top, bottom) => {
            let (top, bottom) = (value(tower, top)?, value(tower, bottom)?);
            tower.multiply(&top, &tower.inverse(&bottom).ok_or_else(no_inverse)?)
        }
        Form::Power(base, exponent) => {
            let base = value(tower, base)?;
            let base = if *exponent < IBig::ZERO {
                tower.inverse(&base).ok_or_else(no_inverse)?
            } else {
                base
            };
            let size = u32::try_from(exponent.unsigned_abs())
                .ok()
                .filter(|k| *k as usize <= limits::DEGREE);
            let cause = format!("this exponent is past the limit of {}", limits::DEGREE);
            tower.pow(&base, size.ok_or_else(|| fault(cause, "use a smaller exponent"))?)
        }
        Form::Radical(radicand, index) => {
            let radicand = value(tower, radicand)?;
            let root = tower.root(&radicand, *index).ok_or_else(too_many)?;
            if tower.enclosures(&root).next().is_none() {
                let cause = "workings cannot tell which complex root this is";
                return Err(fault(cause.into(), "take a root of a real number, or a square root"));
            }
            root
        }
        Form::Element(_) | Form::Letter | Form::Root | Form::Name(_) => {
            unreachable!("among the complex numbers there is no letter but i")
        }
    })
}

impl Given for AlgebraicNumber {
    type Answer = MinimalPolynomialAnswer;

    const KIND: Kind = MinimalPolynomial::KIND;

    fn is_called_for(keys: &Keys) -> bool {
        let field = keys.peek(|keys| keys.get("field", |entry| entry.read(read_ring)));
        field == Some(Ring::constants(Domain::Rationals))
    }

    fn read(keys: &Keys) -> Read<Self> {
        keys.forbid("over", "with `field = \"Q\"` the polynomial is over Q")?;
        let method = keys.method()?;
        if let Some(other) = method.filter(|method| *method != MinimalMethod::LinearAlgebra) {
            let able = [MinimalMethod::LinearAlgebra];
            return Err(keys.refuse(Refusal::method(
                other,
                "it works only in a finite field",
                able,
            )));
        }
        let (scope, mut tower) = (Scope::of(&Ring::constants(Domain::Complex)), Tower::default());
        let read = |text: &str| {
            let element = scope.parse(text)?;
            Ok((value(&mut tower, &element)?, element))
        };
        let (number, element) = keys.get("element", |entry| keys.in_scope(entry, &scope, read))?;
        Ok(Self { field: Ring::constants(Domain::Rationals), element, method, tower, number })
    }

    fn ring(&self) -> Ring {
        Ring::polynomials(Domain::Rationals, Letter::X)
    }
}
