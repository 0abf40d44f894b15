//! Sets up Tera, with the few filters that templates of words need.

use std::borrow::Cow;

use tera::{Delimiters, Kwargs, State, Tera, TeraResult, Value};

use super::layout;
use crate::render::retired;

/// Stands on both sides of a theorem's name in what a passage prints.
pub(in crate::render) const THEOREM_MARK: char = '\u{2}';

/// What a template may call.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Dialect {
    /// The words for one view.
    Passage,
    /// A built-in format, theorem or piece of feedback.
    Whole,
    /// A whole file that may have been written for version 1, with all of its filters.
    Retired,
}

thread_local! {
    /// The engines with no template in them. Copying one is quicker than setting up another.
    static LEAN: Tera = lean();
    static FULL: Tera = {
        let mut tera = lean();
        retired::register(&mut tera);
        tera
    };
}

impl Dialect {
    pub(super) fn engine(self) -> Tera {
        match self {
            Self::Passage | Self::Whole => LEAN.with(Tera::clone),
            Self::Retired => FULL.with(Tera::clone),
        }
    }
}

fn lean() -> Tera {
    let mut tera = Tera::default();
    // Tera's own delimiters clash with the braces of LaTeX.
    let [block_start, block_end, variable_start, variable_end, comment_start, comment_end] =
        ["<%", "%>", "<<", ">>", "<#", "#>"].map(Cow::from);
    let delimiters = Delimiters {
        block_start,
        block_end,
        variable_start,
        variable_end,
        comment_start,
        comment_end,
    };
    tera.set_delimiters(delimiters).expect("the delimiters are distinct");
    tera.register_filter("listing", listing);
    tera.register_function("uses", uses);
    layout::register(&mut tera);
    tera
}

/// The items with commas between them, and the template's own word before the last. They are
/// formulas, unless they are `plain`.
fn listing(items: &[Value], arguments: Kwargs, _: &State) -> TeraResult<String> {
    let fence = if arguments.get("plain")? == Some(true) { "" } else { "$" };
    let mut items: Vec<String> = items.iter().map(|item| format!("{fence}{item}{fence}")).collect();
    let last = items.pop().unwrap_or_default();
    Ok(match arguments.get::<&str>("last")? {
        _ if items.is_empty() => last,
        Some(word) => format!("{} {word} {last}", items.join(", ")),
        None => format!("{}, {last}", items.join(", ")),
    })
}

/// Notes that the passage relies on a theorem. The mark is taken out before anyone reads it.
fn uses(arguments: Kwargs, _: &State) -> TeraResult<String> {
    Ok(format!("{THEOREM_MARK}{}{THEOREM_MARK}", arguments.must_get::<&str>("theorem")?))
}
