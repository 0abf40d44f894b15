//! Tests through the module's own interface, by job.

mod dialect;
mod fuzz;
mod html;
mod latex;
mod markdown;
mod safety;
mod samples;
mod text;

use super::{Options, Source, Target, convert};

const TARGETS: [Target; 4] = [Target::Markdown, Target::Latex, Target::Html, Target::Text];

fn options(target: Target, source: Source) -> Options<'static> {
    Options { target, source, heading_shift: 0, base: None, columns: 80 }
}

fn template(markdown: &str, target: Target) -> String {
    convert(markdown, &options(target, Source::Template)).unwrap()
}

fn author(markdown: &str, target: Target) -> String {
    convert(markdown, &options(target, Source::Author)).unwrap()
}
