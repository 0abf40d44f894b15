//! Reads the keys of a code of any family.

use super::code::{LinearCode, Source};
use super::read_matrix::read_matrix;
use crate::algebra::{Field, Matrix, Space, Word, limits};
use crate::problem::codes::{Code, Family, Sizing, forbid, need, refuse_keys_but};
use crate::problem::{Keys, Read, Refusal};

impl LinearCode {
    /// Whether the keys define a code that only the forms in this topic can take.
    pub(super) fn is_called_for(keys: &Keys, sizing: Sizing) -> bool {
        let is_trivial = |code: Code| code.k == 0 || code.k == code.n;
        let is_set = |key| keys.has(key) && keys.peek(|keys| keys.flag(key, false)) != Some(false);
        is_set("dual")
            || is_set("extended")
            || match keys.peek(|keys| keys.choice("code")) {
                Some(Family::Linear | Family::List) => true,
                Some(Family::Hamming) => keys.has("r"),
                Some(Family::Polynomial) => {
                    keys.peek(|keys| Code::read(keys, sizing)).is_some_and(is_trivial)
                }
                Some(Family::Bch | Family::ReedSolomon) | None => false,
            }
    }

    /// Reads a code whose matrices will be needed.
    pub(super) fn read(keys: &Keys, sizing: Sizing) -> Read<Self> {
        let code = Self::read_any_length(keys, sizing)?;
        code.require_matrices(keys).map(|()| code)
    }

    pub(super) fn read_any_length(keys: &Keys, sizing: Sizing) -> Read<Self> {
        let (family, field) = (keys.choice("code"), keys.field("field"));
        let [extended, dual, transposed] =
            ["extended", "dual", "transposed"].map(|key| keys.flag(key, false));
        let (family, field, extended, dual, transposed) =
            (family?, field?, extended?, dual?, transposed?);
        let source = match family {
            Family::Linear => read_linear(keys, field, transposed)?,
            Family::List => read_list(keys, field)?,
            Family::Hamming if keys.has("r") => read_hamming(keys, field)?,
            // The length of a word or message of a modified code is not the source's.
            _ if extended || dual => {
                Source::Polynomials { code: Code::read(keys, Sizing::None)?, systematic: false }
            }
            _ => Source::Polynomials { code: Code::read(keys, sizing)?, systematic: false },
        };
        let rank = |rows: &Matrix| rows.independent_rows().len();
        let (alphabet, rank) = match &source {
            Source::Generator(rows) => (field, Some(rank(rows))),
            Source::Check(rows) | Source::Hamming(rows) => (field, Some(rows.width() - rank(rows))),
            Source::List(words) => {
                let span = Space { domain: field.domain(), length: rank(words) };
                (field, (span.count() == words.height()).then_some(span.length))
            }
            Source::Polynomials { code, .. } => (code.alphabet(), Some(code.k)),
        };
        let transposed = transposed && !matches!(source, Source::Polynomials { .. });
        let code = Self { alphabet, source, rank, extended, dual, transposed };
        if code.is_modified() {
            code.require_linear(
                keys,
                if dual { "dual" } else { "extended" },
                "leave this key out",
            )?;
        }
        Ok(code)
    }

    pub(super) fn require_matrices(&self, keys: &Keys) -> Read<()> {
        let (n, limit) = (self.source_space().length, limits::MATRIX_SIDE);
        let cause = format!(
            "this needs the code's matrices, and a length of {n} is past their limit of {limit}"
        );
        keys.require(n <= limit, "n", cause, "use a shorter code")
    }

    pub(super) fn require_linear(&self, keys: &Keys, key: &'static str, fix: &str) -> Read<()> {
        let fix =
            format!("{fix}, or give the words as a `generator-matrix` for the code that they span");
        keys.require(
            self.rank.is_some(),
            key,
            "this needs a linear code, and the list is not one",
            fix,
        )
    }

    /// Reads how a polynomial code encodes. Returns that, if the code is one.
    pub(super) fn read_systematic(&mut self, keys: &Keys) -> Read<Option<bool>> {
        let Source::Polynomials { code, systematic } = &mut self.source else {
            return forbid(keys, "systematic", "a code whose matrix fixes the encoding")
                .map(|()| None);
        };
        *systematic = code.read_systematic(keys)?;
        Ok(Some(*systematic))
    }

    /// Reads a word that must be as long as the parameter `name` says.
    pub(super) fn read_word(
        &self,
        keys: &Keys,
        key: &'static str,
        (name, length): (char, usize),
    ) -> Read<Word> {
        let symbols = match self.polynomials() {
            Some(code) => code.read_symbols(keys, key, (name, length))?,
            None => keys.word(key, &keys.field_scope(self.alphabet, None))?,
        };
        let cause =
            format!("this {key} has length {}, but the code has {name} = {length}", symbols.len());
        let fix = format!("give a {key} of length {length}, with any zeros at its ends");
        keys.require(symbols.len() == length, key, cause, fix)?;
        let word = symbols.into_iter().map(|symbol| self.domain().element(symbol?.index()));
        word.collect::<Option<_>>().ok_or_else(|| {
            keys.refuse(Refusal::at(
                key,
                "this exercise takes no erasures",
                "put a symbol in place of each `?`",
            ))
        })
    }

