//! Tables of values, the sieve, and trial division.

use std::collections::BTreeSet;

use super::{Pieces, degree, field_size};
use crate::algebra::{Poly, Ring, Scalar, counting};
use crate::trace::factoring::{Sieve, TrialDivision, Value};
use crate::verify::{Checked, Fault, Within, ensure};

/// The rows are the values of f at the first few of `points`. Returns whether that is all of them.
pub(super) fn check_first_values(
    values: &[Value],
    f: &Poly,
    points: impl IntoIterator<Item = Scalar>,
) -> Checked<bool> {
    let mut points = points.into_iter();
    for (index, row) in values.iter().enumerate() {
        ensure(points.next().as_ref() == Some(&row.at), "it is not at the next candidate")
            .and_then(|()| ensure(f.at(&row.at) == row.value, "it is wrong"))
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

impl Sieve {
    /// Checks the sieves of the degrees 2, 3, ...
    pub(super) fn check_all(sieves: &[Self], ring: &Ring) -> Checked {
        let check = |(index, sieve): (usize, &Self)| sieve.check(ring, index + 2, &sieves[..index]);
        sieves.iter().enumerate().try_for_each(check)
    }

    /// No irreducible can be crossed out, so if Gauss's formula counts the rest, they are irreducible.
    pub(super) fn check(&self, ring: &Ring, size: usize, lower: &[Self]) -> Checked {
        self.check_lists(ring, size, lower).within(format_args!("sieve of degree {size}"))
    }

    fn check_lists(&self, ring: &Ring, size: usize, lower: &[Self]) -> Checked {
        let q = field_size(ring)?;
        ensure(self.degree == size, "it is for another degree")?;
        ensure(
            counting::irreducibles(q, size) == Some(self.irreducibles.len()),
            "it does not leave as many polynomials as there are irreducibles",
        )?;
        let lists: [Vec<&Poly>; 3] = [
            self.with_root.iter().map(|row| &row.polynomial).collect(),
            self.products.iter().map(|row| &row.polynomial).collect(),
            self.irreducibles.iter().collect(),
        ];
        let is_candidate =
            |g: &&Poly| degree(g) == size && g.is_monic() && !g.coefficient(0).is_zero();
        let distinct: BTreeSet<_> = lists.iter().flatten().copied().filter(is_candidate).collect();
        ensure(
            distinct.len() as u128 == (q - 1) * q.pow(size as u32 - 1)
                && distinct.len() == lists.iter().map(Vec::len).sum::<usize>()
                && lists.iter().all(|list| list.is_sorted()),
            "it must list each candidate once, in order",
        )?;
        let first_root = |g: &Poly| ring.domain.elements().find(|a| g.at(a).is_zero());
        for row in &self.with_root {
            ensure(first_root(&row.polynomial).as_ref() == Some(&row.root), "a root is wrong")?;
        }
        for row in &self.products {
            let listed = |sieve: &Self| {
                2 * sieve.degree <= size && sieve.irreducibles.binary_search(&row.factor).is_ok()
            };
            let holds = lower.iter().any(listed) && &row.factor * &row.cofactor == row.polynomial;
            ensure(holds && first_root(&row.polynomial).is_none(), "a product is wrong")?;
        }
        Ok(())
    }
}

impl TrialDivision {
    /// It may stop after an exact division. What is left is then not proved irreducible.
    pub(super) fn check(&self, ring: &Ring, f: &Poly) -> Checked<Pieces> {
        let (q, by_values) = (field_size(ring)?, degree(f) >= 4);
        check_no_root(&self.values, f, ring.domain.elements().take_while(|_| by_values))?;
        Sieve::check_all(&self.sieves, ring)?;
        let linears = (q..2 * q).take_while(|_| !by_values).map(|i| Poly::numbered(ring.domain, i));
        let sieved = self.sieves.iter().flat_map(|sieve| sieve.irreducibles.iter().cloned());
        let mut divisors = linears.chain(sieved).peekable();
        let (mut rest, mut pieces) = (f, Pieces::default());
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
        ensure(degree(&last.divisor) == self.sieves.len() + 1, "a sieve is not used")?;
        let untried = divisors.peek().map_or(self.sieves.len() + 2, degree);
        let complete = 2 * untried > degree(rest);
        ensure(complete || last.remainder.is_zero(), "a trial divisor is missing")?;
        pieces.push(rest, complete);
        Ok(pieces)
    }
}
