//! The theorems that a solution may cite, by the names of their templates.

use super::{Entry, Refusal};
use crate::report::suggestion;

const NAMES: &str = include_str!("theorems.txt");

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Theorem(&'static str);

/// Those that some solver has a way round.
impl Theorem {
    pub(crate) const CONJUGATES: Self = Self("conjugates");
    pub(crate) const CONJUGATE_PRODUCT: Self = Self("conjugate-product");
    pub(crate) const COSETS: Self = Self("cyclotomic-coset");
    pub(crate) const CYCLOTOMIC: Self = Self("cyclotomic-polynomials");
    pub(crate) const EISENSTEIN: Self = Self("eisenstein-criterion");
    pub(crate) const EULER: Self = Self("euler-theorem");
    pub(crate) const FERMAT: Self = Self("fermat-in-finite-fields");
    pub(crate) const FROBENIUS: Self = Self("frobenius");
    pub(crate) const MODULO_A_PRIME: Self = Self("reduction-modulo-a-prime");
    pub(crate) const PTH_POWERS: Self = Self("pth-powers");
    pub(crate) const RATIONAL_ROOTS: Self = Self("rational-root-theorem");
    pub(crate) const REMAINDERS: Self = Self("chinese-remainder-theorem");
    pub(crate) const SHIFT: Self = Self("linear-substitution");
    pub(crate) const VECTOR_SPACE: Self = Self("vector-space");
}

impl Theorem {
    pub(crate) fn names() -> impl Iterator<Item = &'static str> {
        NAMES.split_ascii_whitespace()
    }

    pub(crate) fn name(self) -> &'static str {
        self.0
    }

    /// Reads a name, or as many of its first words as single it out. So `Eisenstein's criterion`
    /// and `eisenstein` are both `eisenstein-criterion`.
    pub(crate) fn read(entry: &Entry) -> Result<Self, Refusal> {
        let typed = entry
            .text()?
            .trim()
            .to_lowercase()
            .replace("'s", "")
            .replace("’s", "")
            .replace('é', "e");
        let typed = match typed.replace([' ', '_', '–'], "-") {
            short if short == "crt" => Self::REMAINDERS.0.into(),
            long if long.starts_with("fermat") => Self::FERMAT.0.into(),
            typed => typed,
        };
        let opens = |long: &str, short: &str| {
            long.strip_prefix(short).is_some_and(|rest| rest.starts_with(['-', 's']))
        };
        let exact = Self::names().find(|name| *name == typed);
        let near: Vec<_> =
            Self::names().filter(|name| opens(name, &typed) || opens(&typed, name)).collect();
        match (exact, &near[..]) {
            (Some(name), _) | (None, &[name]) => Ok(Self(name)),
            (None, []) => {
                let fix = suggestion(&typed, &Self::names().collect::<Vec<_>>());
                Err(entry.refusal(format!("no solution cites a theorem `{typed}`"), fix))
            }
            (None, _) => {
                let fix = format!("write one of `{}`", near.join("`, `"));
                Err(entry.refusal(format!("`{typed}` could be several theorems"), fix))
            }
        }
    }
}
