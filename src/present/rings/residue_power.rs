//! Short cuts to a high power.

use dashu_int::IBig;

use super::calculation::nearest;
use crate::present::fields::{factorised, totient};
use crate::present::prelude::*;
use crate::trace::rings::{ByEuler, ByRemainders, Cycle, CycleEnd};

impl Cycle {
    pub(super) fn view(&self, page: &Page) -> View {
        let (Self { exponent, powers, value }, base, count) =
            (self, &self.powers[0], self.powers.len());
        let (end, whole) =
            (CycleEnd::of(powers).expect("the checker has seen it end"), power(base, exponent));
        let minus_one = (end == CycleEnd::MinusOne).then_some(-1);
        let row = |k: usize| {
            let factors = (nearest(page, &powers[k - 2]), nearest(page, base));
            let product = if k == 2 {
                power(&factors.1, 2)
            } else {
                times_in_full((Formula::from(&factors.0).as_factor(), &factors.1))
            };
            let unreduced =
                (page.is_modular() || page.ring.modulus.is_some()).then(|| &factors.0 * &factors.1);
            Some(
                equalities((
                    power(base, k),
                    product,
                    unreduced,
                    &powers[k - 1],
                    minus_one.filter(|_| k == count),
                ))
                .row(),
            )
        };
        if count == 1 {
            let sides = chain((whole, minus_one.map(|sign| power(sign, exponent)), value));
            return view!(
                page,
                "at-sight",
                base = minus_one.map(|sign| equation(base, sign)),
                sides
            );
        }
        let low = |k: IBig| if k.is_zero() { 1.into() } else { power(base, k) };
        let (turns, rest) = (&exponent.0 / count, &exponent.0 % IBig::from(count));
        let division = equation(exponent, sum((times_in_full((count, &turns)), &rest)));
        let ending = match end {
            CycleEnd::Zero => view!(page, "vanishes", result = equation(whole, value)),
            CycleEnd::One | CycleEnd::MinusOne => {
                let (regrouped, sign) = (
                    times((power(power(base, count), &turns), low(rest.clone()))),
                    minus_one.map(|sign| times((power(sign, turns), low(rest.clone())))),
                );
                view!(
                    page,
                    "regroup",
                    division,
                    result =
                        equalities((whole, regrouped, sign.unwrap_or(low(rest)), value)).display()
                )
            }
            CycleEnd::Repeats(from) => {
                let (period, least) =
                    (count - from, from + (&exponent.0 - from) % IBig::from(count - from));
                let exponents = (period > 1).then(|| congruence(exponent, &least, period));
                let again = equation(power(base, count), power(base, from));
                view!(
                    page,
                    "repeats",
                    again,
                    period,
                    exponents,
                    result = equalities((whole, power(base, least), value))
                )
            }
        };
        view!(page, "cycle", rows = aligned(page, (2..=count).map(row)), ending)
    }
}

impl ByEuler {
    pub(super) fn view(&self, page: &Page, n: u64) -> View {
        let (Self { exponent, rest, .. }, base) = (self, &self.rest.base);
        view!(
            page,
            "euler",
            coprime = equation(gcd(base.leading().index(), n), 1),
            factorised = factorised(n, &self.primes),
            totient = totient(n, &self.primes, self.totient),
            period = equation(power(base, self.totient), 1),
            exponents = congruence(exponent, &rest.exponent, self.totient),
            result = equation(
                power(base, exponent),
                if rest.exponent.0.is_zero() { 1.into() } else { power(base, &rest.exponent) }
            ),
            rest = (!rest.links.is_empty()).then(|| rest.view(page, false)),
        )
    }
}

impl ByRemainders {
    pub(super) fn view(&self, page: &Page, n: u64) -> View {
        let whole = power(&self.base, &self.exponent);
        let (mut known, mut moduli, mut combining) = (None, Vec::new(), Vec::new());
        let parts = paragraphs(self.parts.iter().map(|part| {
            let (inner, operation) = page.inside(part);
            let m = inner.ring.domain.size().expect("a part is finite") as u64;
            let value = self.value.leading().index() % m;
            moduli.push(m);
            known = Some(known.map_or((value, m), |(so_far, step): (u64, u64)| {
                let found = self.value.leading().index() % (step * m);
                let tried: Vec<_> = (so_far..=found).step_by(step as usize).collect();
                let first = congruence(found, value, m);
                combining.push(view!(page, "combine", so_far, step, tried = list(tried), first));
                (found, step * m)
            }));
            let base = Some(self.base.leading().index())
                .filter(|&base| base >= m)
                .map(|base| congruence(base, base % m, m));
            view!(&inner, "part", base, work = operation.view(&inner, false))
        }));
        let factorised = equation(n, dotted(moduli));
        view!(
            page,
            "remainders",
            factorised,
            parts,
            combining = sentences(combining),
            result = equation(whole, &self.value)
        )
    }
}
