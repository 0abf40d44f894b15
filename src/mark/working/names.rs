//! Puts what each name stands for in its place.
//!
//! This is done on text, because one name may be wanted in several rings: after `k = 3` in a field
//! of characteristic 2, `alpha^k` is still a cube.

use std::collections::{BTreeMap, BTreeSet};

use super::chains::Chain;
use crate::algebra::{Domain, budget};
use crate::mark::setting::Setting;
use crate::mark::text;
use crate::notation::{latex::GREEK, plain_name};

/// Stands for the indeterminate, so that a value can be put for it.
pub(super) const LETTER: char = '\u{1}';
/// The words that the reader or [`super::readings`] knows.
const WORDS: [&str; 6] = ["alpha", "sqrt", "\\frac", "\\gcd", "gcd", "hcf"];
/// A side that grows longer than this is left unchecked.
const LONGEST: usize = 100_000;
const DEEPEST: usize = 16;
const BYTE: u64 = 50;

/// A side with no names left in it.
#[derive(Clone)]
pub(super) struct Expanded {
    /// With `f(a)` as a value of f, and then as a product if that differs.
    pub(super) readings: Vec<String>,
    /// Whether it had a name or a bracket, as an equation to be solved seldom has.
    pub(super) is_built: bool,
}

pub(super) struct Names {
    letter: char,
    /// The letters that stand for themselves, such as i over C.
    constants: Vec<&'static str>,
    /// Whether `3 x 4` can only be a product.
    x_is_times: bool,
    given: BTreeMap<String, String>,
    defined: BTreeMap<String, String>,
    /// Names that were used before they had a value, or that have several. A value is then only one
    /// solution or one case.
    unknowns: BTreeSet<String>,
}

/// The name that starts a text: a Greek or Latin letter with any index. Returns what follows too.
fn name(text: &str) -> (String, &str) {
    let stem = GREEK.iter().find(|greek| text.starts_with(**greek)).map_or(1, |greek| greek.len());
    let rest = &text[stem..];
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let index = match rest.strip_prefix('_') {
        Some(index) => {
            1 + text::group(index).map_or_else(
                || {
                    digits(index)
                        .max(usize::from(index.starts_with(|c: char| c.is_ascii_alphabetic())))
                },
                |(_, after)| index.len() - after.len(),
            )
        }
        None => digits(rest),
    };
    (text[..stem + index].replace(['_', '{', '}'], ""), &rest[index..])
}

impl Names {
    pub(super) fn new(setting: &Setting, working: &str, chains: &[Chain]) -> Self {
        let has_root = setting.extension().is_some() || setting.ring.modulus.is_some();
        // Elsewhere `a` is more likely an unknown than alpha.
        let a_is_root = has_root && working.replace("alpha", "").contains("a^")
            && !chains.iter().any(|chain| matches!(&chain.sides[..], [name, value, ..] if name.text == "a" && value.text != "alpha"));
        let constants = [("a", a_is_root), ("i", setting.ring.domain == Domain::Complex)];
        let mut names = Self {
            letter: setting.indeterminate(),
            constants: constants
                .iter()
                .filter(|(_, known)| *known)
                .map(|(word, _)| *word)
                .collect(),
            x_is_times: setting.ring.letter.is_none() && !has_root,
            given: BTreeMap::new(),
            defined: BTreeMap::new(),
            unknowns: BTreeSet::new(),
        };
        let values = setting.givens.iter().chain(&setting.roots).filter_map(|(name, value)| {
            Some((plain_name(name).replace('_', ""), names.put(&setting.print(value), false, 0)?))
        });
        names.given = values.collect();
        names.unknowns.extend(names.reused(chains));
        names
    }

    /// The names that are set to one number in one place, and to another elsewhere.
    fn reused(&self, chains: &[Chain]) -> Vec<String> {
        let mut values: BTreeMap<String, BTreeSet<&str>> = BTreeMap::new();
        for (last, before) in chains.iter().filter_map(|chain| chain.sides.split_last()) {
            for name in before.iter().filter_map(|side| self.definable(&side.text)) {
                values.entry(name).or_default().insert(&last.text);
            }
        }
        let is_number = |value: &&str| value.parse::<i128>().is_ok();
        values.retain(|_, values| values.len() > 1 && values.iter().all(is_number));
        values.into_keys().collect()
    }

