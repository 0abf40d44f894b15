//! Judges answers to `units`.

use crate::mark::answer::{Answer, Finish, Reader};
use crate::mark::finding::{Finding, Judged, Slip};
use crate::mark::judge::Judge;
use crate::mark::phrases::Question;
use crate::mark::setting::Setting;
use crate::notation::read_ring;
use crate::problem::rings::{self as given, UnitsAnswer as Fields};
use crate::trace::Proof;
use crate::trace::rings::Units;

const FINITE: Question =
    Question { yes: "finite finitely many", no: "infinite infinitely many units" };
const CONSTANT: Question = Question { yes: "constant constants", no: "" };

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
        let Fields { finite, constant, units } = self.answer(given);
        let is_count = answer.bare().is_some_and(|bare| FINITE.answer(bare).is_some());
        answer.assign(if is_count { Fields::finite } else { Fields::units });
        let is_described = answer.has(Fields::finite) && answer.has(Fields::constant);
        answer.check(Fields::finite, |part| part.says(FINITE, finite))?;
        answer.check(Fields::constant, |part| part.says(CONSTANT, constant))?;
        let Some(part) = answer.take(Fields::units) else {
            return if is_described && !finite {
                Ok(())
            } else {
                Err(Finding::Missing(Fields::units))
            };
        };
        let starred = ["^*", "^{*}", "*", " \\ {0}", " - {0}", " \\setminus {0}"]
            .iter()
            .find_map(|sign| part.text.strip_suffix(sign));
        let is_starred = starred.and_then(|name| read_ring(name).ok()).is_some_and(|ring| {
            ring.letter.is_none() && ring.domain == given.ring.domain && ring.domain.is_field()
        });
        if names_the_constants(&part.text) || is_starred && given.ring.letter.is_some() {
            return part.ensure(constant && given.ring.domain.is_field(), None);
        }
        let reader = Reader::new(setting, Finish::Any);
        match units {
            Some(units) => reader.same_set(&part, &units, |_| None),
            None => {
                part.items()?.iter().try_for_each(|item| reader.read(item).map(drop))?;
                Err(part.wrong(Slip::Missing))
            }
        }
    }
}
