//! Cuts working into chains of equalities, which may run over several lines.

use std::rc::Rc;

use crate::algebra::budget;
use crate::mark::text;
use crate::notation::plain_text;

/// What ends one statement and starts another.
#[rustfmt::skip]
const BREAKS: [&str; 30] = [
    "<=>", "==>", "=>", "->", "⇒", "⟹", "⇔", "→", "∴", "\\implies", "\\Rightarrow", "\\iff",
    "\\therefore", "!=", "≠", "\\neq", "\\ne ", ";", ", ", ": ", ". ", " and ", " or ", " so ",
    " since ", " because ", " but ", " gives ", " where ", " hence ",
];
/// Words that may lead into a statement. After any other, such as `if`, it may not be a claim.
#[rustfmt::skip]
const LEADS: [&str; 19] = [
    "so", "then", "hence", "thus", "therefore", "and", "or", "but", "now", "let", "since", "also", "we",
    "have", "get", "check", "first", "next", "finally",
];
const CONGRUENCES: [&str; 4] = ["≡", "≅", "\\equiv", "\\cong"];
/// How a sentence may name the integers modulo n.
const RESIDUES: [&str; 4] = ["Z_", "F_", "GF(", "Z/"];
/// After these, nothing is claimed until a contradiction is reached.
const SUPPOSITIONS: [&str; 4] = ["suppose", "supposing", "assume", "assuming"];
const REJECTIONS: [&str; 5] = ["contradiction", "contradicts", "impossible", "absurd", "false"];
/// The work of cleaning and cutting a byte.
const BYTE: u64 = 300;

#[derive(Default)]
pub(super) struct Chain {
    pub(super) sides: Vec<Side>,
    /// The moduli that prose brings in here, as in "Reduce modulo 2:".
    pub(super) mentioned: Vec<String>,
}

/// A side, with what is known of the link that leads to it.
pub(super) struct Side {
    /// Empty if it cannot be told where the side starts or ends.
    pub(super) text: String,
    pub(super) line: usize,
    pub(super) modulus: Option<String>,
    /// The moduli of the other statements on its line, which may be meant for this one too.
    pub(super) nearby: Rc<[String]>,
    pub(super) congruent: bool,
}

/// Without `3.`, `3)` or `a)` before it, or a tick after it.
fn unnumbered(line: &str) -> &str {
    let line = line.trim_end_matches(['✓', '✔']);
    let line = line
        .strip_prefix(char::is_alphabetic)
        .and_then(|rest| rest.strip_prefix(") "))
        .unwrap_or(line);
    let rest = line.trim_start_matches(|c: char| c.is_ascii_digit());
    let after = rest.strip_prefix(". ").or(rest.strip_prefix(") "));
    after.filter(|_| rest.len() < line.len()).unwrap_or(line).trim_start()
}

fn without_lead(mut statement: &str) -> &str {
    while let Some((word, rest)) = statement.split_once(' ')
        && LEADS.iter().any(|lead| lead.eq_ignore_ascii_case(word))
    {
        statement = rest.trim_start();
    }
    statement
}

/// Whether a side may hold a bullet or the label of an equation, as in `54 + 30  (2)`.
fn is_doubtful(side: &str) -> bool {
    let is_label =
        |word: &str| word.starts_with('(') && text::unwrapped(word).parse::<u8>().is_ok();
    let is_operand = |word: &str| !word.contains(['+', '-', '*', '/', '^']) || word.len() > 1;
    let words: Vec<_> = side.split_whitespace().collect();
    matches!(words[..], ["-" | "*", ..])
        || matches!(words[..], [label, next, ..] if is_label(label) && is_operand(next))
        || matches!(words[..], [.., last, label] if is_label(label) && is_operand(last))
}

/// Whether a side is the end of one statement and the start of the next, as in `f(0) = 3 f(1) = 0`.
fn runs_on(first: &str, side: &str) -> bool {
    let call =
        first.split_inclusive('(').next().filter(|call| call.len() > 1 && call.ends_with('('));
    let before = call.and_then(|call| side.rsplit_once(call)).map(|(before, _)| before);
    before.is_some_and(|before| {
        before.ends_with(' ') && !before.trim_end().ends_with(['+', '-', '*', '/'])
    })
}

/// For each line, whether it is only supposed, or is written down in order to be rejected.
fn hypothetical(lines: &[(usize, String, bool)]) -> Vec<bool> {
    let (mut found, mut is_supposing) = (Vec::new(), false);
    for (_, line, _) in lines {
        let line = line.to_lowercase();
        let has =
            |words: &[&str]| line.split(|c: char| !c.is_alphabetic()).any(|w| words.contains(&w));
        let rejects = has(&REJECTIONS);
        if let Some(previous) = found.last_mut().filter(|_| rejects && !line.contains('=')) {
            *previous = true;
        }
        is_supposing |= has(&SUPPOSITIONS);
        found.push(is_supposing || rejects || has(&["if"]));
        is_supposing &= !rejects;
    }
    found
}

