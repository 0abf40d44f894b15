//! Reads a matrix, or a list of words of one length.

use std::ops::Range;

use crate::algebra::{Field, Matrix, Word, limits};
use crate::notation::{Row, Scope, read_field, read_word, split_matrix};
use crate::problem::{Entry, Input, Keys, Place, Read, Refusal};

/// A matrix with at least one row and one column.
pub(crate) struct TypedMatrix {
    pub(crate) matrix: Matrix,
    /// Where each row is in the sheet.
    spans: Vec<Range<usize>>,
}

impl TypedMatrix {
    pub(super) fn place_of(&self, row: usize) -> Place {
        Place::Span(self.spans[row].clone())
    }
}

pub(super) fn read_matrix(keys: &Keys, key: &'static str, field: Field) -> Read<TypedMatrix> {
    let scope = keys.field_scope(field, None);
    let typed = keys.get(key, |entry| read_rows(entry, &scope, &mut keys.warnings.borrow_mut()))?;
    let (height, width) = (typed.matrix.height(), typed.matrix.width());
    let most_rows = if key == "words" { limits::LISTING } else { limits::MATRIX_SIDE };
    let cause = format!(
        "{height} rows of {width} are past the limit of {most_rows} rows of {}",
        limits::MATRIX_SIDE
    );
    keys.require(
        height <= most_rows && width <= limits::MATRIX_SIDE,
        key,
        cause,
        "use a smaller code",
    )?;
    Ok(typed)
}

/// Reads an array of rows, or one text that holds them all.
pub(crate) fn read_rows(
    entry: &Entry,
    alphabet: &Scope,
    warnings: &mut Vec<Refusal>,
) -> Result<TypedMatrix, Refusal> {
    let (rows, transposed) = match &entry.input {
        Input::Text(text) => split(entry, text, alphabet)?,
        _ => (entry.items()?, false),
    };
    let mut words: Vec<Word> = Vec::new();
    for (index, row) in rows.iter().enumerate() {
        let word = read_row(row, alphabet, warnings)?;
        if let Some(first) = words.first().filter(|first| first.len() != word.len()) {
            let cause = format!(
                "row {} has length {}, but the first has length {}",
                index + 1,
                word.len(),
                first.len()
            );
            return Err(
                row.refusal(cause, "give every row the same length, with any zeros at its ends")
            );
        }
        words.push(word);
    }
    let matrix = Matrix::of_words(words);
    if matrix.width() == 0 {
        return Err(
            entry.refusal("this holds no symbols", "list the rows, as in [\"1011\", \"0110\"]")
        );
    }
    Ok(match transposed {
        true => TypedMatrix {
            spans: vec![entry.span.clone(); matrix.width()],
            matrix: matrix.transposed(),
        },
        false => TypedMatrix { matrix, spans: rows.into_iter().map(|row| row.span).collect() },
    })
}

/// The rows of a text, and whether they are marked as transposed.
fn split(entry: &Entry, text: &str, alphabet: &Scope) -> Result<(Vec<Entry>, bool), Refusal> {
    let size = alphabet.ring.domain.size();
    let layout = entry.read(|text| split_matrix(text, size <= Some(10)))?;
    if let Some(named) = layout.field.map(|span| entry.part(text, span))
        && named.read(read_field).is_ok_and(|(field, _)| Some(field.size()) != size)
    {
        return Err(named.refusal("this is not the exercise's `field`", "make the two agree"));
    }
    let row = |row| match row {
        Row::Word(span) => entry.part(text, span),
        Row::Entries(spans) => {
            let whole = spans.first().zip(spans.last()).map_or(0..0, |(a, b)| a.start..b.end);
            let symbols = spans.into_iter().map(|span| entry.part(text, span)).collect();
            Entry { input: Input::List(symbols), ..entry.part(text, whole) }
        }
    };
    Ok((layout.rows.into_iter().map(row).collect(), layout.transposed))
}

fn read_row(row: &Entry, alphabet: &Scope, warnings: &mut Vec<Refusal>) -> Result<Word, Refusal> {
    let mut warned = |entry: &Entry| {
        warnings.extend(alphabet.take_warnings().into_iter().map(|warning| entry.misread(warning)));
    };
    let symbols = match &row.input {
        Input::Text(_) => row.read(|text| read_word(text, alphabet)).inspect(|_| warned(row))?,
        _ => {
            let symbol = |item: &Entry| {
                item.read(|text| alphabet.read_symbol(text)).inspect(|_| warned(item))
            };
            row.items()?.iter().map(symbol).collect::<Result<_, _>>()?
        }
    };
    let word = symbols.into_iter().collect::<Option<Word>>();
    word.ok_or_else(|| {
        row.refusal("only a received word can have an erasure", "put a symbol in its place")
    })
}