    /// Refuses a generator matrix with a row that depends on those above it.
    pub(super) fn require_independent_rows(&self, keys: &Keys) -> Read<()> {
        let (Source::Generator(rows), false) = (&self.source, self.dual) else { return Ok(()) };
        let kept = rows.independent_rows();
        let Some(row) = (0..rows.height()).find(|row| !kept.contains(row)) else { return Ok(()) };
        let typed = read_matrix(keys, "generator-matrix", self.alphabet)?;
        let cause = format!(
            "the rows are dependent, so different messages would share a codeword: row {} is {}",
            row + 1,
            if crate::algebra::vectors::is_zero(&rows.rows()[row]) {
                "zero"
            } else {
                "a combination of those above it"
            },
        );
        Err(keys.refuse(Refusal::new(
            typed.place_of(row),
            cause,
            format!("leave such rows out, and give a message of length {}", kept.len()),
        )))
    }
}

fn refuse_other_keys(keys: &Keys, family: &str, taken: &[&str]) -> Read<()> {
    let owner = format!("a `{family}` code, which takes `{}`", taken.join("`, `"));
    let digits = forbid(keys, "digits", "this code, whose words are read as they are typed");
    refuse_keys_but(keys, taken, &owner).and(digits)
}

/// Refuses a length that disagrees with the words.
fn check_length(keys: &Keys, rows: &Matrix) -> Read<()> {
    let n = rows.width();
    match keys.depth("n") == Some(0) && keys.number("n", 0..=usize::MAX)? != n {
        true => forbid(keys, "n", &format!("words of length {n}, unless it is {n}")),
        false => Ok(()),
    }
}

fn read_linear(keys: &Keys, field: Field, transposed: bool) -> Read<Source> {
    refuse_other_keys(keys, "linear", &["generator-matrix", "check-matrix", "transposed"])?;
    let depth = |key| keys.depth(key).unwrap_or(usize::MAX);
    let (generator, check) = (depth("generator-matrix"), depth("check-matrix"));
    if generator == check {
        let (cause, fix) = match keys.has("check-matrix") {
            true => {
                ("`generator-matrix` and `check-matrix` both define the code", "keep one of them")
            }
            false => (
                "a `linear` code needs a `generator-matrix` or a `check-matrix`",
                "add one, as in `generator-matrix = [\"1011\", \"0110\"]`",
            ),
        };
        return Err(keys.refuse(Refusal::at("check-matrix", cause, fix)));
    }
    let key = if generator < check { "generator-matrix" } else { "check-matrix" };
    let typed = read_matrix(keys, key, field)?.matrix;
    let rows = if transposed && check < generator { typed.transposed() } else { typed };
    if check < generator && rows.height() > rows.width() {
        let cause =
            format!("this matrix has {} checks on words of length {}", rows.height(), rows.width());
        let fix = format!("if it is meant the other way round, set `transposed = {}`", !transposed);
        keys.warnings.borrow_mut().push(Refusal::at(key, cause, fix));
    }
    check_length(keys, &rows)?;
    Ok(if generator < check { Source::Generator(rows) } else { Source::Check(rows) })
}

fn read_list(keys: &Keys, field: Field) -> Read<Source> {
    refuse_other_keys(keys, "list", &["words", "transposed"])?;
    need(keys, "words", Family::List, "[\"000\", \"111\"]")?;
    let typed = read_matrix(keys, "words", field)?;
    let mut seen = std::collections::BTreeSet::new();
    if let Some(row) = typed.matrix.rows().iter().position(|word| !seen.insert(word)) {
        let cause = format!("word {} is a repeat, and a code holds each word once", row + 1);
        return Err(keys.refuse(Refusal::new(
            typed.place_of(row),
            cause,
            "leave it out, or correct it",
        )));
    }
    check_length(keys, &typed.matrix)?;
    Ok(Source::List(typed.matrix))
}

fn read_hamming(keys: &Keys, field: Field) -> Read<Source> {
    refuse_other_keys(keys, "hamming", &["r", "transposed"])?;
    let (r, limit) = (keys.number("r", 2..=limits::MATRIX_SIDE)?, limits::MATRIX_SIDE);
    let columns = Space { domain: field.domain(), length: r };
    // The columns that start with 1 in the row i from the bottom spell q^i, ..., 2q^i - 1.
    let block = |row: usize| columns.of_length(row).count();
    let count = |rows: usize| (0..rows).map(block).fold(0, usize::saturating_add);
    let (full, least) = (count(r), count(r - 1).saturating_add(1).max(r + 1));
    let n = keys.optional("n", |key| keys.number(key, 1..=limits::CODE_LENGTH))?;
    if least > limit || n.unwrap_or(full) > limit {
        let cause = format!("the length of this Hamming code is past the limit of {limit}");
        return Err(keys.refuse(Refusal::at(
            "r",
            cause,
            "use a smaller `r` or field, or shorten it with `n`",
        )));
    }
    let n = n.unwrap_or(full);
    let cause = format!("with r = {r} check digits the length must be from {least} to {full}");
    keys.require((least..=full).contains(&n), "n", cause, "change `n` or `r`")?;
    let numbers = (0..r).flat_map(|row| block(row)..block(row).saturating_mul(2)).take(n);
    Ok(Source::Hamming(Matrix::of_words(numbers.map(|number| columns.word(number))).transposed()))
}
