//! Handouts: a lecturer's Markdown, with exercises in fenced blocks.

mod blocks;
mod head;

use std::path::Path;
use std::sync::Arc;

pub(crate) use blocks::{block_language, resembles_exercise};

use super::exercise::{Reader, find};
use super::markup::{Doubt, Markup};
use super::{Contents, Form, Sheet, read};
use crate::files;
use crate::problem::{Entry, Input, Setting};
use crate::report::{Diagnostic, Error, Source};

/// The word after the fence of a block that holds exercises.
pub(crate) const EXERCISE_BLOCK: &str = "exercise";

const HANDOUT_EXTENSIONS: [&str; 4] = ["md", "markdown", "qmd", "rmd"];

pub(super) fn is_markdown(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    HANDOUT_EXTENSIONS.iter().any(|known| extension.eq_ignore_ascii_case(known))
}

/// Whether a file is Markdown with an `exercise` block, which no output ever has. A block in a
/// comment counts, since the file is still somebody's notes.
pub(crate) fn is_handout(path: &Path) -> bool {
    let has_block = |text: String| {
        // An output has no fence with such a word after it, and need not be parsed.
        let fenced = text.lines().filter(|line| line.contains("```") || line.contains("~~~"));
        let mut words = fenced.flat_map(|line| line.split(|c: char| !c.is_alphanumeric()));
        words.any(|word| blocks::resembles_exercise(&word.to_lowercase()))
            && [Markup::read(&text).text, text.replace("<!--", "")]
                .iter()
                .any(|text| !blocks::find(text).is_empty())
    };
    is_markdown(path) && path.is_file() && files::read_text(path).is_ok_and(has_block)
}

pub(super) fn read(source: Arc<Source>) -> Result<Sheet, Error> {
    let ([title, author, date], notes) = head::read(&source.text);
    let mut reader = Reader::new(&source);
    for Doubt { offset, cause, fix } in &notes.doubts {
        let warning = Diagnostic::new(cause, *fix).at(&source, *offset..*offset);
        reader.warnings.push(warning.into_warning());
    }
    // Each block's exercises, with the defaults that hold there.
    let mut contents: Vec<(Vec<Entry>, Arc<[Setting]>)> = Vec::new();
    let mut defaults: Arc<[Setting]> = Arc::new([]);
    for block in blocks::find(&notes.text) {
        let span = notes.source_offset(block.fence.start)..notes.source_offset(block.fence.end);
        if block.language != EXERCISE_BLOCK {
            let cause = format!("a block marked `{}` is shown as code", block.language);
            let warning = Diagnostic::new(cause, format!("did you mean `{EXERCISE_BLOCK}`?"));
            reader.warnings.push(warning.at(&source, span).into_warning());
            continue;
        }
        let settings = match block.settings(&source, &notes) {
            Ok(settings) => settings,
            Err(errors) => {
                reader.errors.extend(errors);
                continue;
            }
        };
        let added = reader.defaults(&settings);
        if !added.is_empty() {
            let kept = defaults.iter().filter(|old| find(&[added], &old.key).is_none());
            defaults = added.iter().chain(kept).cloned().collect();
        }
        let whole = Entry { span, verbatim_at: None, ..Entry::verbatim("", 0) };
        contents.push((reader.block_exercises(settings, whole), defaults.clone()));
    }
    if contents.is_empty() && reader.errors.is_empty() {
        let fix = "put an exercise's keys between the lines ```exercise and ```";
        let warning = Diagnostic::new("this handout has no exercises", fix);
        reader.warnings.push(warning.at(&source, 0..0).into_warning());
    }
    let tables = contents
        .iter()
        .flat_map(|(tables, defaults)| tables.iter().map(move |table| (table, &defaults[..])));
    let exercises = read::exercises(&mut reader, &tables.collect::<Vec<_>>());
    let Reader { errors, warnings, .. } = reader;
    if !errors.is_empty() {
        return Err(errors.into());
    }
    let blocks = contents.iter().map(|(tables, _)| tables.len()).collect();
    let (form, intro) = (Form::Handout { notes, blocks }, None);
    Ok(Sheet(Arc::new(Contents { source, form, title, author, date, intro, exercises, warnings })))
}

impl Reader<'_> {
    /// A block holds the keys of one exercise, or `[[exercise]]` tables as a sheet does, or only
    /// defaults. `whole` has the place of the block.
    fn block_exercises(&mut self, settings: Vec<Setting>, whole: Entry) -> Vec<Entry> {
        let has_defaults = find(&[&settings], "defaults").is_some();
        let (mut own, mut tables) = (Vec::new(), Vec::new());
        for setting in settings {
            match (setting.key.as_str(), setting.entry.input) {
                ("defaults", _) => {}
                ("exercise", Input::List(listed)) => tables.extend(listed),
                // `[[exercise.part]]` after bare keys.
                ("exercise", Input::Table(inner)) => own.extend(inner),
                (_, input) => {
                    own.push(Setting { entry: Entry { input, ..setting.entry }, ..setting })
                }
            }
        }
        if !own.is_empty() && !tables.is_empty() {
            let cause = "this block has keys outside its `[[exercise]]` tables";
            self.refuse(whole.refusal(cause, "give each exercise a block of its own"));
        } else if !own.is_empty() || tables.is_empty() && !has_defaults {
            tables.push(Entry { input: Input::Table(own), ..whole });
        }
        tables
    }
}
