//! Equating the coefficients of a quartic with those of (rx² + ax + b)(sx² + cx + d).

use dashu_int::IBig;

use super::integers_of;
use crate::algebra::divisors::{divides, divisors, exact_root};
use crate::algebra::{Poly, limits};
use crate::notation::Int;
use crate::trace::factoring::Case;
use crate::verify::{Checked, Fault, Within, ensure, ensure_all, ensure_items};

/// Returns the two quadratics if the last case gives them. If it does not, no case is missing.
pub(super) fn check_cases(f: &Poly, cases: &[Case]) -> Checked<Option<[Poly; 2]>> {
    let [constant, _, _, _, leading] = &integers_of(f)?[..] else {
        return Err(Fault::new("it is not a quartic"));
    };
    let outer = divisors(leading, limits::LISTING).zip(divisors(constant, limits::LISTING));
    let (leadings, constants) = outer.filter(|_| *leading > IBig::ZERO).ok_or(Fault::PastLimit)?;
    let signed = || constants.iter().flat_map(|b| [b.clone(), -b]);
    let mut expected = (leadings.iter().flat_map(|r| signed().map(move |b| (r, b))))
        .map(|(r, b)| ((r.clone(), b.clone()), (leading / r, constant / b)))
        .filter(|(first, second)| first <= second);
    let mut found = None;
    for (index, case) in cases.iter().enumerate() {
        let ([r, s], [b, d]) = (case.leading.clone(), case.constants.clone());
        let next = found.is_none() && expected.next() == Some(((r.0, b.0), (s.0, d.0)));
        found = ensure(next, "it is not the next case")
            .and_then(|()| case.check(f))
            .within_nth("case", index)?;
    }
    ensure(found.is_some() || expected.next().is_none(), "a case is missing")?;
    Ok(found)
}

impl Case {
    fn check(&self, f: &Poly) -> Checked<Option<[Poly; 2]>> {
        let ([r, s], [b, d]) =
            (self.leading.clone().map(|n| n.0), self.constants.clone().map(|n| n.0));
        let [square, cube] =
            [2, 3].map(|degree| f.coefficient(degree).to_integer().unwrap_or_default());
        let product = &self.product.0;
        ensure_all!("the product of a and c is wrong", &r * &d + &s * &b + product == square)?;
        let mut found = None;
        for row in &self.solutions {
            let [a, c] = row.middle.clone().map(|n| n.0);
            let pair = [[b.clone(), a, r.clone()], [d.clone(), c, s.clone()]]
                .map(|coefficients| Poly::from_integers(f.domain(), coefficients));
            let quartic = &pair[0] * &pair[1];
            ensure_all!(
                "a solution does not fit the coefficients",
                (&quartic - f).len() <= 2,
                quartic.coefficient(1) == f.domain().integer(row.linear.0.clone())
            )?;
            found = found.or((quartic == *f).then_some(pair));
        }
        // Eliminating c leaves sa² - (coefficient of x³)a + r * product = 0.
        let roots = exact_root(&(&cube * &cube - 4 * &r * &s * product), 2);
        let mut doubled: Vec<IBig> =
            roots.iter().flat_map(|root| [&cube - root, &cube + root]).collect();
        doubled.dedup();
        doubled.retain(|twice_sa| {
            divides(&(2 * &s), twice_sa) && divides(&(2 * &r), &(2 * &cube - twice_sa))
        });
        let listed = self.solutions.iter().map(|row| 2 * &s * &row.middle[0].0);
        ensure_items(listed.map(Int), doubled.into_iter().map(Int), "a solution is missing")?;
        Ok(found)
    }
}
