//! Powers of an element.

use dashu_base::UnsignedAbs;
use dashu_int::IBig;

use crate::algebra::{Field, Scalar};
use crate::trace::fields::{Link, PowerChain, Powers};
use crate::verify::{Checked, Fault, Within, ensure, ensure_all};

pub(super) fn is_power(value: &Scalar, base: &Scalar, exponent: &IBig) -> bool {
    let raised = base.pow(exponent.unsigned_abs());
    if *exponent < IBig::ZERO { (raised * value).is_one() } else { raised == *value }
}

impl Powers {
    /// Afterwards the order of the base is the length of the table.
    pub(crate) fn check(&self, base: &Scalar) -> Checked {
        self.check_rows(base).within("power table")
    }

    fn check_rows(&self, base: &Scalar) -> Checked {
        ensure_all!("it has the wrong base", self.base == *base)?;
        ensure(self.powers.first().is_some_and(Scalar::is_one), "it does not start from 1")?;
        ensure(!self.powers[1..].iter().any(Scalar::is_one), "it runs on after 1 has come again")?;
        let unreduced = self.unreduced.in_ring(&base.domain().cover())?;
        ensure_all!("it needs a product for each row", unreduced.len() == self.powers.len())?;
        let (lifted, following) = (base.lifted(), self.powers.iter().cycle().skip(1));
        for (index, ((power, product), next)) in
            self.powers.iter().zip(unreduced).zip(following).enumerate()
        {
            ensure_all!(
                "the base does not take it to the next row",
                power * base == *next,
                power.lifted() * &lifted == *product
            )
            .within_nth("row", index)?;
        }
        Ok(())
    }
}

/// Checks the table, if there is one, that the power notation is read from.
pub(super) fn check_primitive_powers(table: Option<&Powers>, field: Field) -> Checked {
    table.map_or(Ok(()), |table| {
        table.check(&field.primitive())?;
        ensure_all!(
            "the table's base is not primitive",
            table.powers.len() as u64 == field.group_order()
        )
    })
}

impl PowerChain {
    /// Afterwards [`power`](Self::power) gives true powers of the base.
    pub(crate) fn check(&self, base: &Scalar) -> Checked {
        self.check_links(base).within("square and multiply")
    }

    fn check_links(&self, base: &Scalar) -> Checked {
        let first = Link { exponent: 1, from: 0, value: base.clone() };
        ensure_all!("it does not start from the element", self.links.first() == Some(&first))?;
        ensure(self.links.is_sorted_by(|a, b| a.exponent < b.exponent), "it is out of order")?;
        let unreduced =
            self.unreduced.as_ref().map(|over| over.in_ring(&base.domain().cover())).transpose()?;
        ensure(
            unreduced.is_none_or(|products| products.len() + 1 == self.links.len()),
            "it needs a product for each link after the first",
        )?;
        for (index, link) in self.links.iter().enumerate().skip(1) {
            let left = self.links[..index].get(link.from);
            let left = left.ok_or_else(|| Fault::new("a link comes from no earlier one"))?;
            let right = if link.exponent % 2 == 1 { &first } else { left };
            ensure_all!(
                "it does not follow from the earlier link",
                left.exponent.checked_add(right.exponent) == Some(link.exponent),
                &left.value * &right.value == link.value,
                unreduced.is_none_or(|products| {
                    products[index - 1] == left.value.lifted() * right.value.lifted()
                })
            )
            .within_nth("link", index)?;
        }
        Ok(())
    }
}
