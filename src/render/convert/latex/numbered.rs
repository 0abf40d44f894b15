//! Displays with numbers in the margin.

use super::{Result, formula, prose};
use crate::render::convert::maths;
use crate::render::convert::numbers::{anchors, of_row, written_in};
use crate::render::convert::tree::Number;

/// The width that is kept for a number, in ems.
const MARGIN: f32 = 3.0;

/// Each number is a `\tag`, so that it is the same as in the other formats.
pub(super) fn display(latex: &str, numbers: &[Option<Number>], room: f32) -> Result<String> {
    let tag = |number: &Option<Number>| {
        number.as_ref().map_or(String::new(), |Number { text, id }| {
            let label = if id.is_empty() {
                String::new()
            } else {
                format!("\\label{{{}}}", prose::label(id))
            };
            format!(" \\tag{{{}}}{label}", prose::text(text, room))
        })
    };
    let set = formula::display(latex, room - MARGIN);
    if let (Some(open), [number]) = (set.strip_suffix(" \\]"), numbers) {
        return Ok(format!("{open}{} \\]", tag(number)));
    }
    let rows = maths::Rows::of(&maths::nodes(latex)).map_or(0, |rows| rows.environment.rows.len());
    if let Some((open, end)) = set.rsplit_once('\n').filter(|(_, end)| end.ends_with("*}"))
        && let lines = open.split(" \\\\\n").collect::<Vec<_>>()
        && (lines.len() == rows || numbers.len() == 1)
    {
        let tagged = |(row, line)| format!("{line}{}", tag(of_row(numbers, row, lines.len())));
        let tagged: Vec<String> = lines.iter().enumerate().map(tagged).collect();
        return Ok(format!("{}\n{end}", tagged.join(" \\\\\n")));
    }
    // It had to be broken into lines, and then its numbers are part of them.
    Ok(prose::inlines(&anchors(numbers), room)?
        + &formula::display(&written_in(latex, numbers), room))
}
