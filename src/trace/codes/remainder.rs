//! Decoding from the remainder by the generator, which is the syndrome.

use serde::{Deserialize, Serialize};

use super::Distance;
use crate::algebra::Poly;
use crate::trace::rings::Division;

/// A codeword with no erasure needs only the division, and a burst needs no distance.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Remainder {
    pub(crate) division: Division,
    pub(crate) distance: Option<Distance>,
    /// The number of errors that can be corrected beside the erasures.
    pub(crate) capacity: Option<usize>,
    pub(crate) matching: Option<Matching>,
}

/// The search for an error pattern with the syndrome.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename_all = "kebab-case")]
pub(crate) enum Matching {
    /// `columns` are the remainders of 1, x, ..., x^(n - 1).
    SyndromeTable { columns: Vec<Poly>, error: Option<Poly> },
    /// The table has each correctable pattern that ends at the top position. The shifts stop at
    /// the first that is in it, whose index there is `found`.
    Meggitt { table: Vec<TableEntry>, shifts: Vec<Shift>, found: Option<usize> },
    /// The shifts stop at the first that is short or light enough. A code that is not cyclic is
    /// shifted `backwards`, by dividing by x.
    ErrorTrapping { backwards: bool, shifts: Vec<Shift>, trapped: bool },
    /// The shifts stop at the first that is light enough, either as it is or once the remainder of
    /// an error at one of the `covers` is taken away. They are in the message part of a binary word.
    CoveredTrapping { covers: Vec<usize>, shifts: Vec<Shift>, cover: Option<usize>, error: Poly },
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct TableEntry {
    pub(crate) error: Poly,
    pub(crate) syndrome: Poly,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Shift {
    pub(crate) syndrome: Poly,
    /// Its length as a burst if one is sought, and otherwise its weight.
    pub(crate) size: usize,
}
