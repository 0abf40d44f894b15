//! The tableau and the shift register in Markdown.

use super::github;
use crate::render::convert::diagram::Diagram;
use crate::render::convert::division::Division;
use crate::render::convert::register::Register;
use crate::render::convert::text;

/// An array that needs neither `\cline`, which KaTeX lacks, nor `\phantom`, which GitHub refuses.
pub fn division(division: &Division) -> String {
    let (columns, row): (_, fn(&Division, usize) -> String) = if division.bits {
        ("rl".to_owned(), row_of_bits)
    } else {
        ("r".repeat(division.columns() + 1), row_of_terms)
    };
    let rows = (0..division.rows.len()).map(|index| match index {
        1 if division.bits => format!("{} & {}", division.divisor, row(division, index)),
        1 => format!("\\hline {} \\ \\big) & {}", division.divisor, row(division, index)),
        _ => format!("& {}", row(division, index)),
    });
    let body = rows.collect::<Vec<_>>().join(" \\\\ ");
    github::display(&format!("\\begin{{array}}{{{columns}}} {body} \\end{{array}}"))
}

fn row_of_terms(division: &Division, row: usize) -> String {
    let (rule, filled) = (division.rule_under(row), division.filled(row));
    let cell = |column| match division.spaced_cell(row, column) {
        cell if row > 0 && rule.contains(&column) => format!("\\underline{{{cell}}}"),
        cell => cell,
    };
    (0..filled.end).map(cell).collect::<Vec<_>>().join(" & ")
}

/// Every digit is half an em wide, so a row can be indented exactly and ruled in one stroke.
fn row_of_bits(division: &Division, row: usize) -> String {
    const BRACKET_WIDTH: f32 = 0.389;
    let filled = division.filled(row);
    let cells = division.rows[row][filled.clone()].iter();
    let digits: String =
        cells.map(|cell| if cell.is_empty() { "\\enspace " } else { cell }).collect();
    let indent = filled.start as f32 / 2.0;
    match row {
        1 if filled.start == 0 => format!("\\overline{{){digits}}}"),
        1 => format!("\\overline{{)\\hspace{{{indent}em}}{digits}}}"),
        _ if row > 0 && row.is_multiple_of(2) => {
            format!("\\hspace{{{:.2}em}}\\underline{{{digits}}}", indent + BRACKET_WIDTH)
        }
        _ => format!("\\hspace{{{:.2}em}}{digits}", indent + BRACKET_WIDTH),
    }
}

pub fn register(register: &Register) -> String {
    format!("```text\n{}\n```", text::register(register, 100))
}

pub fn diagram(diagram: &Diagram) -> String {
    format!("```text\n{}\n```", text::diagram(diagram))
}
