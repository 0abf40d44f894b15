//! Tests through the module's own interface, by job.

mod commands;
mod dialect;
mod documents;
mod fuzz;
mod html;
mod latex;
mod markdown;
mod safety;
mod samples;
mod text;

use std::path::Path;

use super::{Folders, Options, Source, Target, convert, fill};

const TARGETS: [Target; 4] = [Target::Markdown, Target::Latex, Target::Html, Target::Text];

fn options(target: Target, source: Source) -> Options<'static> {
    let folders = Folders::beside(Path::new(""));
    Options { target, source, heading_shift: 0, folders, columns: 80, line: 32.5, context: None }
}

fn template(markdown: &str, target: Target) -> String {
    let converted = convert(markdown, &options(target, Source::Template)).unwrap();
    if target == Target::Text { fill(&converted, 80) } else { converted }
}

fn author(markdown: &str, target: Target) -> String {
    convert(markdown, &options(target, Source::Author)).unwrap()
}
