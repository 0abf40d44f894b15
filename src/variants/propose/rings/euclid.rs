//! A pair on which Euclid's algorithm runs as it did on the original.

use dashu_int::{IBig, UBig};

use crate::algebra::{Domain, Poly, Ring};
use crate::trace::rings::Euclid;
use crate::variants::dice::Dice;
use crate::variants::propose::numbers::quadratic_like;

/// The new f and g. Small quotients can give integers so much smaller that the exercise is easier.
pub(in crate::variants::propose) fn pair_like(
    ring: &Ring,
    euclid: &Euclid,
    dice: &mut Dice,
) -> (Poly, Poly) {
    if ring.is_gaussian() {
        let common =
            if euclid.gcd.is_one() { ring.one() } else { quadratic_like(&euclid.gcd, dice) };
        let mut multiple = |of: &Poly| {
            let cofactor =
                (!of.is_zero()).then(|| ring.quadratic_quotient(of, &euclid.gcd)).flatten();
            cofactor.map_or(ring.zero(), |cofactor| {
                ring.multiply(&quadratic_like(&cofactor, dice), &common)
            })
        };
        return (multiple(&euclid.f), multiple(&euclid.g));
    }
    let model = std::cmp::max_by(&euclid.f, &euclid.g, |a, b| ring.compare_sizes(a, b));
    let is_large = |(f, g): &(Poly, Poly)| {
        let reaches = |new: &Poly| ring.compare_sizes(&(new + new), model).is_ge();
        !ring.is_integers() || reaches(f) || reaches(g)
    };
    let large = dice.suiting(|dice| planted(ring, euclid, dice), is_large);
    large.unwrap_or_else(|| planted(ring, euclid, dice))
}

/// A pair that is built backwards from the last remainder.
fn planted(ring: &Ring, euclid: &Euclid, dice: &mut Dice) -> (Poly, Poly) {
    // Over Q, fractions in the quotients would put fractions into a planted pair.
    let whole =
        |poly: &Poly| ring.domain != Domain::Rationals || poly.moved_to(Domain::Integers).is_some();
    if euclid.rounds.is_empty()
        || !euclid.rounds.iter().all(|round| whole(&round.division.quotient)) && !dice.one_in(3)
    {
        return with_common_factor(ring, euclid, dice);
    }
    let ends_in_unit = euclid.rounds.len() == euclid.rounds_with_remainder().len();
    let mut later = if ends_in_unit { dice.like(&euclid.last) } else { ring.zero() };
    let mut earlier = dice.like(&euclid.rounds[euclid.rounds.len() - 1].division.divisor);
    for round in euclid.rounds.iter().rev() {
        let remainder = round
            .rescaled
            .as_ref()
            .map_or(later.clone(), |rescaled| &later * dice.like(&rescaled.unit.clone().into()));
        let dividend = quotient_like(ring, &round.division.quotient, dice) * &earlier + remainder;
        (earlier, later) = (dividend, earlier);
    }
    let (f, g) = if euclid.swapped { (later, earlier) } else { (earlier, later) };
    (led_like(ring, f, &euclid.f), led_like(ring, g, &euclid.g))
}

fn with_common_factor(ring: &Ring, euclid: &Euclid, dice: &mut Dice) -> (Poly, Poly) {
    let model =
        if ring.domain == Domain::Rationals { primitive(&euclid.gcd) } else { euclid.gcd.clone() };
    let common = if model.is_one() { model.clone() } else { dice.like(&model) };
    let mut multiple = |of: &Poly| {
        of.exact_quotient(&model).map_or(of.clone(), |cofactor| dice.like(&cofactor) * &common)
    };
    (multiple(&euclid.f), multiple(&euclid.g))
}

fn primitive(poly: &Poly) -> Poly {
    poly.content().inverse().map_or(poly.clone(), |inverse| poly.scaled(&inverse))
}

fn quotient_like(ring: &Ring, model: &Poly, dice: &mut Dice) -> Poly {
    match model.leading().to_integer().filter(|n| ring.is_integers() && *n < IBig::from(10)) {
        // Small quotients are mostly ones, as they are in a random pair, or the numbers would grow.
        Some(_) if dice.one_in(2) => ring.one(),
        Some(n) if dice.one_in(2) => ring.domain.integer(n).into(),
        Some(_) => ring.domain.integer(dice.between(&UBig::ONE, &4u8.into())).into(),
        None if ring.domain == Domain::Rationals => dice.like(&primitive(model)),
        None => dice.like(model),
    }
}

/// Negative or monic if the model is.
fn led_like(ring: &Ring, poly: Poly, model: &Poly) -> Poly {
    match () {
        () if ring.is_integers() => poly * ring.unit_part(model),
        () if model.is_monic() => poly.monic(),
        () => poly,
    }
}
