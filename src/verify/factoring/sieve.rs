//! The sieve that finds the monic irreducibles of one degree.

use std::collections::BTreeSet;

use super::{degree, field_size};
use crate::algebra::{Poly, Ring, counting};
use crate::trace::factoring::Sieve;
use crate::verify::{Checked, Within, ensure_all};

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
        ensure_all!("it is for another degree", self.degree == size)?;
        ensure_all!(
            "it does not leave as many polynomials as there are irreducibles",
            counting::irreducibles(q, size) == Some(self.irreducibles.len())
        )?;
        let lists: [Vec<&Poly>; 3] = [
            self.with_root.iter().map(|row| &row.polynomial).collect(),
            self.products.iter().map(|row| &row.polynomial).collect(),
            self.irreducibles.iter().collect(),
        ];
        let is_candidate =
            |g: &&Poly| degree(g) == size && g.is_monic() && !g.coefficient(0).is_zero();
        let distinct: BTreeSet<_> = lists.iter().flatten().copied().filter(is_candidate).collect();
        ensure_all!(
            "it must list each candidate once, in order",
            distinct.len() as u128 == (q - 1) * q.pow(size as u32 - 1),
            distinct.len() == lists.iter().map(Vec::len).sum::<usize>(),
            lists.iter().all(|list| list.is_sorted())
        )?;
        let first_root = |g: &Poly| ring.domain.elements().find(|a| g.at(a).is_zero());
        for row in &self.with_root {
            ensure_all!(
                "a root is wrong",
                first_root(&row.polynomial).as_ref() == Some(&row.root)
            )?;
        }
        for row in &self.products {
            let listed = |sieve: &Self| {
                2 * sieve.degree <= size && sieve.irreducibles.binary_search(&row.factor).is_ok()
            };
            ensure_all!(
                "a product is wrong",
                lower.iter().any(listed),
                &row.factor * &row.cofactor == row.polynomial,
                first_root(&row.polynomial).is_none()
            )?;
        }
        Ok(())
    }
}
