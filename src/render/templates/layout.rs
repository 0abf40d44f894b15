//! For the templates in `formats/`, which arrange passages that are already converted.

use tera::{Error, Kwargs, State, Tera, TeraResult};

use crate::render::Format;
use crate::render::convert;

pub(super) fn register(tera: &mut Tera) {
    tera.register_filter("run_in", run_in);
    tera.register_filter("underlined", underlined);
    tera.register_test("tall", tall);
}

/// Whether some LaTeX may be too tall for a box, which cannot break across pages.
fn tall(latex: &str, _: Kwargs, _: &State) -> bool {
    latex.len() > 1500 || latex.lines().count() > 20 || latex.contains("pagedtable")
}

fn run_in(passage: &str, arguments: Kwargs, state: &State) -> TeraResult<String> {
    let name = state.get::<String>("format")?;
    let format = Format::NAMED.iter().find(|(known, _)| Some(*known) == name.as_deref());
    let target = format
        .and_then(|(_, format)| format.target())
        .ok_or_else(|| Error::message("`run_in` works only in the templates of `formats/`"))?;
    Ok(convert::run_in(arguments.must_get::<&str>("label")?, passage, target))
}

fn underlined(heading: &str, arguments: Kwargs, state: &State) -> TeraResult<String> {
    let columns = state.get::<usize>("columns")?.unwrap_or(usize::MAX);
    Ok(convert::underlined(heading, arguments.must_get::<&str>("with")?, columns))
}