/// The numbered lines, where one that breaks off at a sign is joined to the next.
fn lines(working: &str) -> Vec<(usize, String, bool)> {
    let mut lines: Vec<(usize, String, bool)> = Vec::new();
    for (index, typed) in working.lines().enumerate() {
        budget::spend(BYTE * (1 + typed.len() as u64));
        let congruent = CONGRUENCES.iter().any(|sign| typed.contains(sign));
        let clean = plain_text(
            &text::with_semicolons(typed.trim_start_matches(['•', ' '])).replace("~=", "!="),
        )
        .replace(":=", "=")
        .replace(" == ", " = ");
        let clean = text::unpunctuated(unnumbered(clean.trim())).trim_end_matches(':');
        match lines.last_mut() {
            _ if clean.is_empty() => {}
            Some((_, last, _)) if last.ends_with('=') => {
                last.pop();
                lines.push((index + 1, format!("= {}", clean.trim_start_matches('=')), congruent));
            }
            Some((_, last, either))
                if last.ends_with(['+', '-', '*']) || clean.starts_with('+') =>
            {
                last.extend([" ", clean]);
                *either |= congruent;
            }
            _ => lines.push((index + 1, clean.to_owned(), congruent)),
        }
    }
    lines
}

/// The modulus that a sentence names.
fn mention(statement: &str) -> Option<String> {
    let lowered = statement.replace("Mod", "mod");
    let number = |rest: &str| {
        rest.trim_start_matches(['{', '('])
            .chars()
            .take_while(char::is_ascii_digit)
            .collect::<String>()
    };
    let named = RESIDUES.iter().find_map(|sign| Some(number(statement.split_once(sign)?.1)));
    let modulus = text::modulo(&lowered)
        .1
        .map(|m| Some(number(m)).filter(|n| !n.is_empty() && !m.contains('x')).unwrap_or(m.into()));
    modulus.or(named)
}

pub(super) fn read(working: &str) -> Vec<Chain> {
    let mut chains: Vec<Chain> = Vec::new();
    let lines = lines(working);
    for (is_hypothetical, (line, clean, congruent)) in hypothetical(&lines).into_iter().zip(lines) {
        let statements = text::split(&clean, &BREAKS);
        let nearby: Rc<[String]> = statements.iter().filter_map(|s| mention(s)).collect();
        for (index, statement) in statements.into_iter().map(without_lead).enumerate() {
            let (texts, moduli): (Vec<_>, Vec<_>) =
                text::split(statement, &["="]).into_iter().map(text::modulo).unzip();
            let is_unclear = |at: usize| {
                // A name stays, so that what it stood for is forgotten.
                let is_name =
                    at == 0 && texts[0].len() < 4 && texts[0].starts_with(char::is_alphabetic);
                is_hypothetical && !is_name
                    || is_doubtful(texts[at])
                    || at + 1 < texts.len() && runs_on(texts[0], texts[at])
            };
            let mut sides: Vec<_> = (0..texts.len())
                .map(|at| Side {
                    text: if is_unclear(at) { "" } else { texts[at] }.to_owned(),
                    line,
                    // In `17 mod 5 = 2` the modulus comes before its link.
                    modulus: moduli[at]
                        .or(at.checked_sub(1).and_then(|at| moduli[at]))
                        .map(Into::into),
                    nearby: nearby.clone(),
                    congruent,
                })
                .collect();
            match chains.last_mut() {
                Some(chain) if statement.starts_with('=') => chain.sides.extend(sides.drain(1..)),
                last => {
                    // A line that starts with a minus sign may go on from the one before.
                    if index == 0 && statement.starts_with('-') && sides.len() == 1 {
                        last.and_then(|chain| chain.sides.last_mut())
                            .into_iter()
                            .for_each(|side| side.text.clear());
                        sides.clear();
                    }
                    let mentioned =
                        mention(statement).filter(|_| sides.len() == 1).into_iter().collect();
                    chains.push(Chain { sides, mentioned });
                }
            }
        }
    }
    chains.iter_mut().for_each(Chain::share_moduli);
    chains
}

impl Chain {
    /// A modulus holds for the links before it, and the last one for those after it too.
    fn share_moduli(&mut self) {
        let mut modulus = self.sides.iter().rev().find_map(|side| side.modulus.clone());
        for side in self.sides.iter_mut().rev() {
            budget::spend(modulus.as_ref().map_or(0, |modulus| modulus.len() as u64 * BYTE));
            modulus = side.modulus.take().or(modulus);
            side.modulus.clone_from(&modulus);
        }
    }
}
