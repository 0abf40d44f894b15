//! An author's formulas: their macros, their references and their numbers.

use super::build::{Builder, Result};
use super::index::{EQUATION, Numbering};
use super::lift::Formula;
use super::printable;
use super::references::Reference;
use crate::render::convert::maths::{self, Kind, Node};
use crate::render::convert::tree::{Block, Number};
use crate::render::convert::{ConvertError, Source, Target, text};
use crate::sheet::markup::group;

impl Builder<'_> {
    /// A formula as every writer can set it.
    pub(super) fn latex(&self, formula: &Formula) -> Result<String> {
        match self.options.source {
            Source::Template => match maths::parse(&formula.latex) {
                Ok(_) if formula.display => Ok(with_small_fractions(maths::trim(&formula.latex))),
                Ok(_) => Ok(maths::trim(&formula.latex).to_owned()),
                // Markdown needs no line breaks, so it can take a formula that is too deep to measure.
                Err(_) if self.options.target == Target::Markdown => Ok(formula.latex.clone()),
                Err(message) => Err(ConvertError::new(formula.offset, message)),
            },
            Source::Author => vetted(&self.expanded(formula)?, formula),
        }
    }

    /// A display with its numbers, unless it is empty.
    pub(super) fn display(&mut self, formula: &Formula) -> Result<Option<Block>> {
        if self.options.context.is_none() {
            let latex = self.latex(formula)?;
            return Ok((!latex.is_empty()).then_some(Block::Display(latex)));
        }
        let mut latex = self.expanded(formula)?;
        let (rows, is_counted) = rows(&latex);
        let (mut numbers, mut given) = (Vec::new(), formula.label.clone());
        for mut row in rows {
            let label = take(&mut row, "\\label").or(given.take());
            let numbering = match take(&mut row, "\\tag") {
                Some(tag) => Numbering::Given(plain_tag(&tag)),
                None if label.is_some() => Numbering::Counted,
                None if !is_counted || row.contains("\\nonumber") || row.contains("\\notag") => {
                    Numbering::None
                }
                None => Numbering::AsInLatex,
            };
            let entry = self.mark(formula.offset, EQUATION, numbering, label);
            numbers.push(entry.and_then(|entry| {
                Some(Number { text: entry.number.clone()?, id: entry.id.clone() })
            }));
        }
        while take(&mut latex, "\\tag").is_some() {}
        let latex = vetted(&latex, formula)?;
        Ok(match numbers.iter().any(Option::is_some) {
            _ if latex.is_empty() => None,
            true => Some(Block::Equation { latex, numbers }),
            false => Some(Block::Display(latex)),
        })
    }

    /// With its macros expanded and its references resolved.
    fn expanded(&self, formula: &Formula) -> Result<String> {
        let latex = printable(&formula.latex);
        let Some(context) = self.options.context else { return Ok(latex) };
        let expanded = context.index.macros.expand(&latex, context.origin + formula.offset);
        let expanded = expanded.map_err(|message| ConvertError::new(formula.offset, message))?;
        let (mut out, mut rest) = (String::new(), &*expanded);
        while let Some(at) = rest.find('\\') {
            out += &rest[..at];
            rest = &rest[at..];
            let length = if let Some((reference, length)) = Reference::at(rest) {
                let words = self.resolve(&reference, formula.offset).map(|found| found.0);
                let words = inert(&words.unwrap_or_else(|| format!("({})", reference.label)));
                // It may be inside `\text` already, and a number needs none.
                let is_number = words.chars().all(|c| c.is_ascii_digit() || "().".contains(c));
                out += &if is_number { words } else { format!("\\text{{{words}}}") };
                length
            } else if let Some(inside) = rest.strip_prefix("\\#eq:").filter(|_| out.ends_with('('))
                && let Some((label, _)) = inside.split_once(')')
            {
                // bookdown's label.
                out.pop();
                out += &format!("\\label{{eq:{label}}}");
                "\\#eq:)".len() + label.len()
            } else {
                let length = rest.ceil_char_boundary(2);
                out += &rest[..length];
                length
            };
            rest = &rest[length..];
        }
        Ok(out + rest)
    }
}

fn vetted(latex: &str, formula: &Formula) -> Result<String> {
    maths::vet(latex, formula.display).map_err(|message| ConvertError::new(formula.offset, message))
}

/// The parts of a display that may each have a number, and whether LaTeX would give them one.
fn rows(latex: &str) -> (Vec<String>, bool) {
    let nodes = maths::nodes(latex);
    let [Node { kind: Kind::Environment(environment), .. }] = &nodes[..] else {
        return (vec![latex.into()], false);
    };
    let is_counted = !environment.name.ends_with('*');
    match environment.name.trim_end_matches('*') {
        "align" | "alignat" | "gather" | "eqnarray" => {
            let row = |row: &Vec<Vec<Node>>| row.iter().map(|cell| maths::source(cell)).collect();
            (environment.rows.iter().map(row).collect(), is_counted)
        }
        name => (vec![latex.into()], is_counted && matches!(name, "equation" | "multline")),
    }
}

/// Removes the first use of a command, and gives its argument.
fn take(latex: &mut String, command: &str) -> Option<String> {
    let (range, argument) = latex.match_indices(command).find_map(|(at, _)| {
        let (argument, rest) = group(latex[at + command.len()..].trim_start_matches('*'), '{')?;
        Some((at..latex.len() - rest.len(), argument.to_owned()))
    })?;
    latex.replace_range(range, " ");
    Some(argument)
}

fn plain_tag(tag: &str) -> String {
    let maths = maths::vet(&tag.replace('$', ""), false).ok().filter(|_| tag.contains(['$', '\\']));
    inert(&maths.map_or(tag.to_owned(), |latex| text::formula(&latex)))
}

/// Without the characters that mean something to TeX.
fn inert(text: &str) -> String {
    text.replace(|sign| "\\{}$&%#^~".contains(sign), "").replace(['_', '\n'], " ")
}

/// A coefficient such as a half should be no taller in a display than the brackets round it.
fn with_small_fractions(latex: &str) -> String {
    fn after_number(text: &str) -> Option<&str> {
        text.strip_prefix('{')?
            .trim_start_matches(|digit: char| digit.is_ascii_digit())
            .strip_prefix('}')
    }
    let mut pieces = latex.split("\\frac");
    let mut out = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let is_numeral = after_number(piece).and_then(after_number).is_some();
        out.extend([if is_numeral { "\\tfrac" } else { "\\frac" }, piece]);
    }
    out
}
