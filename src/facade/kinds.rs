//! The table of kinds, and a sheet of one problem.

use crate::problem::{self, Shape};
use crate::report::Error;
use crate::sheet::Sheet;

/// A kind of exercise, such as `gcd`.
#[derive(Clone, Copy, Debug)]
pub struct Kind(pub(super) &'static problem::Kind);

/// One of the givens of a [`Kind`].
#[derive(Clone, Debug, serde::Serialize)]
#[non_exhaustive]
pub struct Key {
    /// Its name in a sheet.
    pub name: &'static str,
    /// What it holds.
    pub about: &'static str,
    /// Whether every exercise of the kind has it.
    pub required: bool,
    /// Every value that it can have, if they are few.
    pub choices: Vec<&'static str>,
    /// Its value in the kind's example.
    pub example: Option<&'static str>,
}

impl Kind {
    /// Every kind that is computed.
    pub fn all() -> impl Iterator<Item = Self> {
        problem::Kind::all().filter(|kind| !kind.answer.is_empty()).map(Self)
    }

    /// The kind with this name, in either case.
    pub fn named(name: &str) -> Option<Self> {
        let name = problem::Kind::named(name)?.name;
        Self::all().find(|kind| kind.name() == name)
    }

    /// Its name in a sheet.
    pub fn name(self) -> &'static str {
        self.0.name
    }

    /// What it asks, as an instruction.
    pub fn about(self) -> &'static str {
        self.0.about
    }

    /// Its givens, with `method` where there is a choice of one.
    pub fn keys(self) -> Vec<Key> {
        let key = |problem::Key { name, about, required, shape }| Key {
            name,
            about,
            required,
            choices: match shape {
                Shape::Choice(choices) => choices.iter().map(|(name, _)| *name).collect(),
                Shape::Flag => vec!["true", "false"],
                _ => Vec::new(),
            },
            example: self.0.example.iter().find(|(key, _)| *key == name).map(|(_, value)| *value),
        };
        self.0.all_keys().map(key).collect()
    }
}

impl Sheet {
    /// Reads one problem from its givens, as `workings solve` does. A ring may be left out, and
    /// [`messages`](Self::messages) then says which was inferred.
    ///
    /// ```
    /// use workings::{Kind, Sheet};
    ///
    /// let gcd = Kind::named("gcd").unwrap();
    /// let solved = Sheet::single(gcd, &[("f", "391"), ("g", "323")])?.solve()?;
    /// assert_eq!(solved.solutions().next().unwrap().answer()["gcd"], "17");
    ///
    /// let error = Sheet::single(gcd, &[("ring", "Z"), ("f", "391"), ("g", "3 + ?")]).unwrap_err();
    /// let message = &error.messages()[0];
    /// assert_eq!((message.key, message.span.clone()), (Some("g"), Some(4..5)));
    /// # Ok::<(), workings::Error>(())
    /// ```
    pub fn single(kind: Kind, givens: &[(&str, &str)]) -> Result<Self, Error> {
        Self::from_flags(kind.0, givens)
    }
}
