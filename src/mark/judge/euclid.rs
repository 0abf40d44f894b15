//! `divide`, `gcd` and `bezout`.

use super::Judge;
use crate::algebra::{Poly, Ring};
use crate::mark::answer::{Answer, Finish, Part, Reader};
use crate::mark::finding::{Finding, Found, Judged, Slip, first};
use crate::mark::phrases::Question;
use crate::mark::setting::Setting;
use crate::mark::text;
use crate::notation::{Expr, Form, Scope, Sign};
use crate::problem::rings as given;
use crate::trace::rings::{Bezout, Divide, Gcd};

const BEFORE_REMAINDER: [&str; 7] =
    [" with remainder ", " remainder ", " Remainder ", " rem. ", " rem ", " r ", " R "];
const COPRIME: Question = Question { yes: "coprime relatively prime", no: "" };

fn tuple(text: &str) -> Vec<&str> {
    text::clauses(text::unwrapped(text))
}

pub(super) fn divides(ring: &Ring, divisor: &Poly, multiple: &Poly) -> bool {
    multiple.is_zero() || ring.div_rem(multiple, divisor).is_some_and(|(_, rest)| rest.is_zero())
}

/// The q and r of `f = qg + r` or of `q + r/g`.
fn division(typed: &str, given: &given::Divide, scope: &Scope) -> Option<[Poly; 2]> {
    let Form::Sum(terms) = scope.parse(text::last_side(typed)).ok()?.form else { return None };
    let signed = |sign: &Sign, value: Poly| if *sign == Sign::Minus { -value } else { value };
    let others = |skipped: usize| {
        let mut others = terms.iter().enumerate().filter(|(at, _)| *at != skipped);
        others.try_fold(given.ring.zero(), |sum, (_, (sign, term))| {
            Some(sum + signed(sign, scope.value(term).ok()?))
        })
    };
    if let [dividend] | [dividend, _] = text::sides(typed)[..]
        && scope.read(dividend).is_ok_and(|value| value == given.f)
    {
        let is_product = |at: &usize| matches!(terms[*at].1.form, Form::Product(_));
        let mut products = (0..terms.len()).filter(is_product);
        let (at, q) =
            products.find_map(|at| Some((at, multiplier(&terms[at], &given.g, scope)?)))?;
        return Some([q, others(at)?]);
    }
    let (sign, Expr { form: Form::Quotient(top, bottom), .. }) = terms.last()? else { return None };
    let is_proper = given.g.len() > 1 || given.ring.is_integers();
    (is_proper && scope.value(bottom).ok()? == given.g).then_some(())?;
    Some([others(terms.len() - 1)?, signed(sign, scope.value(top).ok()?)])
}

/// A remainder that is not left as `f mod g` or as a difference.
fn worked_out(remainder: Part, given: &given::Divide, setting: &Setting) -> Found<Part> {
    if remainder.is_none() || remainder.text.eq_ignore_ascii_case("no remainder") {
        return Ok(remainder.with("0"));
    }
    let (typed, reader) = (remainder.single()?, Reader::new(setting, Finish::Expanded));
    let modulus = text::modulo(typed).1.and_then(|m| reader.scope.read(m).ok());
    remainder.ensure(modulus.as_ref() != Some(&given.g), Slip::Restated)?;
    let is_undone = text::split(typed, &["-"]).len() > 1
        && reader.read(&remainder).is_ok_and(|reading| reading.flaw == Some(Slip::Unevaluated));
    remainder.ensure(!is_undone, Slip::Unevaluated).map(|()| remainder)
}

impl Judge for Divide {
    fn judge(&self, given: &given::Divide, setting: &Setting, answer: &mut Answer) -> Judged {
        let (fields, reader) = (["quotient", "remainder"], Reader::new(setting, Finish::Any));
        if let Some(values) = answer.bare().and_then(|bare| division(bare, given, &reader.scope)) {
            answer.reword(&values.map(|value| setting.print(&value)).join(", "));
        }
        answer.spread(&fields, |bare| {
            let bare = bare.trim_start_matches("quotient ").trim_start_matches("Quotient ");
            match bare.split_once(['r', 'R']) {
                Some((q, r)) if [q, r].iter().all(|n| n.trim().parse::<i128>().is_ok()) => {
                    vec![q, r]
                }
                _ => text::split(bare, &BEFORE_REMAINDER),
            }
        });
        answer.spread(&fields, tuple);
        if answer.bare().is_some_and(|bare| text::sides(bare).len() == 1) {
            answer.assign("quotient");
        }
        let [quotient, remainder] = fields.map(|field| answer.take(field));
        let remainder = remainder.map(|part| worked_out(part, given, setting)).transpose()?;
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
    // Where one operand divides the other, its name is an answer.
    let stem = part.text.trim_end_matches(&format!("({})", setting.indeterminate()));
    if setting.givens.iter().any(|(name, value)| name == stem && *value == gcd) {
        return Ok(());
    }
    let says_coprime = |clause: &str| {
        COPRIME.answer(clause) == Some(true)
            && ["coprime", "relatively prime"]
                .iter()
                .any(|word| clause.to_lowercase().contains(word))
    };
    let clauses = text::clauses(&part.text);
    if clauses.last().is_some_and(|last| says_coprime(last))
        && clauses[..clauses.len() - 1].iter().all(|c| *c == "1")
    {
        return part.ensure(gcd.is_one(), Slip::NotGreatest);
    }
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
            let part = answer.need("gcd")?;
            return part.unless_equation(is_gcd(&part, operands, setting));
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
    // Beside one multiplier, a value with a name of the student's own is the other.
    if answer.has("p") != answer.has("q")
        && let Some(bare) = answer.bare()
    {
        return (None, Err(Part::new("p", bare).is_not("named as the gcd or a multiplier")));
    }
    answer.assign("gcd");
    let gcd = answer.take("gcd");
    let is_named = answer.has("p") || answer.has("q");
    let mut read = |field| reader.value(&answer.need(field)?);
    let named = read("p").and_then(|p| Ok([p, read("q")?]));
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
