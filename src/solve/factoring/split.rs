//! Splits that can be seen in the terms of a polynomial.

use crate::algebra::{Poly, Scalar};
use crate::trace::factoring::{Power, Reason, Split};

/// The split of `whole` into pieces whose product is a constant multiple of it.
pub(super) fn split(
    whole: &Poly,
    reason: Reason,
    pieces: impl IntoIterator<Item = Power>,
) -> Split {
    let parts = Power::gathered(pieces);
    let divide = |unit: Scalar, part: &Power| {
        unit.divided_by(&part.factor.leading().pow(part.power)).expect("a part is not zero")
    };
    Split { unit: parts.iter().fold(whole.leading(), divide), whole: whole.clone(), reason, parts }
}

pub(super) fn power_of_x(f: &Poly) -> Option<Split> {
    let power = f.terms().next().map(|(lowest, _)| lowest).filter(|lowest| *lowest > 0)?;
    let rest = Poly::new(f.domain(), f.coefficients().skip(power));
    let pieces = [Power { factor: Poly::x(f.domain()), power }, Power::once(rest)];
    Some(split(f, Reason::PowerOfX, pieces))
}

pub(super) fn pth_power(f: &Poly) -> Option<Split> {
    let (p, q) = (f.domain().characteristic()?, f.domain().size()?);
    if !f.derivative().is_zero() {
        return None;
    }
    // In GF(q) the p-th root of c is c^(q/p).
    let roots = f.coefficients().step_by(p as usize).map(|c| c.pow(q / u128::from(p)));
    let root = Power { factor: Poly::new(f.domain(), roots), power: p as usize };
    Some(split(f, Reason::PthPower, [root]))
}
