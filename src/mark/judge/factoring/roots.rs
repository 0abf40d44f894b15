//! Judges answers to `roots`.

use std::collections::BTreeMap;

use crate::algebra::{Poly, Ring};
use crate::mark::answer::{Answer, Finish, Reader};
use crate::mark::finding::{Judged, Slip};
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::mark::text;
use crate::problem::factoring::{self as given, RootsAnswer as Fields};
use crate::trace::Proof;
use crate::trace::factoring::Roots;

/// The words for a multiplicity of 1, 2 and 3.
const REPEATS: [[&str; 2]; 3] = [["simple", "once"], ["double", "twice"], ["triple", "thrice"]];

/// Parts `1 (twice)` or `1 with multiplicity 2` into the root and its multiplicity.
fn with_multiplicity(clause: &str) -> (&str, Option<i128>) {
    let noted =
        clause.rsplit_once(" with ").or_else(|| clause.strip_suffix(')')?.rsplit_once(" ("));
    let counted = noted.and_then(|(root, note)| {
        let note = note.trim_start_matches("multiplicity").trim_start_matches("mult");
        let note = note.trim_end_matches(" root").trim_end_matches(" times").trim();
        let named = (1..).zip(REPEATS).find(|(_, words)| words.contains(&note));
        let count = named.map(|(count, _)| count).or(note.parse::<u32>().ok().map(i128::from))?;
        root.ends_with(|c: char| c.is_alphanumeric() || c == ')').then_some((root, Some(count)))
    });
    counted.unwrap_or((clause, None))
}

/// Whether it is a trial such as `f(1) = 0`, whose last side is no root.
fn is_value_of_f(clause: &str, setting: &Setting) -> bool {
    clause.strip_prefix(setting.letter("f")).is_some_and(|rest| rest.starts_with('('))
}

impl Judge for Roots {
    fn judge(&self, given: &given::Roots, setting: &Setting, answer: &mut Answer) -> Judged {
        // Over Z a fraction is a wrong answer, and not an unreadable one.
        let over = given.ring.domain.fractions().unwrap_or(given.ring.domain);
        let reader = Reader::in_ring(setting, &Ring::constants(over), Finish::Any);
        let Fields { roots, multiplicities } = self.answer(given);
        let roots: Vec<_> =
            roots.into_iter().filter_map(|root| Poly::from(root).moved_to(over)).collect();
        let typed = answer.main(Fields::roots)?;
        let noted: Vec<_> = text::clauses(&typed.text).into_iter().map(with_multiplicity).collect();
        let part = match noted.iter().any(|(_, count)| count.is_some()) {
            true => typed.with(&noted.iter().map(|(root, _)| *root).collect::<Vec<_>>().join(", ")),
            false => typed.clone(),
        };
        if noted.iter().any(|(root, _)| is_value_of_f(root, setting)) {
            return Err(part.is_not("a list of roots"));
        }
        part.unless_equation(reader.same_set(&part, &roots, |_| None))?;
        let Some(powers) = multiplicities else {
            return Ok(());
        };
        let right: BTreeMap<_, _> =
            roots.iter().zip(powers.into_iter().map(|power| power as i128)).collect();
        for (root, count) in noted.iter().filter_map(|(root, count)| Some((root, (*count)?))) {
            let is_right = right.get(&reader.value(&part.with(root))?) == Some(&count);
            part.ensure(is_right, Slip::WrongMultiplicity)?;
        }
        answer.check(Fields::multiplicities, |counts| {
            let (typed, listed) = (part.items()?, counts.items()?);
            counts.ensure(typed.len() == listed.len(), Slip::WrongMultiplicity)?;
            typed.iter().zip(&listed).try_for_each(|(root, count)| {
                let is_right = right.get(&reader.value(root)?) == Some(&count.number()?);
                counts.ensure(is_right, Slip::WrongMultiplicity)
            })
        })
    }
}
