//! Lays out the words of a code, in the order and the alphabet that the exercise's `given` has.

use tera::{Error, Kwargs, State, Tera, TeraResult, Value};

use super::value_of;
use crate::algebra::{Letter, Poly};
use crate::notation::{Notation, Printer, Style, latex};
use crate::render::retired::session::Session;

/// A run of more digits than this is written in groups.
const LONGEST_RUN: usize = 8;
/// The first of these sizes that divides the length is taken, or else the first.
const GROUPS: [usize; 3] = [5, 8, 4];

pub(super) fn register(tera: &mut Tera) {
    tera.register_filter("word", word);
    tera.register_filter("word_matrix", word_matrix);
    tera.register_filter("word_polynomial", word_polynomial);
    tera.register_filter("shortened", shortened);
}

pub(super) struct Convention {
    n: usize,
    descending: bool,
    /// Whether a word is values at points, and so always in their order.
    evaluated: bool,
    /// Whether a word is a run of decimal digits, which a Reed–Solomon word never is.
    digits: bool,
    /// The style of symbols. Those of a prime field are numbers in any notation.
    pub(super) style: Style,
}

impl Convention {
    pub(super) fn of(state: &State) -> TeraResult<Self> {
        let no_code = || Error::message("this filter works only in an exercise on a code");
        let given = state.get::<Value>("given")?.ok_or_else(no_code)?;
        let text = |key| given.get_from_path(key).and_then(Value::as_str);
        let number = |key| given.get_from_path(key).and_then(Value::as_u64);
        let prime =
            matches!(text("code"), Some("bch" | "hamming")) || number("field.degree") == Some(1);
        let style = usual_style()?;
        Ok(Self {
            n: number("n").ok_or_else(no_code)? as usize,
            descending: text("digits") == Some("descending"),
            evaluated: given.get_from_path("at").is_some(),
            digits: prime
                && text("code") != Some("reed-solomon")
                && number("field.characteristic").is_some_and(|p| p < 10),
            style: if prime { Style { notation: Notation::Polynomial, ..style } } else { style },
        })
    }

    /// The positions of a word from left to right.
    fn order(&self, positions: std::ops::Range<usize>, message: bool) -> Vec<usize> {
        let turned = self.descending && (message || !self.evaluated);
        if turned { positions.rev().collect() } else { positions.collect() }
    }
}

fn usual_style() -> TeraResult<Style> {
    Session::with(|session| Ok(session.printed.style.clone()))
}

fn positions(arguments: &Kwargs, name: &'static str) -> TeraResult<Vec<u64>> {
    let list = arguments.get::<&Value>(name)?.and_then(Value::as_array).unwrap_or_default();
    Ok(list.iter().filter_map(Value::as_u64).collect())
}

/// The coefficients as a word: a run of digits, or else a tuple.
fn word(printed: &Value, arguments: Kwargs, state: &State) -> TeraResult<String> {
    let (value, convention) = (value_of(printed, state)?.0, Convention::of(state)?);
    let printer = Printer::latex(Letter::X, &convention.style);
    let (changed, erased) = (positions(&arguments, "changed")?, positions(&arguments, "erased")?);
    let (from, length) = (arguments.get::<u16>("from")?, arguments.get::<u16>("length")?);
    let start = from.map_or(0, usize::from);
    let symbol = |position: usize| match printer.scalar(&value.coefficient(position)) {
        _ if erased.contains(&(position as u64)) => "{?}".to_owned(),
        symbol if changed.contains(&(position as u64)) => format!("\\changed{{{symbol}}}"),
        symbol => symbol,
    };
    let range = start..start + length.map_or(convention.n, usize::from);
    let symbols: Vec<String> =
        convention.order(range, length.is_some()).into_iter().map(symbol).collect();
    let group = GROUPS.into_iter().find(|size| symbols.len().is_multiple_of(*size));
    let groups = symbols.chunks(group.unwrap_or(GROUPS[0])).map(<[String]>::concat);
    Ok(match symbols.len() {
        _ if !convention.digits => format!("({})", symbols.join(", ")),
        ..=LONGEST_RUN => symbols.concat(),
        _ => groups.collect::<Vec<_>>().join("\\;"),
    })
}

/// The matrix whose rows are these words. `most` columns are kept, with dots before the last.
fn word_matrix(rows: &[Value], arguments: Kwargs, state: &State) -> TeraResult<String> {
    let convention = Convention::of(state)?;
    let in_field = arguments.get("field")? == Some(true);
    let style = if in_field { usual_style()? } else { convention.style.clone() };
    let printer = Printer::latex(Letter::X, &style);
    let mut columns: Vec<_> =
        convention.order(0..convention.n, false).into_iter().map(Some).collect();
    if let Some(most) =
        arguments.get::<usize>("most")?.filter(|most| (2..convention.n - 1).contains(most))
    {
        columns.splice(most - 1..convention.n - 1, [None]);
    }
    let line = |row: &Value| {
        let row = value_of(row, state)?.0;
        let entry = |column: &Option<usize>| {
            column.map_or_else(|| "\\cdots".to_owned(), |i| printer.scalar(&row.coefficient(i)))
        };
        Ok(columns.iter().map(entry).collect::<Vec<_>>().join(" & "))
    };
    let lines = rows.iter().map(line).collect::<TeraResult<Vec<_>>>()?;
    Ok(format!("\\begin{{pmatrix}} {} \\end{{pmatrix}}", lines.join(" \\\\ ")))
}

/// A polynomial over the alphabet, with its terms in the order of the digits unless told otherwise.
fn word_polynomial(printed: &Value, arguments: Kwargs, state: &State) -> TeraResult<String> {
    let convention = Convention::of(state)?;
    let ascending = arguments.get("ascending")?.unwrap_or(!convention.descending);
    ends(&value_of(printed, state)?.0, &Style { ascending, ..convention.style }, &arguments, state)
}

fn shortened(printed: &Value, arguments: Kwargs, state: &State) -> TeraResult<String> {
    let ascending = arguments.get("ascending")? == Some(true);
    ends(&value_of(printed, state)?.0, &Style { ascending, ..usual_style()? }, &arguments, state)
}

/// The polynomial, or with more than `most` terms its first and last few.
fn ends(value: &Poly, style: &Style, arguments: &Kwargs, state: &State) -> TeraResult<String> {
    let printer = Printer::latex(Letter::X, style);
    let usual = arguments.get::<usize>("most")?.unwrap_or(40).max(4);
    let most = if state.get::<bool>("full")? == Some(true) { usual.max(256) } else { usual };
    if value.weight() <= most {
        return Ok(printer.poly(value));
    }
    let mut terms: Vec<_> = value.terms().map(Some).collect();
    let kept = (usual / 4).clamp(2, 4);
    terms.splice(kept..terms.len() - kept, [None]);
    if !style.ascending {
        terms.reverse();
    }
    let print =
        |term: Option<_>| term.map_or("\\cdots".into(), |(degree, c)| printer.term(&c, degree));
    Ok(latex::sum(terms.into_iter().map(print).collect::<Vec<_>>().iter().map(String::as_str)))
}
