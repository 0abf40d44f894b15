//! Random words and codes.
//!
//! A new code is equivalent to the old one, so that it has the same distance and weights.

use crate::algebra::{Matrix, Ring, Scalar, Space, Word, vectors};
use crate::notation::Printer;
use crate::problem::linear::{LinearCode, Source};
use crate::trace::linear::Model;
use crate::variants::dice::Dice;
use crate::variants::propose::{Proposal, Typed};

/// A symbol that is numbered `least` or more.
pub(super) fn symbol(space: Space, least: u64, dice: &mut Dice) -> Scalar {
    let index = least + dice.below_wide(space.q() - u128::from(least));
    space.domain.element(index).expect("the number is below the size of the alphabet")
}

pub(super) fn of_weight(space: Space, weight: usize, dice: &mut Dice) -> Word {
    let mut word = space.zero();
    for place in dice.distinct(weight, space.length) {
        word[place] = symbol(space, 1, dice);
    }
    word
}

pub(super) fn spelt(word: &[Scalar]) -> String {
    let ring = Ring::constants(word[0].domain());
    let symbols: Vec<_> =
        word.iter().map(|symbol| Printer::canonical(&ring).scalar(symbol)).collect();
    symbols.join(if ring.domain.size() == Some(2) { "" } else { ", " })
}

pub(super) fn typed(rows: &Matrix) -> Typed {
    Typed::List(rows.rows().iter().map(|row| spelt(row)).collect())
}

/// The same code with its positions in another order. An identity matrix stays where it is.
pub(super) fn equivalent(code: &LinearCode, model: Option<&Model>, dice: &mut Dice) -> Proposal {
    let (key, rows) = match &code.source {
        Source::Generator(rows) => ("generator-matrix", rows),
        Source::Check(rows) => ("check-matrix", rows),
        Source::List(rows) => ("words", rows),
        Source::Hamming(_) | Source::Polynomials { .. } => return Vec::new(),
    };
    let bases = model.map(|model| model.unextended.as_ref().unwrap_or(&model.bases));
    let fixed = bases
        .filter(|bases| bases.reduction.is_none() && key != "words")
        .map_or(&[][..], |bases| &bases.pivots);
    let free: Vec<_> = (0..rows.width()).filter(|place| !fixed.contains(place)).collect();
    let (down, along) =
        (dice.distinct(rows.height(), rows.height()), dice.distinct(free.len(), free.len()));
    let factors: Vec<_> = free.iter().map(|_| symbol(code.space(), 1, dice)).collect();
    let rows = Matrix::from_fn(rows.height(), rows.width(), |i, j| match free.binary_search(&j) {
        Ok(index) => &rows.rows()[down[i]][free[along[index]]] * &factors[index],
        Err(_) => rows.rows()[i][j].clone(),
    });
    vec![(
        key,
        typed(&if code.transposed && key == "check-matrix" { rows.transposed() } else { rows }),
    )]
}

/// Some codeword with this many errors.
pub(super) fn received(
    code: &LinearCode,
    model: Option<&Model>,
    errors: usize,
    dice: &mut Dice,
) -> Proposal {
    let codeword = match model {
        Some(model) => {
            let message: Word = (0..model.generator(code).height())
                .map(|_| symbol(code.space(), 0, dice))
                .collect();
            code.space().combination(&message, model.generator(code))
        }
        None => dice.pick(code.listed().unwrap_or_default()).clone(),
    };
    vec![(
        "word",
        Typed::Text(spelt(&vectors::sum(&codeword, &of_weight(code.space(), errors, dice)))),
    )]
}
