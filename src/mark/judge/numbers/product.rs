//! Judges a number that is written as a product of primes.

use crate::algebra::{Poly, limits};
use crate::mark::answer::{Answer, Finish, Reader};
use crate::mark::finding::{Found, Judged, Slip, first};
use crate::mark::phrases::Question;
use crate::mark::setting::Setting;
use crate::mark::text;
use crate::notation::{Expr, Form, Scope, Sign};
use crate::problem::factoring::{FactorAnswer as Fields, RepeatedFactor};

pub(super) const PRIME: Question =
    Question { yes: "prime irreducible", no: "composite reducible neither unit" };

/// The factors as they were typed. A multiple of i such as `3i` is two.
fn factors(expr: &Expr, scope: &Scope) -> Found<Vec<Poly>> {
    Ok(match &expr.form {
        Form::Product(all) => {
            all.iter().map(|factor| factors(factor, scope)).collect::<Found<Vec<_>>>()?.concat()
        }
        Form::Power(base, _) => factors(base, scope)?,
        Form::Sum(terms) if let [(Sign::Minus, negated)] = &terms[..] => factors(negated, scope)?,
        _ => vec![scope.value(expr)?],
    })
}

/// Any associate of a prime will do for it.
pub(super) fn is_factorisation(
    f: &Poly,
    primes: &[RepeatedFactor],
    setting: &Setting,
    answer: &mut Answer,
) -> Judged {
    let (ring, part, reader) =
        (&setting.ring, answer.main(Fields::factors)?, Reader::new(setting, Finish::Any));
    let is_prime =
        |number: &Poly| primes.iter().any(|known| known.factor == ring.normalise(number));
    if text::has_prose(&part.text) && PRIME.answer(&part.text) == Some(true) {
        return part.ensure(is_prime(f), Slip::StillReducible);
    }
    // Between whole numbers, people write a product with a cross or a point.
    let part =
        if ring.is_integers() { part.with(&part.text.replace(['x', 'X', '.'], "*")) } else { part };
    let (mut product, mut typed) = (ring.one(), Vec::new());
    let listed = part.pairs(&["power", "multiplicity", "exponent"])?;
    let is_list = listed.len() > 1 && listed.iter().all(|(_, power)| power.is_none());
    for (factor, power) in
        listed.into_iter().chain(answer.take(Fields::unit).map(|unit| (unit, None)))
    {
        let power = usize::try_from(power.map_or(Ok(1), |power| power.number())?).ok();
        let power = power
            .filter(|power| *power <= limits::DEGREE)
            .ok_or_else(|| part.wrong(Slip::WrongMultiplicity))?;
        let expr = reader.parse(&factor)?;
        product = ring.multiply(&product, &ring.pow(&reader.scope.value(&expr)?, &power.into()));
        typed.extend(factors(&expr, &reader.scope)?);
    }
    typed.retain(|factor| !ring.normalise(factor).is_one());
    let stranger = typed.iter().find(|factor| !is_prime(factor));
    match stranger {
        None if product == *f => Ok(()),
        Some(whole) if whole == f => Err(part.wrong(Slip::Restated)),
        Some(composite) if product == *f => {
            Err(part.wrong(Slip::StillReducible).showing(composite))
        }
        None if is_list => Err(part.is_not("a product, but a list of primes")),
        _ => {
            let slip = first([
                (ring.normalise(&product) == ring.normalise(f), Slip::UnitLeftOut),
                (true, Slip::FailsCheck),
            ]);
            Err(part.wrong(slip).showing(&product))
        }
    }
}
