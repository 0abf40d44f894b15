//! A complete factorisation.

use std::collections::{BTreeMap, BTreeSet};

use super::split::product_of;
use super::{degree, moved};
use crate::algebra::{Poly, Ring};
use crate::trace::factoring::{Decomposition, Factorisation, IrreducibleFactor, Power};
use crate::verify::{Checked, Fault, Within, ensure, ensure_all, ensure_items};

impl Factorisation {
    /// After this, `unit` and `factors` can be trusted.
    pub(crate) fn check(&self, ring: &Ring, f: &Poly) -> Checked {
        self.check_factors(ring, f).within("factorisation")
    }

    fn check_factors(&self, ring: &Ring, f: &Poly) -> Checked {
        ensure_all!("it is about the wrong polynomial", self.f == *f, !f.is_zero())?;
        let field = Self::working_ring(ring);
        ensure(field.domain.is_field(), "factorisation is not unique in this ring")?;
        let working = self.working.in_ring(&field)?;
        working.check(&field, &moved(f, field.domain)?)?;
        let mut proved = Vec::new();
        for piece in &working.pieces {
            proved.push(Power {
                factor: moved(&piece.factor, ring.domain)?.monic(),
                power: piece.power,
            });
        }
        proved.sort_by(|a, b| a.factor.cmp(&b.factor));
        ensure_all!("the factors are not the irreducible pieces", self.factors == proved)?;
        let factors = || self.factors.iter().map(|part| &part.factor);
        let is_repeated = |g: &Poly| factors().any(|other| other != g && other.has_value_of(g));
        ensure(
            !factors().filter(|g| g.has_nested_roots()).any(is_repeated),
            "two of the factors are equal",
        )?;
        ensure(
            product_of(&self.factors, f).is_some_and(|product| product.scaled(&self.unit) == *f),
            "the unit and the factors do not multiply to the polynomial",
        )
    }
}

impl Decomposition {
    fn check(&self, ring: &Ring, f: &Poly) -> Checked {
        ensure_all!(
            "constant * start is not the polynomial",
            self.start == f.normalised(),
            self.start.scaled(&self.constant) == *f
        )?;
        let mut left = BTreeMap::from_iter((!f.is_constant()).then_some((&self.start, 1)));
        let mut proved = BTreeSet::new();
        for (index, split) in self.splits.iter().enumerate() {
            let power = left
                .remove(&split.whole)
                .ok_or_else(|| Fault::new("it does not start from an earlier result"));
            let power = power.within_nth("split", index)?;
            proved.extend(split.check(ring, &split.whole).within_nth("split", index)?);
            for part in &split.parts {
                *left.entry(&part.factor).or_default() += power * part.power;
            }
        }
        let pieces = self.pieces.iter().map(|piece| (&piece.factor, piece.power));
        ensure_items(pieces, left, "the pieces are not what the splits leave")?;
        for (index, piece) in self.pieces.iter().enumerate() {
            piece.check(ring, proved.contains(&piece.factor)).within_nth("piece", index)?;
        }
        Ok(())
    }
}

impl IrreducibleFactor {
    fn check(&self, ring: &Ring, proved: bool) -> Checked {
        let irreducible = match &self.proof {
            Some(proof) => proof.check(ring, &self.factor).map(|()| proof.is_irreducible())?,
            None => proved || degree(&self.factor) == 1,
        };
        ensure(irreducible, "it is not proved irreducible")
    }
}
