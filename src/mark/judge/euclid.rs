//! `divide`, `gcd` and `bezout`.

use super::Judge;
use crate::algebra::{Poly, Ring};
use crate::mark::answer::{Answer, Finish, Part, Reader};
use crate::mark::finding::{Finding, Found, Judged, Slip, first};
use crate::mark::setting::Setting;
use crate::mark::text;
use crate::notation::{Expr, Form, Scope, Sign};
use crate::problem::rings as given;
use crate::trace::rings::{Bezout, Divide, Gcd};

const BEFORE_REMAINDER: [&str; 7] =
    [" with remainder ", ", remainder ", " remainder ", " rem ", " r ", " R ", ", rem "];

fn tuple(text: &str) -> Vec<&str> {
    text::clauses(text::unwrapped(text))
}

pub(super) fn divides(ring: &Ring, divisor: &Poly, multiple: &Poly) -> bool {
    multiple.is_zero() || ring.div_rem(multiple, divisor).is_some_and(|(_, rest)| rest.is_zero())
}

impl Judge for Divide {
    fn judge(&self, given: &given::Divide, setting: &Setting, answer: &mut Answer) -> Judged {
        let (fields, reader) = (["quotient", "remainder"], Reader::new(setting, Finish::Any));
        answer.spread(&fields, |bare| {
            text::split(bare.trim_start_matches("quotient "), &BEFORE_REMAINDER)
        });
        answer.spread(&fields, tuple);
        if answer.bare().is_some_and(|bare| text::sides(bare).len() == 1) {
            answer.assign("quotient");
        }
        let [quotient, remainder] = fields.map(|field| answer.take(field));
        if let Some(part) = &remainder {
            let modulus = text::modulo(part.single()?).1.and_then(|m| reader.scope.read(m).ok());
            part.ensure(modulus.as_ref() != Some(&given.g), Slip::Restated)?;
        }
        let read = |part: &Option<Part>| part.as_ref().map(|part| reader.value(part)).transpose();
        let (typed, right) =
            ([read(&quotient)?, read(&remainder)?], fields.map(|f| setting.expected(f)));
        let differs = |at: &usize| typed[*at].as_ref().is_some_and(|value| *value != right[*at]);
        match ((0..2).find(differs), &typed) {
            (None, _) => typed
                .iter()
                .position(Option::is_none)
                .map_or(Ok(()), |at| Err(Finding::Missing(fields[at]))),
            (Some(at), [Some(q), Some(r)]) => {
                let (total, is_small) =
                    (q * &given.g + r, given.ring.compare_sizes(r, &given.g).is_lt());
                let slip = first([
                    ([r, q] == right.each_ref(), Slip::QuotientAndRemainderSwapped),
                    (total == given.f && is_small, Slip::NegativeRemainder),
                    (total == given.f, Slip::RemainderTooLarge),
                ]);
                let slip = slip.or_else(|| reader.common_slip([q, r][at], &right[at]));
                Err(Finding::wrong(fields[at], slip.or(Some(Slip::FailsCheck))).showing(&total))
            }
            (Some(at), _) => Err(Finding::wrong(fields[at], None)),
        }
    }
}

fn is_gcd(part: &Part, [f, g]: [&Poly; 2], setting: &Setting) -> Judged {
    let (ring, gcd) = (&setting.ring, setting.expected("gcd"));
    Reader::new(setting, Finish::Any).equals(part, &gcd, |value| {
        part.ensure(ring.normalise(value) != gcd, Slip::NotMonic)?;
        part.ensure(!(divides(ring, value, f) && divides(ring, value, g)), Slip::NotGreatest)
    })
}

impl Judge for Gcd {
    fn judge(&self, given: &given::Gcd, setting: &Setting, answer: &mut Answer) -> Judged {
        let items = answer.bare().and_then(|bare| Part::new("all", bare).items().ok());
        let is_list = answer.has("gcd") || items.is_some_and(|items| items.len() > 1);
        answer.assign(if given.all && is_list { "all" } else { "gcd" });
        let operands = [&given.f, &given.g];
        let Some(all) = setting.expected::<Option<Vec<Poly>>>("all") else {
            return is_gcd(&answer.need("gcd")?, operands, setting);
        };
        answer.check("gcd", |part| is_gcd(part, operands, setting))?;
        // Where the only unit is 1, the gcd is the whole list.
        match answer.need("all") {
            Ok(part) => Reader::new(setting, Finish::Any).same_set(&part, &all, |_| None),
            Err(_) if all.len() == 1 => Ok(()),
            Err(missing) => Err(missing),
        }
    }
}

/// What a term multiplies an operand by, if that is one of its factors.
fn multiplier((sign, term): &(Sign, Expr), operand: &Poly, scope: &Scope) -> Option<Poly> {
    let factors = match &term.form {
        Form::Product(factors) => &factors[..],
        _ => std::slice::from_ref(term),
    };
    let mut values: Vec<_> =
        factors.iter().map(|factor| scope.value(factor).ok()).collect::<Option<_>>()?;
    values.remove(values.iter().position(|value| value == operand)?);
    let product = Poly::product(operand.domain(), &values);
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
    answer.spread(&["gcd", "p", "q"], tuple);
    answer.spread(&["p", "q"], tuple);
    answer.assign("gcd");
    let gcd = answer.take("gcd");
    if let Some(part) = gcd.as_ref().filter(|_| !answer.has("p") && !answer.has("q")) {
        let mut sides: Vec<_> =
            text::clauses(&part.text).into_iter().flat_map(text::sides).collect();
        let found = sides
            .iter()
            .enumerate()
            .find_map(|(at, side)| Some((at, combination(side, given, &reader.scope)?)));
        if let Some((at, pair)) = found {
            sides.remove(at);
            sides.retain(|side| !side.contains("gcd"));
            return (sides.last().map(|side| part.with(side)), Ok(pair));
        }
    }
    let mut read = |field| reader.value(&answer.need(field)?);
    (gcd, read("p").and_then(|p| Ok([p, read("q")?])))
}

impl Judge for Bezout {
    fn judge(&self, given: &given::Bezout, setting: &Setting, answer: &mut Answer) -> Judged {
        let (stated, pair) = identity(given, &Reader::new(setting, Finish::Any), answer);
        stated.iter().try_for_each(|part| is_gcd(part, [&given.f, &given.g], setting))?;
        let ([p, q], gcd): (_, Poly) = (pair?, setting.expected("gcd"));
        let combined = |p: &Poly, q: &Poly| &given.f * p + &given.g * q;
        let total = combined(&p, &q);
        if total == gcd {
            return Ok(());
        }
        let slip = first([
            (combined(&q, &p) == gcd, Slip::PAndQSwapped),
            ([&gcd, &-&gcd].contains(&&combined(&p, &-&q)), Slip::Sign),
            (given.ring.normalise(&total) == gcd && given.ring.is_integers(), Slip::Sign),
            (given.ring.normalise(&total) == gcd, Slip::NotScaled),
        ]);
        Err(Finding::wrong("p", slip.or(Some(Slip::FailsCheck))).showing(&total))
    }
}
