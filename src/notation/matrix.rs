//! Cuts a matrix or a list of words that is typed as one text into its rows.
//!
//! This works on the text as it was typed, because cleaning loses the ends of lines.

use std::ops::Range;

use super::Misread;

const SHAPE: &str = "write the rows with `;` between them, as in `1011; 0110`";
const TRANSPOSES: [&str; 10] =
    ["^T", "^{T}", "^t", "^\\top", "^{\\top}", "ᵀ", "'", ".'", ".T", ".transpose()"];

/// The bytes of a row that is typed as a word, or of each of its entries.
pub(crate) enum Row {
    Word(Range<usize>),
    Entries(Vec<Range<usize>>),
}

#[derive(Default)]
pub(crate) struct Layout {
    pub(crate) rows: Vec<Row>,
    /// Whether a mark such as `^T` says that the rows are meant as columns.
    pub(crate) transposed: bool,
    /// The field that a call such as `matrix(GF(2), ...)` names.
    pub(crate) field: Option<Range<usize>>,
}

/// Finds the rows. With `runs`, each digit of a run such as `1011` is a symbol.
pub(crate) fn split_matrix(text: &str, runs: bool) -> Result<Layout, Misread> {
    let mut layout = Layout::default();
    let mut body = Part { text, start: 0 }.trim_by(|c| c.is_whitespace() || "$;,.".contains(c));
    if let Some(sign) = body.text.find('=').filter(|&at| !body.text[..at].contains(['(', '[', '&']))
    {
        layout.transposed = body.slice(0..sign).trim().without_transpose().is_some();
        body = body.after(sign + 1).trim();
    }
    if let Some(bare) = body.without_transpose().filter(|bare| bare.text.ends_with([')', ']', '}']))
    {
        (body, layout.transposed) = (bare, !layout.transposed);
    }
    layout.rows = match body.text.find("\\begin{") {
        Some(begin) => latex_rows(body, begin)?,
        None => called_rows(body, runs, &mut layout.field)?,
    };
    Ok(layout)
}

fn latex_rows(whole: Part, begin: usize) -> Result<Vec<Row>, Misread> {
    let unclosed = || whole.fault("this matrix has no `\\end`", "close it, as in `\\end{pmatrix}`");
    let (name, mut body) = whole.after(begin + "\\begin".len()).group().ok_or_else(unclosed)?;
    if name.text == "array" {
        body = body.trim().group().map_or(body, |(_, rest)| rest);
    }
    let end = body.text.find("\\end").ok_or_else(unclosed)?;
    let (_, after) = body.after(end + "\\end".len()).group().ok_or_else(unclosed)?;
    for outside in [whole.slice(0..begin), after] {
        let rest = outside.text.replace("\\left", "").replace("\\right", "");
        if !rest.chars().all(|c| c.is_whitespace() || "()[]\\".contains(c)) {
            return Err(outside
                .trim()
                .fault("this is not part of the matrix", "give one matrix alone"));
        }
    }
    let (mut rows, mut rest) = (Vec::new(), body.slice(0..end));
    while !rest.text.is_empty() {
        let end = rest.text.find("\\\\").unwrap_or(rest.text.len());
        let mut row = rest.slice(0..end).trim();
        if row.text.starts_with("\\hline") {
            row = row.after("\\hline".len()).trim();
        }
        match row.text.contains('&') {
            true => {
                rows.push(Row::Entries(row.split(&['&']).into_iter().map(Part::span).collect()))
            }
            false => rows.extend((!row.text.is_empty()).then(|| Row::Word(row.span()))),
        }
        rest = rest.after((end + 2).min(rest.text.len()));
    }
    Ok(rows)
}

/// The rows inside a call such as `np.array(...)` or `matrix(GF(2), 2, 3, [...])`, if there is one.
fn called_rows(
    whole: Part,
    runs: bool,
    field: &mut Option<Range<usize>>,
) -> Result<Vec<Row>, Misread> {
    let name = whole.text.find('(').map_or("", |open| &whole.text[..open]);
    let last = name.rsplit('.').next().unwrap_or(name).to_ascii_lowercase();
    let call = whole.after(name.len()).inside();
    let Some(call) = call.filter(|_| ["matrix", "mat", "array", "gf"].contains(&last.as_str()))
    else {
        return Ok(plain_rows(whole, runs));
    };
    let arguments = call.split(&[',']);
    let Some(at) = arguments.iter().position(|part| part.text.starts_with(['[', '(', '"', '\'']))
    else {
        return Err(whole.fault("this call lists no rows", SHAPE));
    };
    let (before, entries) = (&arguments[..at], arguments[at].trim_by(|c| "\"'".contains(c)));
    *field = before.first().filter(|part| part.text.starts_with("GF")).map(|part| part.span());
    let sizes: Vec<usize> = before.iter().filter_map(|part| part.text.parse().ok()).collect();
    let flat = entries.inside().filter(|inside| !inside.text.starts_with(['[', '(']));
    let (Some(&height), Some(flat)) = (sizes.first(), flat) else {
        return Ok(plain_rows(entries, runs));
    };
    let flat: Vec<_> = flat.split(&[',']).into_iter().map(Part::span).collect();
    let width = sizes.get(1).copied().unwrap_or(flat.len() / height.max(1));
    if height.checked_mul(width) != Some(flat.len()) {
        let cause = format!("these {} entries do not fill the matrix's rows", flat.len());
        return Err(entries.fault(cause, "correct the size, or the entries"));
    }
    Ok(flat.chunks(width).map(|row| Row::Entries(row.to_vec())).collect())
}

