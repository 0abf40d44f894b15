//! The `names` key, which changes the letters that a solution uses.

use super::exercise::{Reader, find};
use crate::algebra::{Letter, Ring};
use crate::notation::latex::{self, GREEK};
use crate::problem::{Entry, Place, Problem, Refusal, Setting};
use crate::report::suggestion;

/// The letters that templates give to polynomials and other values.
const VALUES: [&str; 16] =
    ["a", "b", "c", "d", "e", "f", "g", "h", "m", "p", "q", "r", "s", "u", "v", "w"];
/// The field's root, the primitive element where the root is not one, and other field elements.
const ROOTS: [&str; 5] = ["alpha", "beta", "gamma", "theta", "omega"];

/// Pairs of a usual name and the one chosen for it, which is a Latin letter or a Greek one spelt
/// out. No two have the same choice.
#[derive(Clone, Debug, Default)]
pub(crate) struct Names(Vec<(&'static str, String)>);

/// The LaTeX for each name. They are all different.
pub(crate) struct Symbols {
    /// The ring's letter.
    pub(crate) letter: char,
    pub(crate) values: [(&'static str, String); VALUES.len()],
    /// Alpha comes first, and then beta.
    pub(crate) roots: [(&'static str, String); ROOTS.len()],
}

impl Symbols {
    /// A letter that a sheet cannot rename. It moves aside if the ring has taken it.
    pub(crate) fn spare(&self, usual: char) -> char {
        match usual == self.letter {
            true if usual.is_ascii_uppercase() => 'X',
            true => 'x',
            false => usual,
        }
    }
}

impl Names {
    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// A name whose letter has gone to the ring moves to x. One whose letter has been chosen for
    /// another takes a letter that is free.
    pub(crate) fn symbols(&self, ring: &Ring) -> Symbols {
        let letter = letter(ring);
        let is_letter = |name: &str| name.chars().eq([letter]);
        let is_taken = |name: &str| self.0.iter().any(|(_, chosen)| chosen == name);
        let vacated = self.0.iter().map(|(usual, _)| *usual);
        let unused = GREEK.into_iter().filter(|name| !ROOTS.contains(name));
        let free = vacated.chain(unused).filter(|name| !is_taken(name) && !is_letter(name));
        let mut free: Vec<&str> = if self.0.is_empty() { Vec::new() } else { free.collect() };
        let mut symbol = |usual: &'static str| {
            latex::name(match self.0.iter().find(|(known, _)| *known == usual) {
                Some((_, chosen)) => chosen,
                None if is_letter(usual) => "x",
                None if is_taken(usual) => {
                    // A Latin letter suits a value best, and a Greek one a root.
                    let alike = |name: &&str| (name.len() == 1) == (usual.len() == 1);
                    let found = free.iter().position(alike);
                    let spare = || free.iter().position(|name| !ROOTS.contains(name));
                    free.remove(found.or_else(spare).unwrap_or(0))
                }
                None => usual,
            })
        };
        let roots = ROOTS.map(|usual| (usual, symbol(usual)));
        Symbols { letter, values: VALUES.map(|usual| (usual, symbol(usual))), roots }
    }
}

fn letter(ring: &Ring) -> char {
    match ring.letter {
        Some(Letter::Plain(letter)) => letter,
        Some(Letter::Root | Letter::Surd(_)) | None => 'x',
    }
}

impl Reader<'_> {
    /// An exercise's names add to those that it inherits.
    pub(super) fn names(&mut self, layers: &[&[Setting]], problem: Option<&Problem>) -> Names {
        let mut names = Names::default();
        for table in layers.iter().filter_map(|layer| find(&[layer], "names")) {
            let letter = problem.map_or('x', |problem| letter(&problem.ring()));
            let settings = table.settings().map_err(|refusal| self.refuse(refusal));
            for setting in settings.iter().flatten() {
                names.add(setting, letter).unwrap_or_else(|refusal| self.refuse(refusal));
            }
        }
        names
    }
}

impl Names {
    fn add(
        &mut self,
        Setting { key, key_span, entry }: &Setting,
        letter: char,
    ) -> Result<(), Refusal> {
        let known = [&VALUES[..], &ROOTS].concat();
        let Some(&usual) = known.iter().find(|usual| *usual == key) else {
            let cause = format!("no solution uses the name `{key}`");
            return Err(Refusal::new(
                Place::Span(key_span.clone()),
                cause,
                suggestion(key, &known),
            ));
        };
        let chosen = chosen(entry)?;
        if self.0.iter().any(|(known, _)| *known == usual) {
            return Ok(());
        }
        let holder = match self.0.iter().find(|(_, other)| other == chosen) {
            Some((other, _)) => format!("the name for `{other}`"),
            None if chosen == "x" || chosen.chars().eq([letter]) => "the indeterminate".into(),
            None => {
                self.0.push((usual, chosen.to_owned()));
                return Ok(());
            }
        };
        Err(entry.refusal(format!("`{chosen}` is already {holder}"), "choose another letter"))
    }
}

/// Only a letter can pass, so a name can inject nothing.
fn chosen(entry: &Entry) -> Result<&str, Refusal> {
    let typed = entry.text()?.trim();
    let name = typed.strip_prefix('\\').filter(|name| name.len() > 1).unwrap_or(typed);
    let is_latin = matches!(name.as_bytes(), [letter] if letter.is_ascii_alphabetic());
    if is_latin || GREEK.contains(&name) {
        return Ok(name);
    }
    let fix = "use one Latin letter, or spell out a Greek one, as in \"omega\"";
    Err(entry.refusal("this cannot be a name", fix))
}
