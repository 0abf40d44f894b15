//! Generator and check matrices, as lists of words.

use crate::algebra::{Poly, Scalar};
use crate::problem::codes::{Code, Definition, Family, Zeros};
use crate::trace::codes::{Cyclicity, Matrices, Setup};

/// The longest code whose matrices fit a page.
pub(super) const LONGEST: usize = 32;

pub(super) fn matrices(code: &Code, setup: &Setup, cyclicity: &Cyclicity) -> Matrices {
    let shifts = |row: &Poly, count| (0..count).map(|places| row.shifted(places)).collect();
    let (generator, systematic) = match &setup.generator {
        Some(generator) => {
            let powers = (code.checks()..code.n).map(|i| Poly::monomial(code.domain().one(), i));
            (
                shifts(generator, code.k),
                powers.map(|power| &power - power.modulo(generator)).collect(),
            )
        }
        None => {
            let points = code.points().unwrap_or_default();
            (powers_of_points(code, points).take(code.k).collect(), Vec::new())
        }
    };
    let check: Vec<Poly> = match &code.definition {
        Definition::Generator(_) if cyclicity.cyclic => {
            let reversed = cyclicity.division.quotient.coefficients().rev();
            shifts(&Poly::new(code.domain(), reversed), code.checks())
        }
        Definition::Generator(generator) => {
            let columns = code.multiples(generator).remainders();
            (0..code.checks()).map(|row| word(code, |i| columns[i].coefficient(row))).collect()
        }
        Definition::Zeros(zeros) if code.family.is_bch() => {
            let cosets = setup.design.iter().flat_map(|design| &design.cosets);
            cosets.map(|factor| powers_of_zero(code, zeros, factor.coset.members[0])).collect()
        }
        Definition::Zeros(zeros) => {
            zeros.required.iter().map(|&exponent| powers_of_zero(code, zeros, exponent)).collect()
        }
        Definition::Points(points) => dual_rows(code, points),
    };
    let spelt = code.family.is_bch() && code.field.degree() > 1;
    let digits = check.iter().filter(|_| spelt).flat_map(|row| digit_rows(code, row)).collect();
    let counted = code.family == Family::Hamming && code.n as u64 == code.field.group_order();
    let bit_row = |bit: usize| word(code, |i| code.domain().integer((i + 1) >> bit));
    let counting = (0..code.checks()).rev().filter(|_| counted).map(bit_row).collect();
    Matrices { generator, systematic, check, digits, counting }
}

fn word(code: &Code, symbol: impl Fn(usize) -> Scalar) -> Poly {
    Poly::new(code.domain(), (0..code.n).map(symbol))
}

pub(super) fn powers_of_zero(code: &Code, zeros: &Zeros, exponent: u64) -> Poly {
    let zero = zeros.power(exponent);
    word(code, |position| zero.pow(position))
}

/// The values of 1, x, x^2, ... at the points.
pub(super) fn powers_of_points(code: &Code, points: &[Scalar]) -> impl Iterator<Item = Poly> {
    let next = |row: &Poly| Some(word(code, |i| row.coefficient(i) * &points[i]));
    std::iter::successors(Some(word(code, |_| code.domain().one())), next)
}

fn dual_rows(code: &Code, points: &[Scalar]) -> Vec<Poly> {
    let weight = |point: &Scalar| {
        let others = points.iter().filter(|other| *other != point);
        let product = others.fold(code.domain().one(), |product, other| product * (point - other));
        product.inverse().expect("the points are distinct")
    };
    let weights: Vec<_> = points.iter().map(weight).collect();
    let rows = powers_of_points(code, points).take(code.checks());
    rows.map(|row| word(code, |i| row.coefficient(i) * &weights[i])).collect()
}

fn digit_rows(code: &Code, row: &Poly) -> Vec<Poly> {
    let columns: Vec<_> = (0..code.n).map(|i| code.field.expand(&row.coefficient(i))).collect();
    let digit = |i: usize, place| code.domain().integer(columns[i].coefficient(place).index());
    (0..code.field.degree()).map(|place| word(code, |i| digit(i, place))).collect()
}
