//! The options of every command that renders.

use std::path::PathBuf;

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::render::{Format, Renderer};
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
    /// How much working to show [default: normal]
    #[arg(long, value_parser = named(&Detail::NAMED))]
    detail: Option<Detail>,
    /// A folder of templates that replace the built-in ones, file by file
    #[arg(long, value_name = "DIR")]
    templates: Option<PathBuf>,
}

impl Rendering {
    pub(super) fn formats(&self, default: Format) -> Vec<Format> {
        let chosen = Format::NAMED
            .iter()
            .map(|(_, format)| *format)
            .filter(|format| self.format.contains(format));
        if self.format.is_empty() { vec![default] } else { chosen.collect() }
    }

    pub(super) fn renderer(&self) -> Result<Renderer, Error> {
        let renderer = Renderer::new().with_detail(self.detail.unwrap_or_default());
        self.templates.iter().try_fold(renderer, Renderer::with_templates)
    }
}
