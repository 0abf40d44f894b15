//! The kinds on finite fields.

use std::collections::BTreeSet;

use super::Judge;
use crate::algebra::{Poly, Ring};
use crate::mark::answer::{Answer, Finish, Part, Reader};
use crate::mark::finding::{Finding, Found, Judged, Slip, first};
use crate::mark::phrases::{EXISTENCE, Question};
use crate::mark::setting::Setting;
use crate::notation::read_ring;
use crate::problem::fields as given;
use crate::sheet::solve_and_verify;
use crate::trace::fields::{
    Conjugates, ConstructField, CyclotomicCosets, IsField, Isomorphisms, MinimalPolynomial, Order,
    PowerTable, PrimitiveElements,
};
use crate::verify::saved;

impl Judge for IsField {
    fn judge(&self, _: &given::IsField, setting: &Setting, answer: &mut Answer) -> Judged {
        answer.main("field")?.says(Question { yes: "field", no: "" }, setting.expected("field"))
    }
}

/// The ring that an answer names, or that its modulus gives.
fn constructed(part: &Part, setting: &Setting) -> Found<Ring> {
    let typed = part.single()?;
    if let Ok(ring) = read_ring(typed) {
        let is_named_only = ring.domain.is_extension() && !typed.contains([',', '/']);
        return part.ensure(!is_named_only, Slip::Restated).map(|()| ring);
    }
    let modulus = Reader::new(setting, Finish::Any).value(part)?;
    part.ensure(!modulus.is_constant(), Slip::WrongSize)?;
    Ok(Ring { modulus: Some(modulus.monic()), ..setting.ring.clone() })
}

fn claims_a_field(typed: &str) -> Option<bool> {
    let typed = typed.to_lowercase();
    let is_denied = ["not a prime power", "not a power of a prime", "no field of"]
        .iter()
        .any(|denial| typed.contains(denial));
    EXISTENCE.answer(&typed).or(is_denied.then_some(false))
}

impl Judge for ConstructField {
    fn judge(
        &self,
        given: &given::ConstructField,
        setting: &Setting,
        answer: &mut Answer,
    ) -> Judged {
        let exists: bool = setting.expected("exists");
        let is_claim =
            answer.bare().is_some_and(|bare| claims_a_field(bare).is_some() && !bare.contains('/'));
        answer.assign(if is_claim { "exists" } else { "modulus" });
        let slip = if exists { Slip::Exists } else { Slip::DoesNotExist };
        let claimed = answer.has("exists");
        answer.check("exists", |part| {
            let claim = claims_a_field(&part.text).map_or_else(|| part.affirms(EXISTENCE), Ok);
            part.ensure(claim? == exists, slip)
        })?;
        let Some(part) = answer.take("modulus").filter(|part| !(claimed && part.is_none())) else {
            let is_needed = setting.expected::<Option<Poly>>("modulus").is_some();
            return if is_needed { Err(Finding::Missing("modulus")) } else { Ok(()) };
        };
        if !exists {
            return part.unless_equation(part.against(None::<()>).map(drop));
        }
        part.ensure(!part.is_none(), Slip::Exists)?;
        let ring = constructed(&part, setting)?;
        part.ensure(ring.size() == Some(given.size), Slip::WrongSize)?;
        let verdict = solve_and_verify(&given::IsField { ring }.into());
        let verdict = verdict.map_err(|refusal| Finding::unreadable(refusal.cause))?;
        part.ensure(saved::answer(&verdict)["field"] == true, Slip::NotAField)
    }
}

impl Judge for Order {
    fn judge(&self, _: &given::Order, setting: &Setting, answer: &mut Answer) -> Judged {
        let part = answer.main("order")?;
        let (typed, order) = (part.number()?, i128::from(setting.expected::<u64>("order")));
        let is_multiple = typed > 0 && typed % order == 0;
        part.unless_equation(
            part.ensure(typed == order, is_multiple.then_some(Slip::MultipleOfOrder)),
        )
    }
}