    /// The name that a side consists of, if a student may give it a value.
    pub(super) fn definable(&self, side: &str) -> Option<String> {
        let (name, rest) =
            side.starts_with(|c: char| c.is_ascii_alphabetic()).then(|| name(side))?;
        let is_whole = rest.is_empty() || rest == format!("({})", self.letter);
        let is_taken = self.given.contains_key(&name) || self.constants.contains(&name.as_str());
        (is_whole && !is_taken && name != "alpha").then_some(name)
    }

    /// With no value, the name is unknown from here on.
    pub(super) fn define(&mut self, name: String, value: Option<Expanded>) {
        let is_letter =
            name.len() == 1 && name.starts_with(|c: char| c.eq_ignore_ascii_case(&self.letter));
        match value.as_ref().map(|value| &value.readings[..]) {
            Some([value]) if !is_letter && !self.unknowns.contains(&name) => {
                self.defined.insert(name, value.clone());
            }
            _ => drop(self.defined.remove(&name)),
        }
    }

    /// `None` if the side is empty or holds an unknown.
    pub(super) fn expand(&mut self, side: &str) -> Option<Expanded> {
        let side = Some(side).filter(|side| !side.is_empty() && !side.contains(LETTER))?;
        let mut readings = vec![self.put(side, false, 0)?];
        let is_call = side.starts_with(|c: char| c.is_ascii_alphabetic())
            && text::group(name(side).1)
                .is_some_and(|(at, rest)| rest.is_empty() && !at.contains(self.letter));
        readings
            .extend(self.put(side, true, 0).filter(|product| !is_call && *product != readings[0]));
        let is_built = readings[0].contains(['(', '[']);
        Some(Expanded { readings, is_built })
    }

    fn put(&mut self, side: &str, as_product: bool, depth: usize) -> Option<String> {
        let (mut out, mut rest, mut is_known) = (String::new(), side, depth < DEEPEST);
        while let Some(first) =
            rest.chars().next().filter(|_| out.len() <= LONGEST && depth < DEEPEST)
        {
            let (before, next) = (out.len(), &rest[first.len_utf8()..]);
            let long_given =
                self.given.keys().filter(|name| name.len() > 1 && rest.starts_with(*name)).max();
            if let Some(word) = WORDS.iter().find(|word| rest.starts_with(**word)) {
                out.push_str(if word.ends_with(['d', 'f']) { "gcd" } else { word });
                rest = &rest[word.len()..];
            } else if !first.is_ascii_alphabetic() {
                out.push(first);
                rest = next;
            } else if first == 'x' && self.x_is_times && is_between_numbers(&out, next) {
                out.push('*');
                rest = next;
            } else if first == self.letter && !self.x_is_times && !next.starts_with('_') {
                out.push(LETTER);
                rest = next;
            } else {
                let (name, after) =
                    match long_given.filter(|given| given.len() > name(rest).0.len()) {
                        Some(given) => (given.clone(), &rest[given.len()..]),
                        None => name(rest),
                    };
                let value = self.value(name, after, as_product, depth);
                is_known &= value.is_some();
                let (value, after) = value.unwrap_or((String::new(), after));
                out.push_str(&value);
                rest = after;
            }
            budget::spend(BYTE * (1 + out.len() - before) as u64);
        }
        (is_known && out.len() <= LONGEST).then_some(out)
    }

    /// What a name stands for with any argument that follows it, and the text after both.
    fn value<'t>(
        &mut self,
        name: String,
        after: &'t str,
        as_product: bool,
        depth: usize,
    ) -> Option<(String, &'t str)> {
        if self.constants.contains(&name.as_str()) {
            return Some((name, after));
        }
        let Some(body) = self.given.get(&name).or(self.defined.get(&name)).cloned() else {
            self.unknowns.insert(name);
            return None;
        };
        match text::group(after).filter(|_| after.starts_with('(')) {
            Some((at, rest)) if at.chars().eq([self.letter]) => Some((format!("({body})"), rest)),
            Some((at, rest)) if body.contains(LETTER) && !as_product => {
                let point = format!("({})", self.put(at, false, depth + 1)?);
                (body.matches(LETTER).count() * point.len() <= LONGEST)
                    .then(|| (format!("({})", body.replace(LETTER, &point)), rest))
            }
            _ => Some((format!("({body})"), after)),
        }
    }
}

fn is_between_numbers(before: &str, after: &str) -> bool {
    let is_spaced = before.ends_with(' ') && after.starts_with(' ');
    before.trim_end().ends_with(|c: char| c.is_ascii_digit() || c == ')')
        && after.trim_start().starts_with(|c: char| c.is_ascii_digit() || c == '(' && is_spaced)
}
