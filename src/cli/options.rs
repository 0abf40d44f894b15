//! The options of every command that renders.

use std::path::PathBuf;

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::output::Plan;
use crate::render::{Edition, Format, Layout, Paper, Renderer};
use crate::report::Error;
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

/// Each value that was typed, once.
fn chosen<T: Copy + PartialEq>(named: &[(&str, T)], typed: &[T], default: T) -> Vec<T> {
    let values = named.iter().map(|(_, value)| *value).filter(|value| typed.contains(value));
    if typed.is_empty() { vec![default] } else { values.collect() }
}
