//! `evaluate`, `inverse`, `interpolate`, `units` and `elements`.

use super::Judge;
use crate::algebra::Poly;
use crate::mark::answer::{Answer, Finish, Part, Reader};
use crate::mark::finding::{Finding, Judged, Slip};
use crate::mark::phrases::Question;
use crate::mark::setting::Setting;
use crate::notation::Printer;
use crate::problem::rings as given;
use crate::trace::rings::{Elements, Evaluate, Interpolate, Inverse, Units};

const FINITE: Question =
    Question { yes: "finite finitely many", no: "infinite infinitely many units" };
const CONSTANT: Question = Question { yes: "constant constants", no: "" };

impl Judge for Evaluate {
    fn judge(&self, given: &given::Evaluate, setting: &Setting, answer: &mut Answer) -> Judged {
        let (part, reader) = (answer.main("value")?, Reader::new(setting, Finish::Expanded));
        let (expected, printer) = (setting.expected("value"), Printer::canonical(&given.ring));
        if let Ok(expr) = reader.scope.parse(part.single()?) {
            let typed = printer.expr(&expr);
            let is_new = typed != printer.expr(&given.expr) || typed == printer.poly(&expected);
            part.ensure(is_new, Slip::Restated)?;
        }
        reader.equals(&part, &expected, |_| Ok(()))
    }
}

impl Judge for Inverse {
    fn judge(&self, given: &given::Inverse, setting: &Setting, answer: &mut Answer) -> Judged {
        let part = answer.main("inverse")?;
        part.unless_equation(is_inverse(&part, given, setting))
    }
}

fn is_inverse(part: &Part, given: &given::Inverse, setting: &Setting) -> Judged {
    let reader = Reader::new(setting, Finish::Reduced);
    if !part.is_none() {
        reader.read(part)?;
    }
    let Some(expected) = part.against(setting.expected::<Option<Poly>>("inverse"))? else {
        return Ok(());
    };
    reader.equals(part, &expected, |value| {
        let product = given.ring.multiply(&given.f, value);
        let is_unit = given.ring.letter.is_some() && product.degree() == Some(0);
        let slip = reader.common_slip(value, &expected).or(is_unit.then_some(Slip::NotScaled));
        Err(part.wrong(slip.unwrap_or(Slip::FailsCheck)).showing(&product))
    })
}

impl Judge for Interpolate {
    fn judge(&self, given: &given::Interpolate, setting: &Setting, answer: &mut Answer) -> Judged {
        let (part, reader) = (answer.main("polynomial")?, Reader::new(setting, Finish::Any));
        let expected = setting.expected("polynomial");
        reader.equals(&part, &expected, |value| {
            let missed = given.at.iter().zip(&given.values).find(|(at, y)| value.at(at) != **y);
            let (point, _) = missed.ok_or_else(|| part.wrong(Slip::DegreeTooHigh))?;
            let slip = reader.common_slip(value, &expected).unwrap_or(Slip::FailsCheck);
            Err(part.wrong(slip).showing(&point.clone().into()))
        })
    }
}

/// Whether a text is "the non-zero constants" in some spelling.
fn names_the_constants(text: &str) -> bool {
    let letters: String = text.to_lowercase().chars().filter(char::is_ascii_alphabetic).collect();
    let rest = ["all", "the", "nonzero"]
        .iter()
        .fold(&*letters, |rest, word| rest.strip_prefix(word).unwrap_or(rest));
    let nouns = ["constants", "constantpolynomials", "numbers", "scalars", "rationals"];
    letters.contains("nonzero") && nouns.contains(&rest)
}

impl Judge for Units {
    fn judge(&self, given: &given::Units, setting: &Setting, answer: &mut Answer) -> Judged {
        let (finite, constant): (bool, bool) =
            (setting.expected("finite"), setting.expected("constant"));
        let is_count = answer.bare().is_some_and(|bare| FINITE.answer(bare).is_some());
        answer.assign(if is_count { "finite" } else { "units" });
        let is_described = answer.has("finite") && answer.has("constant");
        answer.check("finite", |part| part.says(FINITE, finite))?;
        answer.check("constant", |part| part.says(CONSTANT, constant))?;
        let Some(part) = answer.take("units") else {
            return if is_described && !finite { Ok(()) } else { Err(Finding::Missing("units")) };
        };
        if names_the_constants(&part.text) {
            return part.ensure(constant && given.ring.domain.is_field(), None);
        }
        let reader = Reader::new(setting, Finish::Any);
        match setting.expected::<Option<Vec<Poly>>>("units") {
            Some(units) => reader.same_set(&part, &units, |_| None),
            None => {
                part.items()?.iter().try_for_each(|item| reader.read(item).map(drop))?;
                Err(part.wrong(Slip::Missing))
            }
        }
    }
}

impl Judge for Elements {
    fn judge(&self, _: &given::Elements, setting: &Setting, answer: &mut Answer) -> Judged {
        let elements: Vec<Poly> = setting.expected("elements");
        let is_count = answer.bare().is_some_and(|bare| bare.parse::<usize>().is_ok());
        answer.assign(if is_count { "count" } else { "elements" });
        answer.check("count", |part| part.counts(elements.len()))?;
        Reader::new(setting, Finish::Reduced)
            .same_set(&answer.need("elements")?, &elements, |_| None)
    }
}
