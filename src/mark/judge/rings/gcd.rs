//! Judges answers to `gcd`.

use super::divide::divides;
use crate::algebra::Poly;
use crate::mark::answer::{Answer, Finish, Part, Reader};
use crate::mark::finding::{Judged, Slip};
use crate::mark::judge::Judge;
use crate::mark::phrases::Question;
use crate::mark::setting::Setting;
use crate::mark::text;
use crate::problem::rings::{self as given, GcdAnswer as Fields};
use crate::trace::Proof;
use crate::trace::rings::Gcd;

const COPRIME: Question = Question { yes: "coprime relatively prime", no: "" };

pub(super) fn is_gcd(part: &Part, [f, g]: [&Poly; 2], gcd: &Poly, setting: &Setting) -> Judged {
    let ring = &setting.ring;
    // Where one operand divides the other, its name is an answer.
    let stem = part.text.trim_end_matches(&format!("({})", setting.indeterminate()));
    if setting.givens.iter().any(|(name, value)| name == stem && value == gcd) {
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
    let reader = Reader::new(setting, Finish::Any);
    // Books do not agree on which associate is the gcd in Z[i].
    if ring.is_gaussian() && ring.normalise(&reader.value(part)?) == *gcd {
        return Ok(());
    }
    reader.equals(part, gcd, |value| {
        part.ensure(ring.normalise(value) != *gcd, Slip::NotMonic)?;
        part.ensure(!(divides(ring, value, f) && divides(ring, value, g)), Slip::NotGreatest)
    })
}

impl Judge for Gcd {
    fn judge(&self, given: &given::Gcd, setting: &Setting, answer: &mut Answer) -> Judged {
        let items = answer.bare().and_then(|bare| Part::new(Fields::all, bare).items().ok());
        let is_list = answer.has(Fields::gcd) || items.is_some_and(|items| items.len() > 1);
        answer.assign(if given.all && is_list { Fields::all } else { Fields::gcd });
        let operands = [&given.f, &given.g];
        let Fields { gcd, all } = self.answer(given);
        let Some(all) = all else {
            let part = answer.need(Fields::gcd)?;
            return part.unless_equation(is_gcd(&part, operands, &gcd, setting));
        };
        answer.check(Fields::gcd, |part| is_gcd(part, operands, &gcd, setting))?;
        // Where the only unit is 1, the gcd is the whole list.
        match answer.need(Fields::all) {
            Ok(part) => Reader::new(setting, Finish::Any).same_set(&part, &all, |_| None),
            Err(_) if all.len() == 1 => Ok(()),
            Err(missing) => Err(missing),
        }
    }
}
