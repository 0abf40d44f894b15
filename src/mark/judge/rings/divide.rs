//! Judges answers to `divide`.

use super::bezout::multiplier;
use crate::algebra::{Poly, Ring};
use crate::mark::answer::{Answer, Finish, Part, Reader};
use crate::mark::finding::{Finding, Found, Judged, Slip, first};
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::mark::text;
use crate::notation::{Expr, Form, Scope, Sign};
use crate::problem::rings::{self as given, DivideAnswer as Fields};
use crate::trace::Proof;
use crate::trace::rings::Divide;

const BEFORE_REMAINDER: [&str; 7] =
    [" with remainder ", " remainder ", " Remainder ", " rem. ", " rem ", " r ", " R "];

pub(super) fn tuple(text: &str) -> Vec<&str> {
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
        let (fields, reader) =
            ([Fields::quotient, Fields::remainder], Reader::new(setting, Finish::Any));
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
            answer.assign(Fields::quotient);
        }
        let [quotient, remainder] = fields.map(|field| answer.take(field));
        let remainder = remainder.map(|part| worked_out(part, given, setting)).transpose()?;
        let read = |part: &Option<Part>| part.as_ref().map(|part| reader.value(part)).transpose();
        let (typed, right) = ([read(&quotient)?, read(&remainder)?], self.answer(given));
        let right = [right.quotient, right.remainder];
        let differs = |at: &usize| typed[*at].as_ref().is_some_and(|value| *value != right[*at]);
        match ((0..2).find(differs), &typed) {
            (None, _) => typed
                .iter()
                .position(Option::is_none)
                .map_or(Ok(()), |at| Err(Finding::Missing(fields[at]))),
            (Some(at), [Some(q), Some(r)]) => {
                let (total, is_small) = (
                    given.ring.multiply(q, &given.g) + r,
                    given.ring.compare_sizes(r, &given.g).is_lt(),
                );
                // In Z[i] a quotient that is not the nearest may leave a small remainder too.
                if given.ring.is_gaussian() && total == given.f && is_small {
                    return Ok(());
                }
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
