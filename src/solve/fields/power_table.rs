//! The kind `power-table`, which is one table of powers.

use std::collections::BTreeMap;

use super::conjugate_product;
use super::powers::powers;
use crate::algebra::{Letter, Ring, integers};
use crate::problem::fields::PowerColumn;
use crate::problem::{Refusal, fields as given};
use crate::solve::Solve;
use crate::trace::Over;
use crate::trace::fields::PowerTable;

impl Solve for PowerTable {
    fn solve(given: &given::PowerTable) -> Result<Self, Refusal> {
        let (field, table) = (given.field, powers(&given.base));
        let (n, asks) = (table.powers.len() as u64, |column| given.columns.contains(&column));
        let orders =
            asks(PowerColumn::Order).then(|| (0..n).map(|k| n / integers::gcd(k, n)).collect());
        let polynomials = asks(PowerColumn::MinimalPolynomial).then(|| {
            let ring = Ring::polynomials(field.prime_field(), Letter::X);
            let minimal = |power| {
                conjugate_product(field, power, field.characteristic())
                    .polynomial
                    .moved_to(ring.domain)
            };
            Over::new(&ring, table.powers.iter().filter_map(minimal).collect())
        });
        let zech = asks(PowerColumn::Zech).then(|| {
            let logarithms: BTreeMap<_, _> = table.powers.iter().zip(0..).collect();
            table
                .powers
                .iter()
                .map(|power| logarithms.get(&(power + field.domain().one())).copied())
                .collect()
        });
        Ok(Self { table, orders, polynomials, zech })
    }
}
