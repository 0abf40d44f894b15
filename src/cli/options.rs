//! The options of every command that renders.

use std::path::{Path, PathBuf};

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};

use encoding_rs::Encoding;

use super::output::Plan;
use super::terminal;
use crate::class::{Roster, Spreadsheet};
use crate::render::{Edition, Format, Layout, Paper, Renderer};
use crate::report::{Diagnostic, Error};
use crate::sheet::Detail;

/// Parses one of a few names into its value.
pub(super) fn named<T: Copy + Send + Sync + 'static>(
    choices: &'static [(&str, T)],
) -> impl TypedValueParser<Value = T> {
    let value = |typed: String| {
        choices.iter().find(|(name, _)| *name == typed).expect("clap has checked the name").1
    };
    PossibleValuesParser::new(choices.iter().map(|(name, _)| *name)).map(value)
}

#[derive(Args)]
#[command(next_help_heading = "Rendering")]
pub(super) struct Rendering {
    /// The formats to write, with commas between them [default: md, and text for `solve`]
    #[arg(long, value_delimiter = ',', value_parser = named(&Format::NAMED))]
    format: Vec<Format>,
    /// The editions to write, with commas between them [default: solutions]
    #[arg(long, value_delimiter = ',', value_parser = named(&Edition::NAMED))]
    edition: Vec<Edition>,
    /// How much working to show [default: normal]
    #[arg(long, value_parser = named(&Detail::NAMED))]
    detail: Option<Detail>,
    /// The kind of LaTeX document [default: article]
    #[arg(long, value_parser = named(&Layout::NAMED))]
    layout: Option<Layout>,
    /// The paper size of LaTeX and PDF [default: a4]
    #[arg(long, value_parser = named(&Paper::NAMED))]
    paper: Option<Paper>,
    /// A folder of templates that replace the built-in ones, file by file
    #[arg(long, value_name = "DIR")]
    pub(super) templates: Option<PathBuf>,
}

impl Rendering {
    pub(super) fn plan(&self, default: Format) -> Result<Plan, Error> {
        let renderer = Renderer::new()
            .keeping_warnings()
            .with_detail(self.detail.unwrap_or_default())
            .with_layout(self.layout.unwrap_or_default())
            .with_paper(self.paper.unwrap_or_default());
        Ok(Plan {
            renderer: self.templates.iter().try_fold(renderer, Renderer::with_templates)?,
            formats: chosen(&Format::NAMED, &self.format, default),
            editions: chosen(&Edition::NAMED, &self.edition, Edition::Solutions),
        })
    }
}

/// How to read a roster, a table of answers or a gradebook.
#[derive(Args)]
pub(super) struct Tables {
    /// The code page of a table that is not in Unicode, such as `windows-1250` [default: detected]
    #[arg(long, value_name = "NAME", value_parser = encoding)]
    pub(super) encoding: Option<&'static Encoding>,
}

fn encoding(name: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label(name.as_bytes())
        .ok_or("name one such as `windows-1250`, `iso-8859-2`, `gbk` or `shift_jis`")
}

impl Tables {
    pub(super) fn load(&self, path: &Path) -> Result<Spreadsheet, Diagnostic> {
        Spreadsheet::load(path, self.encoding)
            .inspect(|table| terminal::warn(table.warning.as_slice()))
    }

    pub(super) fn roster(&self, path: &Path) -> Result<Roster, Error> {
        Roster::read(&self.load(path)?)
    }
}

/// Each value that was typed, once.
fn chosen<T: Copy + PartialEq>(named: &[(&str, T)], typed: &[T], default: T) -> Vec<T> {
    let values = named.iter().map(|(_, value)| *value).filter(|value| typed.contains(value));
    if typed.is_empty() { vec![default] } else { values.collect() }
}
