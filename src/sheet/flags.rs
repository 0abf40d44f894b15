//! A sheet of one exercise, from the flags of `solve`.

use std::sync::Arc;

use super::{Form, Sheet, read};
use crate::problem::{Entry, Input, Key, Kind, Setting, Shape};
use crate::report::{Diagnostic, Error, Source};

/// The keys of every kind that make sense for a single exercise.
const PRESENTATION: [Key; 8] = [
    Key::optional(
        "notation",
        Shape::Text,
        "How field elements are shown: power, polynomial, vector, integer or hex",
    ),
    Key::optional(
        "integers",
        Shape::Text,
        "What a decimal integer is in an expression over GF(q): multiples (of 1), or elements",
    ),
    Key::optional("names", Shape::Table, "Other letters to use, as in 'f = p, alpha = omega'"),
    Key::optional(
        "without",
        Shape::Text,
        "Theorems that the class has not met, as in 'eisenstein, fermat'",
    ),
    Key::optional("statement", Shape::Text, "The question in your own words, in Markdown"),
    Key::optional("hint", Shape::Text, "Your own hint, in Markdown"),
    Key::optional("remark", Shape::Text, "A remark to follow the answer, in Markdown"),
    Key::optional("points", Shape::Number, "What the exercise is worth"),
];

pub(crate) fn presentation(kind: &Kind) -> impl Iterator<Item = Key> {
    PRESENTATION.into_iter().filter(|key| !kind.takes(key.name))
}

impl Sheet {
    /// A ring that is left out is inferred, and one of constants gains the letter of the givens.
    pub(crate) fn from_flags(kind: &Kind, flags: &[(&str, &str)]) -> Result<Self, Error> {
        let as_typed = Self::from_line(kind, flags);
        if as_typed.is_ok() {
            return as_typed;
        }
        let others: Vec<_> = flags.iter().copied().filter(|(key, _)| *key != "ring").collect();
        let is_typed = others.len() < flags.len();
        let mut refusal = None;
        for ring in likely_rings(kind, flags) {
            match Self::from_line(kind, &[&[("ring", &*ring)], &*others].concat()) {
                Ok(mut sheet) => {
                    let note = Diagnostic::new(format!("the ring is taken to be {ring}"), "");
                    let contents = Arc::get_mut(&mut sheet.0).expect("it has just been made");
                    contents.warnings.insert(0, note.into_note());
                    return Ok(sheet);
                }
                Err(error) => refusal = refusal.or(Some(error)),
            }
        }
        refusal.filter(|_| !is_typed).map_or(as_typed, Err)
    }

    /// Messages point into the command line, written out again from the keys and their values.
    fn from_line(kind: &Kind, flags: &[(&str, &str)]) -> Result<Self, Error> {
        let setting = |key: &str, entry: Entry| Setting {
            key: key.into(),
            key_span: entry.span.clone(),
            entry,
        };
        let mut line = String::from("workings solve ");
        let kind_entry = Entry::verbatim(kind.name, line.len());
        line.push_str(kind.name);
        let mut settings = vec![setting("kind", kind_entry.clone())];
        for (key, value) in flags {
            line.push_str(&format!(" --{key} '"));
            settings.push(setting(key, Entry::verbatim(value, line.len())));
            line.push_str(&format!("{value}'"));
        }
        let place = |key: Key| {
            let given = settings.iter().find(|setting| setting.key == key.name);
            (key.name, given.map(|setting| setting.entry.span.clone()))
        };
        let places = kind.all_keys().chain(presentation(kind)).map(place).collect();
        let holding = |input| Entry { input, verbatim_at: None, ..kind_entry.clone() };
        let exercises = holding(Input::List(vec![holding(Input::Table(settings))]));
        read::sheet(
            Source::command_line(line, places),
            &[setting("exercise", exercises)],
            Form::Flags,
        )
    }
}

/// The rings that the givens may be meant in, the likeliest first.
fn likely_rings(kind: &Kind, flags: &[(&str, &str)]) -> Vec<String> {
    let value = |name: &str| flags.iter().find(|(key, _)| *key == name).map(|(_, value)| *value);
    let is_element =
        |key: &&Key| key.name != "ring" && matches!(key.shape, Shape::Maths | Shape::List);
    let givens: Vec<_> =
        kind.keys.iter().filter(is_element).filter_map(|key| value(key.name)).collect();
    if givens.is_empty() || !kind.keys.iter().any(|key| key.name == "ring" && key.required) {
        return Vec::new();
    }
    let defined = value("let").unwrap_or_default().split([',', ';']);
    let names: Vec<_> = defined.filter_map(|it| Some(it.split_once('=')?.0.trim())).collect();
    let texts = givens.iter().copied().chain(value("let"));
    let words = texts.flat_map(|text| text.split(|c: char| !c.is_ascii_alphabetic()));
    let letters: Vec<_> = words.filter(|word| word.len() == 1 && !names.contains(word)).collect();
    // These two more often stand for a field's root and for the square root of -1.
    let letter = letters.iter().find(|letter| !["a", "i"].contains(letter));
    match (value("ring"), letter) {
        (Some(ring), Some(letter)) if !ring.contains('[') => vec![format!("{ring}[{letter}]")],
        (Some(_), _) => Vec::new(),
        (None, Some(letter)) => ["Q", "R", "C"].map(|over| format!("{over}[{letter}]")).into(),
        (None, None) if letters.contains(&"i") => vec!["Z[i]".into(), "C".into()],
        (None, None) if !letters.is_empty() => vec!["Q[a]".into()],
        (None, None) if kind.takes("values") => vec!["Q[x]".into()],
        (None, None) => ["Z", "Q", "R"].map(String::from).into(),
    }
}
