//! Judges answers to `factor`.

use std::collections::BTreeSet;

use super::irreducible::IRREDUCIBLE;
use crate::algebra::{Domain, Poly, limits};
use crate::mark::answer::{Answer, Finish, Part, Reader};
use crate::mark::finding::{Found, Judged, Slip, first};
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::notation::{Expr, Form, Scope, Sign};
use crate::problem::factoring::{self as given, FactorAnswer as Fields};
use crate::trace::factoring::Factor;

/// A constant times powers of polynomials, as they were typed.
struct Product {
    constant: Poly,
    factors: Vec<(Poly, usize)>,
}

impl Product {
    fn read(part: &Part, unit: Option<Part>, reader: &Reader) -> Found<Self> {
        let mut product = Self { constant: reader.scope.ring.one(), factors: Vec::new() };
        let listed = part.pairs(&["power", "multiplicity", "exponent"])?;
        for (factor, power) in listed.into_iter().chain(unit.map(|unit| (unit, None))) {
            let power = power.map_or(Ok(1), |power| power.number())?;
            let power = usize::try_from(power).ok().filter(|power| *power <= limits::DEGREE);
            let power = power.ok_or_else(|| part.wrong(Slip::WrongMultiplicity))?;
            product.take(&reader.parse(&factor)?, power, &reader.scope)?;
        }
        Ok(product)
    }

    fn take(&mut self, expr: &Expr, power: usize, scope: &Scope) -> Found<()> {
        let value = scope.value(expr)?;
        match &expr.form {
            _ if value.is_constant() => self.constant = &self.constant * value.pow(power),
            Form::Product(factors) => {
                factors.iter().try_for_each(|factor| self.take(factor, power, scope))?;
            }
            Form::Power(base, k) if let Ok(k) = usize::try_from(k) => {
                self.take(base, power.saturating_mul(k), scope)?;
            }
            Form::Sum(terms) if let [(Sign::Minus, negated)] = &terms[..] => {
                self.constant = &self.constant * (-scope.ring.one()).pow(power);
                self.take(negated, power, scope)?;
            }
            Form::Quotient(top, bottom)
                if let Some(c) = scope.ring.inverse(&scope.value(bottom)?) =>
            {
                self.constant = &self.constant * c.pow(power);
                self.take(top, power, scope)?;
            }
            _ if power > 0 => self.factors.push((value, power)),
            _ => {}
        }
        Ok(())
    }

    fn multiplied_out(&self) -> Poly {
        self.factors
            .iter()
            .fold(self.constant.clone(), |product, (f, power)| product * f.pow(*power))
    }
}

/// The associate that a verified factorisation has.
fn standard(factor: &Poly) -> Poly {
    match factor.domain() {
        Domain::Integers if factor.leading() < Domain::Integers.zero() => -factor,
        Domain::Integers => factor.clone(),
        Domain::Rationals
        | Domain::Reals
        | Domain::Complex
        | Domain::Words(_)
        | Domain::BigModular(_) => factor.monic(),
    }
}

impl Judge for Factor {
    fn judge(&self, given: &given::Factor, setting: &Setting, answer: &mut Answer) -> Judged {
        let (part, f) = (answer.main(Fields::factors)?.without_zero_side(), &given.f);
        let irreducibles: BTreeSet<_> = self.0.factors.iter().map(|p| p.factor.clone()).collect();
        let speaks =
            ["reducible", "factor"].iter().any(|word| part.text.to_lowercase().contains(word));
        if speaks && IRREDUCIBLE.answer(&part.text) == Some(true) {
            let is_irreducible = irreducibles.contains(&standard(f));
            return part
                .ensure(is_irreducible, Slip::StillReducible)
                .map_err(|wrong| wrong.showing(f));
        }
        let typed =
            Product::read(&part, answer.take(Fields::unit), &Reader::new(setting, Finish::Any))?;
        let factors: BTreeSet<_> =
            typed.factors.iter().map(|(factor, _)| standard(factor)).collect();
        let product = typed.multiplied_out();
        if product == *f {
            // Factorisation is unique, so a factor of f is irreducible only if it is a verified one.
            return match typed.factors.iter().find(|(g, _)| !irreducibles.contains(&standard(g))) {
                None => Ok(()),
                Some((whole, _)) if whole == f => Err(part.wrong(Slip::Restated)),
                Some((reducible, _)) => Err(part.wrong(Slip::StillReducible).showing(reducible)),
            };
        }
        let rest = (!product.is_zero()).then(|| f.exact_quotient(&product)).flatten();
        let mirrored = |g: &Poly| standard(&g.composed_with(&-Poly::x(g.domain())));
        let slip = first([
            (rest.as_ref().is_some_and(Poly::is_constant), Slip::UnitLeftOut),
            (factors == irreducibles && product.len() != f.len(), Slip::WrongMultiplicity),
            (rest.is_some(), Slip::MissingFactor),
            (
                factors != irreducibles
                    && factors.iter().map(mirrored).collect::<BTreeSet<_>>() == irreducibles,
                Slip::Sign,
            ),
        ]);
        Err(part.wrong(slip.unwrap_or(Slip::FailsCheck)).showing(&product))
    }
}