fn plain_rows(whole: Part, runs: bool) -> Vec<Row> {
    let escaped = whole.text.starts_with("\\{") && whole.text.ends_with("\\}");
    let body = match escaped {
        true => whole.slice(2..whole.text.len() - 2).trim(),
        false => whole.inside().unwrap_or(whole),
    };
    let mut rows = body.bracketed_rows().unwrap_or_else(|| body.split(&[';', '\n']));
    rows.retain(|row| !row.text.is_empty());
    // Runs with commas between them are rows. So are runs with spaces, on a line of their own.
    let separators: &[char] = if rows.len() == 1 { &[',', ' '] } else { &[','] };
    let is_bracketed = body.bracketed_rows().is_some();
    let apart = |row: Part<'_>| {
        let mut parts = row.split(separators);
        parts.retain(|part| !part.text.is_empty());
        let is_run =
            |part: &Part| part.text.len() > 1 && part.text.bytes().all(|b| b.is_ascii_digit());
        match runs && !is_bracketed && parts.iter().all(is_run) {
            true => parts.into_iter().map(|part| Row::Word(part.span())).collect(),
            false => vec![row.floats().map_or(Row::Word(row.span()), Row::Entries)],
        }
    };
    rows.into_iter().flat_map(apart).collect()
}

/// Some of the text, and where it starts.
#[derive(Clone, Copy)]
struct Part<'a> {
    text: &'a str,
    start: usize,
}

fn nesting(character: char) -> isize {
    isize::from("([{".contains(character)) - isize::from(")]}".contains(character))
}

impl Part<'_> {
    fn span(self) -> Range<usize> {
        self.start..self.start + self.text.len()
    }

    fn fault(self, cause: impl Into<String>, fix: &str) -> Misread {
        Misread::new(self.span(), cause, fix)
    }

    fn slice(self, range: Range<usize>) -> Self {
        Self { start: self.start + range.start, text: &self.text[range] }
    }

    fn after(self, len: usize) -> Self {
        self.slice(len..self.text.len())
    }

    fn trim_by(self, is_spare: impl Fn(char) -> bool + Copy) -> Self {
        let rest = self.after(self.text.len() - self.text.trim_start_matches(is_spare).len());
        rest.slice(0..rest.text.trim_end_matches(is_spare).len())
    }

    fn trim(self) -> Self {
        self.trim_by(char::is_whitespace)
    }

    fn without_transpose(self) -> Option<Self> {
        let mark =
            TRANSPOSES.iter().filter(|mark| self.text.ends_with(**mark)).map(|mark| mark.len());
        Some(self.slice(0..self.text.len() - mark.max()?).trim())
    }

    /// The trimmed parts between those of the separators that are outside brackets.
    fn split(self, separators: &[char]) -> Vec<Self> {
        let (mut parts, mut start, mut depth) = (Vec::new(), 0, 0);
        for (at, character) in self.text.char_indices() {
            depth += nesting(character);
            if depth <= 0 && separators.contains(&character) {
                parts.push(self.slice(start..at).trim());
                start = at + 1;
            }
        }
        parts.push(self.after(start).trim());
        parts
    }

    /// What the bracket at the start holds, and what follows its partner.
    fn group(self) -> Option<(Self, Self)> {
        let mut depth = 0;
        let (end, _) = self.text.char_indices().find(|(_, character)| {
            depth += nesting(*character);
            depth <= 0
        })?;
        (end > 0).then(|| (self.slice(1..end).trim(), self.after(end + 1)))
    }

    fn inside(self) -> Option<Self> {
        self.group().filter(|(_, rest)| rest.text.is_empty()).map(|(inside, _)| inside)
    }

    /// What each bracket holds, if there is nothing else. `(a + 1) (a)` is two symbols, though.
    fn bracketed_rows(self) -> Option<Vec<Self>> {
        let (mut rows, mut rest) = (Vec::new(), self);
        while !rest.text.is_empty() {
            let (row, after) = rest.group()?;
            if rest.text.starts_with('(') && row.text.contains('+') && !row.text.contains(',') {
                return None;
            }
            rows.push(row);
            rest = after.trim_by(|c| c.is_whitespace() || ",;".contains(c));
        }
        Some(rows)
    }

    /// The entries of a row such as `1. 0. 1.`, as NumPy prints whole numbers.
    fn floats(self) -> Option<Vec<Range<usize>>> {
        let entries = self.split(&[',', ' ']).into_iter().filter(|part| !part.text.is_empty());
        let whole = |part: Self| {
            let digits = part.text.strip_suffix('.').or(part.text.strip_suffix(".0"))?;
            Some(part.slice(0..digits.len()).span())
        };
        entries.map(whole).collect()
    }
}
