//! Reads words.

use super::clean::Clean;
use super::list::{contents, separated, several, spaced};
use super::number::in_other_base;
use super::piece::{Piece, quoted};
use super::rows::{RowEnds, matrix, refuse_matrix};
use super::symbol::Spellings;
use super::{Misread, Printer, Scope};
use crate::algebra::Scalar;

/// A symbol, or `None` for an erasure.
pub(super) type Symbol = Option<Scalar>;

/// The marks that stand for an erased symbol wherever they are.
pub(super) const ERASURES: [&str; 5] = ["?", "*", "epsilon", "e", "E"];

/// The symbols of a word as they were typed, with `None` for an erasure.
pub(crate) fn read_word(text: &str, alphabet: &Scope) -> Result<Vec<Symbol>, Misread> {
    alphabet.row(Clean::of(text).whole(), RowEnds::Marked)
}

impl Scope {
    /// The coefficients of a code's generator, in whose place people often give its matrix.
    pub(crate) fn read_coefficients(&self, text: &str) -> Result<Vec<Symbol>, Misread> {
        self.row(Clean::of(text).whole(), RowEnds::Any)
    }

    pub(super) fn row(&self, whole: Piece, ends: RowEnds) -> Result<Vec<Symbol>, Misread> {
        let list = contents(whole, |item| self.byte_in_word(item) == Some(item.len()));
        let has_several =
            |row: Piece| self.quietly(|| self.symbols(row)).is_ok_and(|row| row.len() > 1);
        refuse_matrix(list, ends, has_several)?;
        self.symbols(list)
    }

    fn symbols(&self, list: Piece) -> Result<Vec<Symbol>, Misread> {
        let (groups, listed) = (self.groups(list, true)?, list.text.contains(','));
        if let Some(word) = self.word_in_other_base(&groups)? {
            return Ok(word);
        }
        self.doubt_vectors(list, &groups);
        let (mut word, spellings) = (Vec::new(), Spellings::default());
        for group in groups {
            match self.run(group, listed)? {
                Some(run) => word.extend(run),
                None => word.push(self.one_symbol(group, &spellings)?),
            }
        }
        Ok(word)
    }

    /// The length of the byte that starts `rest`. Over GF(8), `{12}` can only be a run in braces.
    fn byte_in_word(&self, rest: Piece) -> Option<usize> {
        let (size, (number, len)) = (self.extension()?.size(), self.byte(rest)?);
        (size > 10 || number < size.into()).then_some(len)
    }