fn elements(field: &'static str, finish: Finish, setting: &Setting, answer: &mut Answer) -> Judged {
    let expected: Vec<Poly> = setting.expected(field);
    Reader::of_constants(setting, finish).same_set(&answer.main(field)?, &expected, |_| None)
}

impl Judge for PrimitiveElements {
    fn judge(
        &self,
        _: &given::PrimitiveElements,
        setting: &Setting,
        answer: &mut Answer,
    ) -> Judged {
        elements("elements", Finish::Any, setting, answer)
    }
}

impl Judge for Conjugates {
    fn judge(&self, _: &given::Conjugates, setting: &Setting, answer: &mut Answer) -> Judged {
        elements("conjugates", Finish::Reduced, setting, answer)
    }
}

impl Judge for Isomorphisms {
    fn judge(&self, _: &given::Isomorphisms, setting: &Setting, answer: &mut Answer) -> Judged {
        elements("images", Finish::Any, setting, answer)
    }
}

impl Judge for PowerTable {
    fn judge(&self, _: &given::PowerTable, setting: &Setting, answer: &mut Answer) -> Judged {
        let (part, reader) =
            (answer.main("powers")?, Reader::of_constants(setting, Finish::Polynomial));
        let powers: Vec<Poly> = setting.expected("powers");
        // A table of a whole field often has a first row for 0.
        let items = part.items()?;
        let items = items.iter().skip_while(|item| item.single().is_ok_and(|value| value == "0"));
        let part = part.with(&items.map(|item| &*item.text).collect::<Vec<_>>().join(", "));
        let typed: Vec<_> =
            part.items()?.iter().map(|item| reader.value(item)).collect::<Found<_>>()?;
        // A table may start at the base and not at 1, and may go on until it repeats.
        let start = usize::from(typed.first().is_some_and(|first| !first.is_one()));
        match typed.iter().zip(powers.iter().cycle().skip(start)).find(|(a, b)| a != b) {
            None => reader.same_set(&part, &powers, |_| None),
            Some((value, _)) => Err(part.wrong(Slip::OutOfOrder).showing(value)),
        }
    }
}

impl Judge for MinimalPolynomial {
    fn judge(
        &self,
        given: &given::MinimalPolynomial,
        setting: &Setting,
        answer: &mut Answer,
    ) -> Judged {
        let part = answer.main("polynomial")?.without_zero_side();
        let (reader, expected) =
            (Reader::new(setting, Finish::Expanded), setting.expected("polynomial"));
        reader.equals(&part, &expected, |value| {
            let at_element = value.at(&given.element.value);
            let slip = first([
                (value.monic() == expected, Slip::NotMonic),
                (at_element.is_zero() && value.len() > expected.len(), Slip::NotMinimal),
            ]);
            let slip = slip.or_else(|| reader.common_slip(value, &expected));
            let slip = slip.or((!at_element.is_zero()).then_some(Slip::FailsCheck));
            Err(part.wrong(slip).showing(&at_element.into()))
        })
    }
}

impl Judge for CyclotomicCosets {
    fn judge(
        &self,
        given: &given::CyclotomicCosets,
        setting: &Setting,
        answer: &mut Answer,
    ) -> Judged {
        let (part, n) = (answer.main("cosets")?, i128::from(given.numbers().1));
        let typed: BTreeSet<_> = part.rows()?.iter().map(Part::numbers).collect::<Found<_>>()?;
        let cosets: BTreeSet<BTreeSet<i128>> = setting.expected("cosets");
        let reduce = |coset: &BTreeSet<i128>| coset.iter().map(|k| k.rem_euclid(n)).collect();
        let slip = first([
            (typed.iter().map(reduce).collect::<BTreeSet<_>>() == cosets, Slip::NotReduced),
            (typed.is_subset(&cosets), Slip::Missing),
        ]);
        part.ensure(typed == cosets, slip)
    }
}
