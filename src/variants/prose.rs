//! Keeps an author's own words from ending up over different numbers.

use super::dice::Dice;
use super::propose::propose;
use super::search::Pattern;
use crate::algebra::{Letter, Ring};
use crate::report::Diagnostic;
use crate::sheet::{Contents, Exercise, Prose, Task, without_placeholders};

const NUMBER_WORDS: [&str; 34] = [
    "two",
    "three",
    "four",
    "five",
    "six",
    "seven",
    "eight",
    "nine",
    "ten",
    "eleven",
    "twelve",
    "thirteen",
    "fourteen",
    "fifteen",
    "sixteen",
    "seventeen",
    "eighteen",
    "nineteen",
    "twenty",
    "thirty",
    "forty",
    "fifty",
    "sixty",
    "seventy",
    "eighty",
    "ninety",
    "hundred",
    "thousand",
    "million",
    "dozen",
    "twice",
    "double",
    "triple",
    "half",
];

/// What comes before a number that names a ring or a place, which no variant changes.
const NAMING: [&str; 12] = [
    "Z_",
    "Z}_",
    "F_",
    "F}_",
    "GF(",
    "GF}(",
    "Z/",
    "Exercise ",
    "Question ",
    "Lecture ",
    "Week ",
    "Chapter ",
];

/// The warning for an exercise that must stay as it is, because some prose may spell out its givens.
pub(super) fn objection(
    sheet: &Contents,
    exercise: &Exercise,
    pattern: &Pattern,
) -> Option<Diagnostic> {
    let varied =
        |part: &super::search::Part| propose(part.original.solution(), &mut Dice::new(0, &[]));
    let varied: Vec<&str> = pattern.parts.iter().flat_map(varied).map(|(key, _)| key).collect();
    let own = exercise.tasks.iter().flat_map(Task::prose).map(Some);
    // The introduction can speak only of what every exercise is given.
    let by_default =
        exercise.tasks.iter().any(|task| varied.iter().any(|key| task.places.defaulted(key)));
    let all = own.chain([exercise.statement.as_ref(), sheet.intro.as_ref().filter(|_| by_default)]);
    let spells_out = |prose: &&Prose| {
        pattern.parts.iter().any(|part| {
            has_values(prose.typed(), &part.original.solution().ring(), varied.contains(&"expr"))
        })
    };
    let prose = all.flatten().find(spells_out)?;
    let fix = format!(
        "refer to each given by name, as in `<< {} >>`, or set `vary = false`",
        varied.first()?
    );
    let cause = format!(
        "exercise {} is kept fixed, because this text may spell out its numbers",
        exercise.id
    );
    Some(Diagnostic::new(cause, fix).at(&sheet.source, prose.entry.span.clone()).into_warning())
}

/// Whether a text holds anything that could be a value of the ring. When in doubt, it does.
fn has_values(text: &str, ring: &Ring, of_expression: bool) -> bool {
    let letter = if let Some(Letter::Plain(letter)) = ring.letter { letter } else { 'x' };
    let mut text = without_placeholders(text);
    for harmless in [format!("({letter})"), format!("[{letter}]")] {
        text = text.replace(&harmless, " ");
    }
    for naming in NAMING {
        let mut pieces = text.split(naming);
        let first = pieces.next().unwrap_or_default();
        let unnumbered = pieces
            .map(|piece| piece.trim_start_matches(|c: char| c.is_numeric() || "{}^".contains(c)));
        text = std::iter::once(first).chain(unnumbered).collect::<Vec<_>>().join(" ");
    }
    let is_value = |word: &str| {
        let word = word.to_lowercase();
        let symbolic =
            word.chars().eq(letter.to_lowercase()) || word == "alpha" || word.contains('α');
        symbolic
            || (of_expression || ring.letter.is_none()) && NUMBER_WORDS.contains(&word.as_str())
    };
    text.contains(char::is_numeric)
        || text.contains("![")
        || text.split(|c: char| !c.is_alphabetic()).any(is_value)
}
