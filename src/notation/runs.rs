//! Reads symbols that are typed with nothing between them, in decimal or in another base.

use super::number::in_other_base;
use super::piece::{Piece, quoted};
use super::word::{ERASURES, Symbol};
use super::{Misread, Scope};

/// The digits of a number in a base that is a power of two.
struct Numeral<'a> {
    place: Piece<'a>,
    digits: String,
    radix: u32,
}

impl Scope {
    /// The symbols of a run such as `10?1`, in an alphabet of at most ten. In a list with commas,
    /// a sign between digits is an operator.
    pub(super) fn run(&self, group: Piece, listed: bool) -> Result<Option<Vec<Symbol>>, Misread> {
        let small = self.ring.domain.size().is_some_and(|size| size <= 10);
        let (mut cells, mut rest) = (Vec::new(), group);
        while let Some(first) = rest.text.bytes().next() {
            let mark =
                ERASURES.iter().find(|mark| rest.text.starts_with(*mark)).map(|mark| mark.len());
            let fits = match first {
                b'?' => true,
                b'*' | b'-' | b'_' | b'.' if listed || group.len() == 1 => false,
                b'-' => !cells.is_empty(),
                _ => small && (mark.is_some() || b"0123456789_.".contains(&first)),
            };
            if !fits || !small && first != b'?' {
                return Ok(None);
            }
            cells.push(rest.first(mark.unwrap_or(1)));
            rest = rest.after(mark.unwrap_or(1));
        }
        check_blocks(group)?;
        let symbol = |cell: &Piece| {
            cell.is_digits().then(|| self.numbered_symbol(*cell, cell.text, 10)).transpose()
        };
        cells
            .iter()
            .filter(|cell| !cell.text.starts_with(JOINERS))
            .map(symbol)
            .collect::<Result<_, _>>()
            .map(Some)
    }

    /// Warns where each run of a word has as many digits as a symbol has coordinates.
    pub(super) fn doubt_vectors(&self, list: Piece, groups: &[Piece]) {
        let Some(field) = self.extension().filter(|field| field.size() <= 10) else { return };
        let is_vector = |group: &Piece| {
            group.len() == field.degree()
                && group.is_digits()
                && group.text.bytes().all(|digit| u64::from(digit - b'0') < field.characteristic())
        };
        if groups.len() > 1 && groups.iter().all(is_vector) {
            let fix = "if each group is one symbol, write it as one number or in terms of alpha";
            self.warn(list.fault("each digit of this word is read as a symbol", fix));
        }
    }

    /// A word over GF(2^k) that is all in hexadecimal, octal or binary.
    pub(super) fn word_in_other_base(
        &self,
        groups: &[Piece],
    ) -> Result<Option<Vec<Symbol>>, Misread> {
        let domain = self.ring.domain;
        let size = domain.size().filter(|_| domain.characteristic() == Some(2));
        let Some((bits, numerals)) =
            size.and_then(|size| Some((size.ilog2(), self.numerals(groups, size)?)))
        else {
            return Ok(None);
        };
        let single =
            |numeral: &Numeral| self.numbered_symbol(numeral.place, &numeral.digits, numeral.radix);
        let typed = || numerals.iter().flatten();
        // Numbers of one length are runs if they cannot be symbols, or if there is only one.
        let even = typed().map(|numeral| numeral.digits.len()).min()
            == typed().map(|numeral| numeral.digits.len()).max();
        let runs = even && (groups.len() == 1 || typed().any(|numeral| single(numeral).is_err()));
        let mut word = Vec::new();
        for numeral in &numerals {
            match numeral {
                None => word.push(None),
                Some(numeral) => match self.cut(numeral, bits).filter(|_| runs) {
                    Some(symbols) => word.extend(symbols),
                    None => word.push(Some(single(numeral)?)),
                },
            }
        }
        if let Some(first) = typed().next().filter(|first| runs && bits == 1 && first.radix > 2) {
            let shown = quoted(&binary(first));
            let cause = format!(
                "{} is read as the word {shown}, in that order",
                quoted(first.place.typed())
            );
            self.warn(first.place.fault(
                cause,
                "if its first bit is the highest power, set `digits = \"descending\"`",
            ));
        }
        Ok(Some(word))
    }

    /// Each group as a numeral or an erasure. With no `0x`, some digit must show that all are hexadecimal.
    fn numerals<'a>(&self, groups: &[Piece<'a>], size: u128) -> Option<Vec<Option<Numeral<'a>>>> {
        let prefixed = |place: Piece<'a>| {
            let (_, digits, radix) = in_other_base(place.text)
                .filter(|(len, ..)| *len == place.len() && (place.has_letters() || size == 2))?;
            Some(Numeral { place, digits, radix })
        };
        let plain = |place: Piece<'a>| {
            let hexadecimal = place.text.bytes().all(|byte| byte.is_ascii_hexdigit());
            hexadecimal.then(|| Numeral { place, digits: place.text.into(), radix: 16 })
        };
        // `a` is alpha, `a5` may be a flattened power of it, and `e` may be an erasure.
        let telling = |group: &Piece| {
            let letters = group.text.trim_end_matches(|c: char| c.is_ascii_digit());
            let is_root = letters == "a" || letters.chars().eq(self.root_letter);
            group.has_letters() && !is_root && !ERASURES.contains(&group.text)
        };
        let each = |read: &dyn Fn(Piece<'a>) -> Option<Numeral<'a>>| -> Option<Vec<_>> {
            groups
                .iter()
                .map(|&group| if group.text == "?" { Some(None) } else { read(group).map(Some) })
                .collect()
        };
        each(&prefixed)
            .or_else(|| (size >= 16 && groups.iter().any(telling)).then(|| each(&plain))?)
    }

    /// The symbols of `bits` bits each that a numeral's digits make up, if they come out even.
    fn cut(&self, numeral: &Numeral, bits: u32) -> Option<Vec<Symbol>> {
        let (digit, all) = (numeral.radix.ilog2(), binary(numeral));
        let aligned = bits == 1 || bits.is_multiple_of(digit);
        let symbol = |start: usize| {
            self.numbered_symbol(numeral.place, all.get(start..start + bits as usize)?, 2)
                .ok()
                .map(Some)
        };
        aligned.then(|| (0..all.len()).step_by(bits as usize).map(symbol).collect())?
    }
}

/// The signs that may join the blocks of a run, as in `1011_0110`.
const JOINERS: [char; 3] = ['_', '-', '.'];

/// Refuses joiners unless they part a run into even blocks, since they can mark erasures too.
fn check_blocks(run: Piece) -> Result<(), Misread> {
    let lengths: Vec<usize> = run.text.split(JOINERS).map(str::len).collect();
    let (width, last) = (lengths[0], lengths.len() - 1);
    let even = width >= 3 && lengths[..last].iter().all(|&len| len == width);
    match run.text.find(JOINERS) {
        Some(at) if !even || !(width - 1..=width).contains(&lengths[last]) => {
            Err(run.slice(at..at + 1).either(
                "an erasure",
                "a gap between symbols",
                "write `?` for an erasure, and a space for a gap",
            ))
        }
        _ => Ok(()),
    }
}

fn binary(numeral: &Numeral) -> String {
    let width = numeral.radix.ilog2() as usize;
    let digits = numeral.digits.chars().filter_map(|digit| digit.to_digit(numeral.radix));
    digits.map(|digit| format!("{digit:0width$b}")).collect()
}
