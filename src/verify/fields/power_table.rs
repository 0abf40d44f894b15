//! The kind `power-table`, which is one table of powers.

use std::iter::successors;

use crate::algebra::{Letter, Poly, Ring, Scalar};
use crate::problem::fields::{self as given, PowerColumn};
use crate::trace::fields::PowerTable;
use crate::verify::codes::paired;
use crate::verify::{Check, Checked, ensure, ensure_items};

impl Check for PowerTable {
    fn proves(&self, given: &given::PowerTable) -> Checked {
        self.table.check(&given.base)?;
        let (field, powers) = (given.field, &self.table.powers);
        let asks = |column| given.columns.contains(&column).then_some(());
        if let Some((orders, ())) = paired(&self.orders, asks(PowerColumn::Order), "orders")? {
            ensure_items(
                orders.iter().copied(),
                powers.iter().map(|power| field.order(power)),
                "an order is wrong",
            )?;
        }
        if let Some((all, ())) =
            paired(&self.polynomials, asks(PowerColumn::MinimalPolynomial), "polynomials")?
        {
            let all = all.in_ring(&Ring::polynomials(field.prime_field(), Letter::X))?;
            let is_minimal = |(f, power): (&Poly, &Scalar)| {
                let conjugates = successors(Some(power.clone()), |c| {
                    Some(c.pow(field.characteristic())).filter(|next| next != power)
                });
                let vanishes = f.moved_to(field.domain()).is_some_and(|f| f.at(power).is_zero());
                f.is_monic() && vanishes && f.degree() == Some(conjugates.count())
            };
            ensure(
                all.len() == powers.len() && all.iter().zip(powers).all(is_minimal),
                "a minimal polynomial is wrong",
            )?;
        }
        if let Some((zech, ())) = paired(&self.zech, asks(PowerColumn::Zech), "Zech logarithms")? {
            let sums = zech.iter().map(|z| {
                z.map_or(Some(field.domain().zero()), |z| powers.get(z as usize).cloned())
            });
            ensure_items(
                sums,
                powers.iter().map(|power| Some(power + field.domain().one())),
                "a Zech logarithm is wrong",
            )?;
        }
        Ok(())
    }
}
