//! The keys that change how a solution is shown, and not what it proves.

use super::exercise::Reader;
use super::names::Names;
use crate::notation::Notation;
use crate::problem::{Problem, Setting};

/// How much of the working is shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Detail {
    /// The main line only.
    Brief,
    /// What a lecturer would write out.
    #[default]
    Normal,
    /// Every nested division and reduction as well.
    Full,
}

impl Detail {
    pub(crate) const NAMED: [(&str, Self); 3] =
        [("brief", Self::Brief), ("normal", Self::Normal), ("full", Self::Full)];
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Look {
    pub(crate) detail: Option<Detail>,
    pub(crate) notation: Option<Notation>,
    pub(crate) names: Names,
}

impl Look {
    pub(crate) const KEYS: [&str; 3] = ["detail", "notation", "names"];
}

impl Reader<'_> {
    pub(super) fn look(&mut self, layers: &[&[Setting]], problem: Option<&Problem>) -> Look {
        Look {
            detail: self
                .get(layers, "detail", |entry| entry.one_of("level of detail", &Detail::NAMED)),
            notation: self
                .get(layers, "notation", |entry| entry.one_of("notation", &Notation::NAMED)),
            names: self.names(layers, problem),
        }
    }
}
