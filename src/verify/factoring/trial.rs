//! Tables of values, the sieve, and trial division.

use super::{ProvedProduct, degree, field_size};
use crate::algebra::{Poly, Ring, Scalar};
use crate::trace::factoring::{Sieve, TrialDivision, Value};
use crate::verify::{Checked, Fault, Within, ensure, ensure_all};

/// The rows are the values of f at the first few of `points`. Returns whether that is all of them.
pub(super) fn check_first_values(
    values: &[Value],
    f: &Poly,
    points: impl IntoIterator<Item = Scalar>,
) -> Checked<bool> {
    let mut points = points.into_iter();
    for (index, row) in values.iter().enumerate() {
        ensure_all!("it is not at the next candidate", points.next().as_ref() == Some(&row.at))
            .and_then(|()| ensure_all!("it is wrong", f.at(&row.at) == row.value))
            .within_nth("value", index)?;
    }
    Ok(points.next().is_none())
}

pub(super) fn check_values(
    values: &[Value],
    f: &Poly,
    points: impl IntoIterator<Item = Scalar>,
) -> Checked {
    ensure(check_first_values(values, f, points)?, "a candidate root is not tried")
}

pub(super) fn check_no_root(
    values: &[Value],
    f: &Poly,
    points: impl IntoIterator<Item = Scalar>,
) -> Checked {
    check_values(values, f, points)?;
    ensure(Value::roots(values).next().is_none(), "there is a root")
}

impl TrialDivision {
    /// It may stop after an exact division. What is left is then not proved irreducible.
    pub(super) fn check(&self, ring: &Ring, f: &Poly) -> Checked<ProvedProduct> {
        let (q, by_values) = (field_size(ring)?, !self.values.is_empty());
        check_no_root(&self.values, f, ring.domain.elements().take_while(|_| by_values))?;
        Sieve::check_all(&self.sieves, ring)?;
        let linears = (q..2 * q).take_while(|_| !by_values).map(|i| Poly::numbered(ring.domain, i));
        let sieved = self.sieves.iter().flat_map(|sieve| sieve.irreducibles.iter().cloned());
        let mut divisors = linears.chain(sieved).peekable();
        let (mut rest, mut pieces) = (f, ProvedProduct::default());
        for (index, division) in self.divisions.iter().enumerate() {
            let divisor = divisors.peek().filter(|divisor| 2 * degree(divisor) <= degree(rest));
            let divisor = divisor.ok_or_else(|| Fault::new("there are too many divisions"))?;
            division.check(ring, rest, divisor).within_nth("division", index)?;
            if division.remainder.is_zero() {
                pieces.push(divisor, true);
                rest = &division.quotient;
            } else {
                divisors.next();
            }
        }
        let last = self.divisions.last().ok_or_else(|| Fault::new("nothing is divided"))?;
        ensure_all!("a sieve is not used", degree(&last.divisor) == self.sieves.len() + 1)?;
        let untried = divisors.peek().map_or(self.sieves.len() + 2, degree);
        let complete = 2 * untried > degree(rest);
        ensure(complete || last.remainder.is_zero(), "a trial divisor is missing")?;
        pieces.push(rest, complete);
        Ok(pieces)
    }
}
