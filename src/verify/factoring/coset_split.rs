//! The factors of x^n - 1 over a finite field, from the cyclotomic cosets.

use super::cyclotomic::check_cyclotomic;
use super::{ProvedProduct, degree, field_size};
use crate::algebra::{Poly, Ring, integers};
use crate::trace::factoring::CosetSplit;
use crate::verify::{Checked, Fault, Within, ensure, ensure_all};

impl CosetSplit {
    pub(super) fn check(&self, ring: &Ring, f: &Poly) -> Checked<ProvedProduct> {
        let (n, q) = (
            degree(f),
            field_size(ring)?.try_into().map_err(|_| Fault::new("the field is too large"))?,
        );
        ensure_all!("it is not x^n - 1", *f == Poly::monomial(ring.domain.one(), n) - ring.one())?;
        ensure(integers::gcd(q, n as u64) == 1, "the characteristic divides n")?;
        self.cosets.check(q, n as u64)?;
        check_cyclotomic(f, &self.factors)?;
        let (mut pieces, mut separations) =
            (ProvedProduct::default(), self.separations.iter().enumerate().peekable());
        for row in &self.factors {
            let size = self
                .of_order(row.order)
                .next()
                .ok_or_else(|| Fault::new("no root has this order"))?
                .len();
            let mut waiting = vec![&row.polynomial];
            while let Some(whole) = waiting.pop() {
                let Some((index, step)) = separations.next_if(|(_, step)| step.whole == *whole)
                else {
                    pieces.push(whole, degree(whole) == size);
                    continue;
                };
                ensure(step.coset < self.cosets.cosets.len(), "there is no such coset")?;
                let gcd = step
                    .common
                    .check(ring, whole, &self.separator(step.coset, &step.constant))
                    .within_nth("gcd", index)?;
                ensure_all!(
                    "it is not a proper split",
                    gcd * &step.cofactor == *whole,
                    !gcd.is_constant(),
                    !step.cofactor.is_constant()
                )?;
                waiting.extend([&step.cofactor, gcd]);
            }
        }
        ensure(separations.next().is_none(), "a gcd splits no factor").map(|()| pieces)
    }
}
