//! Lays the stages of a division out in columns by degree.

use std::ops::Range;

use tera::{Error, Kwargs, State, Tera, TeraResult, Value};

use super::value_of;
use super::words::Convention;
use crate::algebra::Poly;
use crate::notation::Printer;
use crate::render::retired::session::Session;

pub(super) fn register(tera: &mut Tera) {
    tera.register_filter("tableau", tableau);
}

struct Layout<'a> {
    printer: Printer<'a>,
    columns: usize,
    bits: bool,
}

impl Layout<'_> {
    /// One line, with the terms of the given degrees.
    fn line(&self, poly: &Poly, degrees: Range<usize>) -> String {
        let cell = |degree: usize| {
            let coefficient = poly.coefficient(degree);
            if self.bits {
                return self.printer.scalar(&coefficient);
            }
            let term = self.printer.term(&coefficient, degree);
            match term.strip_prefix('-') {
                _ if degree + 1 == degrees.end => term,
                Some(size) => format!("- {size}"),
                None => format!("+ {term}"),
            }
        };
        let cells = (0..self.columns)
            .rev()
            .map(|degree| if degrees.contains(&degree) { cell(degree) } else { String::new() });
        cells.collect::<Vec<_>>().join(" & ")
    }
}

/// The `long-division` block of a division that has stages.
fn tableau(division: &Value, arguments: Kwargs, state: &State) -> TeraResult<String> {
    let missing = || Error::message("`tableau` needs a division that has stages");
    let field =
        |of: &Value, name: &str| value_of(of.get_from_path(name).ok_or_else(missing)?, state);
    let ((dividend, letter), divisor, quotient) = (
        field(division, "dividend")?,
        field(division, "divisor")?.0,
        field(division, "quotient")?.0,
    );
    let stages = division.get_from_path("stages").and_then(Value::as_array).ok_or_else(missing)?;
    let bits = arguments.get("bits")? == Some(true);
    let words =
        (arguments.get("words")? == Some(true)).then(|| Convention::of(state)).transpose()?;
    Session::with(|session| {
        let style = words.as_ref().map_or(&session.printed.style, |words| &words.style);
        let layout =
            Layout { printer: Printer::latex(letter, style), columns: dividend.len(), bits };
        let printer = layout.printer;
        let divisor_line = if bits {
            divisor.coefficients().rev().map(|c| printer.scalar(&c)).collect()
        } else {
            printer.poly(&divisor)
        };
        let shifts: Vec<usize> = quotient.terms().rev().map(|(degree, _)| degree).collect();
        let lowest = if bits { 0 } else { shifts.last().copied().unwrap_or(0) };
        let mut lines = vec![
            divisor_line,
            layout.line(&quotient, lowest..quotient.len()),
            layout.line(&dividend, 0..dividend.len()),
        ];
        for (index, (stage, shift)) in stages.iter().zip(&shifts).enumerate() {
            let (subtracted, rest) = (field(stage, "subtracted")?.0, field(stage, "rest")?.0);
            // Only the terms that the next stage works on are brought down.
            let brought_down = match shifts.get(index + 1) {
                Some(&next) => next..rest.len(),
                None if bits => 0..(divisor.len() - 1).max(1),
                None => {
                    rest.terms().next().map_or(*shift..shift + 1, |(lowest, _)| lowest..rest.len())
                }
            };
            lines.push(layout.line(&subtracted, *shift..subtracted.len()));
            lines.push(match rest.is_zero() && !bits {
                true => {
                    format!("{}0{}", " & ".repeat(dividend.len() - 1 - shift), " & ".repeat(*shift))
                }
                false => layout.line(&rest, brought_down),
            });
        }
        Ok(format!(
            "```long-division{}\n{}\n```",
            if bits { " bits" } else { "" },
            lines.join("\n")
        ))
    })
}
