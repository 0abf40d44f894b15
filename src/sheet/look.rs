//! The keys that change how an exercise is written and shown, whatever its kind.

use super::exercise::Reader;
use super::names::Names;
use crate::algebra::Field;
use crate::notation::{Integers, Notation, Printer};
use crate::problem::Theorem;
use crate::problem::{Entry, Problem, Setting};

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
    pub(crate) integers: Integers,
    pub(crate) names: Names,
    /// The theorems that the class has not met.
    pub(crate) without: Vec<Theorem>,
}

impl Look {
    pub(crate) const KEYS: [&str; 5] = ["detail", "notation", "integers", "names", "without"];
}

impl Reader<'_> {
    pub(super) fn look(&mut self, layers: &[&[Setting]], problem: Option<&Problem>) -> Look {
        Look {
            detail: self
                .get(layers, "detail", |entry| entry.one_of("level of detail", &Detail::NAMED)),
            notation: self.notation(layers, problem),
            integers: self
                .get(layers, "integers", |entry| {
                    entry.one_of("reading of integers", &Integers::NAMED)
                })
                .unwrap_or_default(),
            names: self.names(layers, problem),
            without: self
                .get(layers, "without", |entry| entry.items()?.iter().map(Theorem::read).collect())
                .unwrap_or_default(),
        }
    }

    /// An inherited `hex` is meant for the exercises that have bytes.
    fn notation(&mut self, layers: &[&[Setting]], problem: Option<&Problem>) -> Option<Notation> {
        let read = |entry: &Entry| entry.one_of("notation", &Notation::NAMED);
        let notation = self.get(layers, "notation", read)?;
        let Some(ring) = problem.map(Problem::ring).filter(|_| notation == Notation::Hex) else {
            return Some(notation);
        };
        let binary = ring.domain.characteristic() == Some(2);
        if binary && ring.domain.is_extension() {
            return Some(notation);
        }
        let fix = match ring.modulus.as_ref().filter(|_| binary).map(Field::with_modulus) {
            Some(Ok(field)) => {
                format!("write the ring as `{}`", Printer::canonical(&ring).field(field))
            }
            _ => "leave `notation` out".into(),
        };
        let cause = "workings shows only the elements of GF(2^k) as bytes";
        self.get(&layers[..1], "notation", |entry| Err(entry.refusal(cause, fix)))
    }
}