    /// The bytes or vectors that a part is made of, if it holds nothing else.
    fn bracketed_symbols<'a>(&self, part: Piece<'a>) -> Option<Vec<Piece<'a>>> {
        let (mut symbols, mut rest) = (Vec::new(), part);
        while !rest.is_empty() {
            let len = self.byte_in_word(rest).or_else(|| Some(self.vector(rest)?.1))?;
            symbols.push(rest.first(len));
            rest = rest.after(len);
        }
        Some(symbols)
    }

    /// One symbol of a word, where a bare integer is the element with those base-p digits.
    pub(crate) fn read_symbol(&self, text: &str) -> Result<Symbol, Misread> {
        let clean = Clean::of(text);
        let piece = clean.whole().unpunctuated();
        let number =
            piece.inside().filter(|inside| inside.is_digits() && self.byte(piece).is_none());
        self.one_symbol(number.unwrap_or(piece), &Spellings::default())
    }

    /// The symbols of a list, or its runs of them. In the outermost list, brackets may group them.
    fn groups<'a>(&self, list: Piece<'a>, outermost: bool) -> Result<Vec<Piece<'a>>, Misread> {
        let (mut groups, commas) = (Vec::new(), list.split(b",").len() > 1);
        let mut rows = 0;
        for item in separated(list, b",;|")? {
            for part in self.parts(item, commas)? {
                if let Some(symbols) = self.bracketed_symbols(part) {
                    groups.extend(symbols);
                    continue;
                }
                let blocks = if outermost { bracketed_blocks(part) } else { Vec::new() };
                if blocks.is_empty() {
                    groups.push(part);
                }
                for block in blocks {
                    let inner = self.groups(block, false)?;
                    if inner.len() > 1
                        && self.extension().is_some_and(|field| field.degree() == inner.len())
                    {
                        let fix = "remove the inner brackets, or set `notation = \"vector\"` for coordinates with commas between them and the constant term first";
                        return Err(part.either(
                            "the coordinates of one symbol",
                            "several symbols",
                            fix,
                        ));
                    }
                    rows += usize::from(inner.len() > 1);
                    groups.extend(inner);
                }
            }
        }
        if rows > 1 { Err(matrix(list)) } else { Ok(groups) }
    }

    /// What spaces cut an item into. Some systems also print a space after a coefficient.
    fn parts<'a>(&self, item: Piece<'a>, commas: bool) -> Result<Vec<Piece<'a>>, Misread> {
        let parts = match spaced(item) {
            Err(_) if commas && item.has_letters() => return Ok(vec![item]),
            parts => parts?,
        };
        let p = self.ring.domain.characteristic().unwrap_or(u64::MAX);
        let is_multiple = |pair: &[Piece]| {
            let last = pair[0].text.rsplit([' ', '+', '-']).next().and_then(|n| n.parse().ok());
            last.is_some_and(|n| (2..p).contains(&n))
                && pair[1].text.starts_with(char::is_alphabetic)
        };
        let is_expression = |part: &Piece| part.has_letters() && !part.text.starts_with("0x");
        if commas && parts.windows(2).all(is_multiple) {
            return Ok(vec![item]);
        }
        if commas && parts.iter().any(is_expression) {
            return Err(several(item, &parts));
        }
        let loose = parts.iter().any(|part| part.text.contains(' '));
        match parts.windows(2).find(|pair| loose && is_multiple(pair)) {
            Some(pair) => Err(several(pair[0].through(pair[1]), pair)),
            None => Ok(parts),
        }
    }

    fn one_symbol(&self, piece: Piece, spellings: &Spellings) -> Result<Symbol, Misread> {
        let (domain, fix) = (self.ring.domain, "write `?` for an erasure");
        let hexadecimal = domain.characteristic() == Some(2) && domain.size() >= Some(16);
        let other_base = in_other_base(piece.text).filter(|(len, ..)| *len == piece.len());
        match (piece.text, other_base) {
            ("e" | "E", _) if hexadecimal => Err(piece.either("an erasure", "`0xE`", fix)),
            (mark, _) if ERASURES.contains(&mark) || matches!(mark, "_" | "-") => Ok(None),
            _ if domain.size().is_none() => Ok(Some(self.read_piece(piece)?.leading())),
            (_, Some((_, digits, radix))) => self.numbered_symbol(piece, &digits, radix).map(Some),
            _ if piece.is_digits() => self.decimal_symbol(piece).map(Some),
            ("x" | "X", _) if !domain.is_extension() => {
                Err(piece.either("an erasure", "a polynomial", fix))
            }
            _ if !domain.is_extension() && piece.text.contains(['x', 'X']) => Err(piece.fault(
                "a list of symbols is needed here, and not a polynomial",
                "write the symbols, as in `1011`, and `?` for an erasure",
            )),
            _ => Ok(Some(self.value(&self.parse_piece(piece, spellings)?)?.leading())),
        }
    }

    /// Refuses a symbol such as `0011` in GF(16), which has a digit for each coordinate.
    fn decimal_symbol(&self, piece: Piece) -> Result<Scalar, Misread> {
        let decimal = self.numbered_symbol(piece, piece.text, 10);
        let as_bits = self
            .extension()
            .filter(|field| field.characteristic() == 2 && field.degree() == piece.len());
        match as_bits.and_then(|_| self.numbered_symbol(piece, piece.text, 2).ok()) {
            Some(bits)
                if decimal.as_ref().ok() != Some(&bits)
                    && (decimal.is_err() || piece.text.starts_with('0')) =>
            {
                let element = quoted(&Printer::canonical(&self.ring).scalar(&bits));
                let fix =
                    format!("write `0b{}` for the bits with the highest power first", piece.text);
                Err(piece.either(&format!("the bits of {element}"), "a decimal number", fix))
            }
            _ => decimal,
        }
    }

    /// The element whose base-p digits spell a number.
    pub(super) fn numbered_symbol(
        &self,
        place: Piece,
        digits: &str,
        radix: u32,
    ) -> Result<Scalar, Misread> {
        let domain = self.ring.domain;
        let element =
            u64::from_str_radix(digits, radix).ok().and_then(|index| domain.element(index));
        element.ok_or_else(|| {
            let size = domain.size().unwrap_or(u128::MAX);
            let cause =
                format!("{} is not a symbol of an alphabet of {size}", quoted(place.typed()));
            let spaces = if size > 10 { ", with spaces between symbols" } else { "" };
            place.fault(cause, format!("use 0 to {}{spaces}", size - 1))
        })
    }
}

/// What the brackets hold in `(101)(110)` or `(1, 0, 1)`. A product such as `(a + 1)(a)` has none.
fn bracketed_blocks(part: Piece) -> Vec<Piece> {
    let (mut blocks, mut rest) = (Vec::new(), part);
    while let Some((inside, after)) = rest.group() {
        blocks.push(inside);
        rest = after;
    }
    let is_product = part.has_letters() && (blocks.len() > 1 || !part.text.contains(','));
    if rest.is_empty() && !is_product { blocks } else { Vec::new() }
}
