//! Judges answers to `bezout`.

use super::divide::tuple;
use super::gcd::is_gcd;
use crate::algebra::Poly;
use crate::mark::answer::{Answer, Finish, Part, Reader};
use crate::mark::finding::{Finding, Found, Judged, Slip, first};
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::mark::text;
use crate::notation::{Expr, Form, Scope, Sign};
use crate::problem::rings::{self as given, BezoutAnswer as Fields};
use crate::trace::Proof;
use crate::trace::rings::Bezout;

/// What a term multiplies an operand by, if that is one of its factors.
pub(super) fn multiplier(
    (sign, term): &(Sign, Expr),
    operand: &Poly,
    scope: &Scope,
) -> Option<Poly> {
    let factors = match &term.form {
        Form::Product(factors) => &factors[..],
        _ => std::slice::from_ref(term),
    };
    let mut values: Vec<_> =
        factors.iter().map(|factor| scope.value(factor).ok()).collect::<Option<_>>()?;
    values.remove(values.iter().position(|value| value == operand)?);
    let product = scope.ring.reduce(&Poly::product(operand.domain(), &values));
    Some(if *sign == Sign::Minus { -product } else { product })
}

/// The p and q of a side that is written as fp + gq.
fn combination(side: &str, given: &given::Bezout, scope: &Scope) -> Option<[Poly; 2]> {
    let Form::Sum(terms) = scope.parse(side).ok()?.form else { return None };
    let [a, b] = &terms[..] else { return None };
    let pair = |a, b| Some([multiplier(a, &given.f, scope)?, multiplier(b, &given.g, scope)?]);
    pair(a, b).or_else(|| pair(b, a))
}

/// The gcd if it is given, and p and q, from their fields or from the identity written out.
fn identity(
    given: &given::Bezout,
    reader: &Reader,
    answer: &mut Answer,
) -> (Option<Part>, Found<[Poly; 2]>) {
    answer.spread(&[Fields::gcd, Fields::p, Fields::q], tuple);
    answer.spread(&[Fields::p, Fields::q], tuple);
    // Beside one multiplier, a value with a name of the student's own is the other.
    if answer.has(Fields::p) != answer.has(Fields::q)
        && let Some(bare) = answer.bare()
    {
        return (None, Err(Part::new(Fields::p, bare).is_not("named as the gcd or a multiplier")));
    }
    answer.assign(Fields::gcd);
    let gcd = answer.take(Fields::gcd);
    let is_named = answer.has(Fields::p) || answer.has(Fields::q);
    let mut read = |field| reader.value(&answer.need(field)?);
    let named = read(Fields::p).and_then(|p| Ok([p, read(Fields::q)?]));
    if let Some(part) = &gcd {
        let mut sides: Vec<_> =
            text::clauses(&part.text).into_iter().flat_map(text::sides).collect();
        let found = sides
            .iter()
            .enumerate()
            .find_map(|(at, side)| Some((at, combination(side, given, &reader.scope)?)));
        if let Some((at, pair)) = found {
            sides.remove(at);
            sides.retain(|side| !side.contains("gcd"));
            return (
                sides.last().map(|side| part.with(side)),
                if is_named { named } else { Ok(pair) },
            );
        }
    }
    (gcd, named)
}

impl Judge for Bezout {
    fn judge(&self, given: &given::Bezout, setting: &Setting, answer: &mut Answer) -> Judged {
        let (stated, pair) = identity(given, &Reader::new(setting, Finish::Any), answer);
        let gcd = self.answer(given).gcd;
        stated.iter().try_for_each(|part| is_gcd(part, [&given.f, &given.g], &gcd, setting))?;
        let [p, q] = pair?;
        let combined = |p: &Poly, q: &Poly| given.ring.reduce(&(&given.f * p + &given.g * q));
        let total = combined(&p, &q);
        if total == gcd || given.ring.is_gaussian() && given.ring.normalise(&total) == gcd {
            return Ok(());
        }
        // Letters of the student's own do not say which of f and g they go with.
        if combined(&q, &p) == gcd && answer.has_own_labels {
            return Ok(());
        }
        let slip = first([
            (combined(&q, &p) == gcd, Slip::PAndQSwapped),
            ([&gcd, &-&gcd].contains(&&combined(&p, &-&q)), Slip::Sign),
            (given.ring.normalise(&total) == gcd && given.ring.is_integers(), Slip::Sign),
            (given.ring.normalise(&total) == gcd, Slip::NotScaled),
        ]);
        Err(Finding::wrong(Fields::p, slip.or(Some(Slip::FailsCheck))).showing(&total))
    }
}
