//! The code chunks of Quarto and R Markdown, which are never run.

use std::ops::Range;

use super::Changes;
use super::attributes::Attributes;
use super::fences::margin;
use crate::sheet::EXERCISE_BLOCK;

/// Whether a chunk that does not say shows its code.
pub(super) fn echoes(front_matter: &str, text: &str) -> bool {
    let hides = |options: &str| {
        let options = options.split(')').next().unwrap_or_default();
        Attributes::parse(options).get("echo").is_some_and(is_false)
    };
    let in_front = |line: &str| line.trim().strip_prefix("echo:").is_some_and(is_false);
    !front_matter.lines().any(in_front) && !text.split("opts_chunk$set(").skip(1).any(hides)
}

fn is_false(value: &str) -> bool {
    matches!(value.split_whitespace().next(), Some("false" | "FALSE" | "False" | "F"))
}

/// A fenced block whose opening line has braces.
pub(super) struct Chunk {
    header: Attributes,
    /// Where the braces are.
    info: Range<usize>,
    is_run: bool,
    /// Lines such as `#| echo: false`, as keys and values.
    options: Vec<(String, String)>,
    is_empty: bool,
}

impl Chunk {
    pub(super) fn open(info: &str, at: usize) -> Option<Self> {
        let header = Attributes::of_chunk(info)?.0;
        let is_run = info[1..].starts_with(char::is_alphabetic);
        Some(Self {
            header,
            info: at..at + info.len(),
            is_run,
            options: Vec::new(),
            is_empty: true,
        })
    }

    /// Takes a line of the body, and says whether it is an option.
    pub(super) fn takes(&mut self, line: &str) -> bool {
        let line = line[margin(line)..].trim();
        let option = ["#|", "//|", "%%|"].iter().find_map(|start| line.strip_prefix(start));
        if let Some((key, value)) = option.and_then(|option| option.split_once([':', '='])) {
            self.options.push((key.trim().into(), value.trim().into()));
        }
        self.is_empty &= line.is_empty() || option.is_some();
        option.is_some()
    }

    fn is_off(&self, key: &str) -> Option<bool> {
        let option = self.options.iter().find(|option| option.0 == key).map(|option| &*option.1);
        // An R expression, such as `params$solutions`, may be false.
        let is_true = |value: &str| matches!(value, "true" | "TRUE" | "True" | "T" | "fenced");
        option.or(self.header.get(key)).map(|value| !is_true(value))
    }

    /// Names the chunk's language and warns of what is lost. Says whether its code is shown.
    pub(super) fn close(&self, echo: bool, changes: &mut Changes) -> bool {
        let language = self.header.classes.first().map_or("", String::as_str);
        let is_raw = self.header.get("").is_some();
        let is_ours = language == EXERCISE_BLOCK;
        if !is_ours
            && (self.is_empty || language == "comment" || self.is_off("include") == Some(true))
        {
            return false;
        }
        let is_run = self.is_run && !is_ours;
        if is_raw {
            changes.doubt(self.info.start, "this raw block is left out", "write it in Markdown");
        } else if is_run && self.is_off("eval") != Some(true) {
            let fix = "paste in its output if readers need it, and set `eval` to false";
            changes.doubt(self.info.start, "this code is not run", fix);
        }
        changes.replace(self.info.clone(), language);
        let is_hidden = is_run && self.is_off("echo").unwrap_or(!echo);
        !is_raw && !is_hidden
    }
}
