//! Random words over the alphabet of a code.

use crate::algebra::{Poly, Scalar};
use crate::notation::Printer;
use crate::problem::codes::Code;
use crate::variants::dice::Dice;
use crate::variants::propose::Typed;

/// A symbol of the alphabet that is numbered `least` or more.
pub(super) fn symbol(code: &Code, least: u64, dice: &mut Dice) -> Scalar {
    let index = least + dice.below_wide(code.symbols() - u128::from(least));
    code.domain().element(index).expect("the alphabet is numbered first")
}

pub(super) fn random_word(code: &Code, len: usize, dice: &mut Dice) -> Poly {
    Poly::new(code.domain(), (0..len).map(|_| symbol(code, 0, dice)).collect::<Vec<_>>())
}

/// As a run of digits where each symbol is one.
pub(super) fn typed(code: &Code, symbols: impl Iterator<Item = Option<Scalar>>) -> Typed {
    let printer = Printer::canonical(&code.ring());
    let symbols: Vec<String> =
        symbols.map(|symbol| symbol.map_or("?".into(), |symbol| printer.scalar(&symbol))).collect();
    if code.symbols() == 2 { Typed::Text(symbols.concat()) } else { Typed::List(symbols) }
}
