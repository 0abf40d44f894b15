//! What holds across a whole document: its macros, and the numbers and ids of what is in it.
//!
//! A reference may come before its target, or be in another exercise. So all the author's prose is
//! read once to make the index, and again to be written. Numbers are the same in every edition.

use std::collections::{HashMap, HashSet};

use super::macros::Macros;
use crate::render::convert::{Context, Options};
use crate::sheet::markup::Markup;

/// Something that can be referred to.
pub(super) struct Mark {
    /// Its offset in its piece of prose.
    pub offset: usize,
    /// What it is called, as in "Theorem". Each name is counted apart.
    pub name: String,
    pub numbering: Numbering,
    pub label: Option<String>,
}

pub(super) enum Numbering {
    Counted,
    /// A row that LaTeX would number. It is counted if any equation has a label.
    AsInLatex,
    Given(String),
    None,
    /// A heading, whose label is made from its text.
    Heading,
}

pub(super) const EQUATION: &str = "Equation";

#[derive(Debug)]
pub(super) struct Entry {
    pub name: String,
    pub number: Option<String>,
    /// No two are the same. It is empty for what has no label.
    pub id: String,
    pub repeats_label: bool,
}

/// Where a piece of prose starts in its file, and how many marks come before this one in it.
type Key = (usize, usize);

#[derive(Debug)]
pub(crate) struct Index {
    pub(super) macros: Macros,
    entries: HashMap<Key, Entry>,
    by_id: HashMap<String, Key>,
}

impl Index {
    /// Each piece comes with its place in the file. `taken` holds the ids that templates use.
    pub(crate) fn new(
        pieces: &[(usize, &Markup)],
        taken: impl Fn(&str) -> bool,
        options: &Options,
    ) -> Self {
        let mut definitions = Vec::new();
        for (origin, markup) in pieces {
            let from = definitions.len();
            definitions.extend(markup.definitions.iter().cloned());
            definitions[from..].iter_mut().for_each(|definition| definition.offset += origin);
        }
        let mut index = Self {
            macros: Macros::new(definitions),
            entries: HashMap::new(),
            by_id: HashMap::new(),
        };
        let mut marks = Vec::new();
        for &(origin, markup) in pieces {
            let context = Context { index: &index, origin, withheld: &[], warn: &|_| {} };
            let found = super::marks(markup, &Options { context: Some(context), ..*options });
            marks.extend(
                found.into_iter().enumerate().map(|(serial, mark)| ((origin, serial), mark)),
            );
        }
        marks.sort_by_key(|((origin, _), mark)| origin + mark.offset);
        index.number(&marks);
        index.identify(&marks, taken);
        index
    }

    fn number(&mut self, marks: &[(Key, Mark)]) {
        let as_in_latex =
            marks.iter().any(|(_, mark)| mark.name == EQUATION && mark.label.is_some());
        let mut counts = HashMap::<&str, usize>::new();
        for (key, Mark { name, numbering, .. }) in marks {
            let number = match numbering {
                Numbering::Given(number) => Some(number.clone()),
                Numbering::None | Numbering::Heading => None,
                Numbering::AsInLatex if !as_in_latex => None,
                Numbering::Counted | Numbering::AsInLatex => Some(
                    counts.entry(name).and_modify(|count| *count += 1).or_insert(1).to_string(),
                ),
            };
            let entry =
                Entry { name: name.clone(), number, id: String::new(), repeats_label: false };
            self.entries.insert(*key, entry);
        }
    }

    /// The author's own labels choose first. A repeat gets `-1`, `-2` and so on, as on GitHub.
    fn identify(&mut self, marks: &[(Key, Mark)], taken: impl Fn(&str) -> bool) {
        let is_heading = |(_, mark): &&(Key, Mark)| matches!(mark.numbering, Numbering::Heading);
        let (headings, others): (Vec<_>, Vec<_>) = marks.iter().partition(is_heading);
        let (mut used, mut repeats) = (HashSet::new(), HashMap::<String, usize>::new());
        for marked @ (key, mark) in others.into_iter().chain(headings) {
            let (Some(label), Some(entry)) = (&mark.label, self.entries.get_mut(key)) else {
                continue;
            };
            let wanted = id_for(label);
            entry.repeats_label = !is_heading(&marked) && self.by_id.contains_key(&wanted);
            entry.id = wanted.clone();
            while taken(&entry.id) || !used.insert(entry.id.clone()) {
                let count = repeats.entry(wanted.clone()).or_default();
                *count += 1;
                entry.id = format!("{wanted}-{count}");
            }
            self.by_id.entry(wanted).or_insert(*key);
        }
    }

    pub(super) fn entry(&self, origin: usize, serial: usize) -> Option<&Entry> {
        self.entries.get(&(origin, serial))
    }

    /// bookdown writes `thm:a` for the theorem that is labelled `a`.
    pub(super) fn labelled(&self, label: &str) -> Option<&Entry> {
        let find = |label: &str| self.by_id.get(&id_for(label));
        self.entries.get(find(label).or_else(|| find(label.split_once(':')?.1))?)
    }
}

/// By GitHub's rule for headings, except that the colon of `eq:a` becomes a hyphen.
fn id_for(label: &str) -> String {
    let mut id = label.trim().to_lowercase().replace([' ', ':'], "-");
    id.retain(|letter| letter.is_alphanumeric() || "-_".contains(letter));
    if id.is_empty() { "section".into() } else { id }
}
