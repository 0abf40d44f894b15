//! Chooses between arguments as a teacher does: the least pencil work that the class can follow.

use serde::Serialize;

use crate::algebra::{Field, Ring};
use crate::problem::Theorem;
use crate::trace::effort::{effort, products};
use crate::trace::fields::Powers;

/// What is known of the class and the sheet.
#[derive(Default)]
pub(crate) struct Setting {
    /// The theorems that the class has not met.
    pub(crate) without: Vec<Theorem>,
    /// The fields whose table of powers costs nothing, since the sheet has it or its author wants it.
    pub(crate) tabulated: Vec<Field>,
}

// It is kept for the thread, like the budget, since solvers call one another many levels deep.
scoped_tls::scoped_thread_local!(static SETTING: Setting);

pub(super) fn within<T>(setting: &Setting, work: impl FnOnce() -> T) -> T {
    SETTING.set(setting, work)
}

/// Whether the class has met the theorem.
pub(super) fn allows(theorem: Theorem) -> bool {
    !(SETTING.is_set() && SETTING.with(|setting| setting.without.contains(&theorem)))
}

pub(super) fn has_table(field: Field) -> bool {
    SETTING.is_set() && SETTING.with(|setting| setting.tabulated.contains(&field))
}

/// The first of the candidates that take the least effort.
pub(super) fn cheapest<T: Serialize>(
    ring: &Ring,
    usual: T,
    others: impl IntoIterator<Item = T>,
) -> T {
    let mut others = others.into_iter().peekable();
    if others.peek().is_none() {
        return usual;
    }
    [usual]
        .into_iter()
        .chain(others)
        .min_by_key(|step| effort(ring, step))
        .expect("there is a candidate")
}

/// Whether a table is less work than multiplying out this many products in its field.
pub(super) fn table_pays(field: Field, table: &Powers, count: usize) -> bool {
    has_table(field) || effort(&Ring::constants(field.domain()), table) < products(field, count)
}
