//! Takes the answer out of the sentences that it is written in.

use super::labels;
use crate::algebra::Ring;
use crate::mark::setting::Setting;
use crate::mark::text;
use crate::notation::{plain_text, read_ring};
use crate::problem::Kind;

const INFERENCES: [&str; 10] =
    [" so ", " So ", " hence ", " Hence ", " therefore ", " Therefore ", " thus ", "∴", "⇒", "=>"];
const REASONS: [&str; 6] = [" since ", " because ", " as ", " (by ", " (since ", " (because "];
#[rustfmt::skip]
const LEADS: [&str; 9] = [
    "so ", "hence ", "therefore ", "thus ", "answer:", "ans:", "final answer:", "the answer is ",
    "only ",
];
const BULLETS: [&str; 2] = ["• ", "* "];

pub(super) struct Statement {
    /// The lines, with semicolons between them.
    pub(super) text: String,
    /// Whether what came before a `so` was dropped, though it may have been the answer.
    pub(super) is_abridged: bool,
}

pub(super) fn read(typed: &str, kind: &Kind, setting: &Setting) -> Statement {
    let lines: Vec<String> =
        typed.lines().map(|line| plain_text(&text::with_semicolons(line))).collect();
    let lines = lines.iter().map(|line| text::unpunctuated(line)).filter(|line| !line.is_empty());
    let whole = unlisted(lines.collect()).join("; ").replace(" & ", " and ");
    let mut whole = [" ∈ {", " \\in {", "x in {"].iter().fold(whole, |whole, sign| {
        whole.replace(sign, if sign.starts_with('x') { "x = {" } else { " = {" })
    });
    if setting.ring.letter.is_none() && setting.extension().is_none() {
        whole = with_times_signs(&whole);
    }
    if kind.name == "minimal-polynomial" {
        whole = in_usual_letter(whole, setting);
    }
    whole = labels::before_labels(&whole, kind, setting);
    let mut is_abridged = false;
    if let [premise, conclusion] = text::split(&whole, &INFERENCES)[..] {
        let is_kept = labels::fields(premise, kind, setting).any(|(field, _)| field.is_some());
        is_abridged = !is_kept && conclusion.contains(|c: char| c.is_ascii_digit());
        whole = if is_kept { format!("{premise}; {conclusion}") } else { conclusion.to_owned() };
    }
    let line = |line: &str| {
        let clauses = text::split(line, &[","]).into_iter().filter_map(|c| claim(c, setting));
        let clauses = clauses.map(|clause| labels::parted(&clause, kind, setting));
        clauses.collect::<Vec<_>>().join(", ")
    };
    let lines: Vec<_> = text::split(&whole, &[";"]).into_iter().map(line).collect();
    Statement { text: text::unpunctuated(&lines.join("; ")).to_owned(), is_abridged }
}

/// The lines without the numbers or bullets of a list.
fn unlisted(lines: Vec<&str>) -> Vec<&str> {
    let items = lines.iter().enumerate().map(|(index, line)| {
        let numbers = [". ", ") "].map(|mark| format!("{}{mark}", index + 1));
        numbers.iter().map(String::as_str).chain(BULLETS).find_map(|mark| line.strip_prefix(mark))
    });
    items.collect::<Option<_>>().filter(|_| lines.len() > 1).unwrap_or(lines)
}

/// Where there is no indeterminate, `3 x 4` can only be a product.
fn with_times_signs(typed: &str) -> String {
    let mut pieces = typed.split('x');
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(first, |before, after| {
        let is_hex = before
            .strip_suffix('0')
            .is_some_and(|rest| !rest.ends_with(|c: char| c.is_ascii_digit()));
        let is_product = before.trim_end().ends_with(|c: char| c.is_ascii_digit() || c == ')')
            && after.trim_start().starts_with(|c: char| c.is_ascii_digit() || c == '(');
        before + if is_product && !is_hex { "*" } else { "x" } + after
    })
}

/// Where x may stand for the field's root, books give a minimal polynomial another letter.
fn in_usual_letter(typed: String, setting: &Setting) -> String {
    let words: Vec<_> = typed.split_inclusive(|c: char| !c.is_ascii_alphabetic()).collect();
    let letters =
        |word: &&str| word.trim_end_matches(|c: char| !c.is_ascii_alphabetic()).to_owned();
    let is_used = |letter: &&str| {
        words.iter().any(|word| letters(word) == *letter)
            && setting.roots.iter().all(|(name, _)| name != letter)
    };
    match ["x", "X", "y", "Y", "t", "T", "z", "Z", "u"]
        .into_iter()
        .filter(is_used)
        .collect::<Vec<_>>()[..]
    {
        [only] => words
            .iter()
            .map(|word| {
                if letters(word) == only { word.replacen(only, "x", 1) } else { (*word).to_owned() }
            })
            .collect(),
        _ => typed,
    }
}

/// A reason stays if more of the answer may follow it, as in `1 (by trial) and 2`.
fn without_reason(clause: &str) -> &str {
    let [claim, reason] = text::split(clause, &REASONS)[..] else { return clause };
    let goes_on = [" and ", " or ", ". "].iter().any(|link| reason.contains(link));
    // In `f as (x + 1)(x + 2)` it is no reason.
    let is_form = clause[claim.len()..].starts_with(" as ") && !reason.contains('=');
    if goes_on || is_form { clause } else { claim }
}

/// A clause without its lead, its reason and the name of the ring. `None` if it is all reason.
fn claim(clause: &str, setting: &Setting) -> Option<String> {
    let after = |lead: &str| {
        let (start, rest) = clause.split_at_checked(lead.len())?;
        start.eq_ignore_ascii_case(lead).then(|| rest.trim_start())
    };
    if REASONS.iter().any(|reason| after(reason.trim_start()).is_some()) {
        return None;
    }
    let clause = without_reason(LEADS.into_iter().find_map(after).unwrap_or(clause));
    let clause = clause.strip_suffix(" only").unwrap_or(clause);
    // In `4 + 5k, k in Z` the ring says what k is.
    let is_own = |ring: Ring| {
        !ring.is_integers()
            && (ring == setting.ring || ring == Ring::constants(setting.ring.domain))
    };
    let clause = match text::split(clause, &[" in ", " over "])[..] {
        [value, ring] if read_ring(ring).is_ok_and(is_own) => value,
        _ => clause,
    };
    let is_given = |subject: &str| {
        let value = setting.scope(&setting.ring).read(subject);
        matches!((&setting.givens[..], value), ([(_, f)], Ok(value)) if *f == value)
    };
    Some(match text::split(clause, &[" is ", " has "])[..] {
        [subject, said] if text::has_prose(said) && is_given(subject) => {
            format!("it{}", &clause[subject.len()..])
        }
        _ => clause.to_owned(),
    })
}
