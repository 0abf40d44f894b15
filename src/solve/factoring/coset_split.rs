//! x^q - x by Fermat's little theorem, and x^n - 1 by its cyclotomic cosets.

use super::common_factor::common_factor;
use super::cyclotomic::cyclotomic_factors;
use super::split::split;
use super::{degree, quotient};
use crate::algebra::{Poly, Ring, integers};
use crate::problem::Theorem;
use crate::solve::choice::allows;
use crate::solve::fields::cosets;
use crate::trace::factoring::{CosetGcd, CosetSplit, Power, Reason, Split};

/// Below this degree roots do as well, and above it the gcds are no work for a person.
const DEGREES: std::ops::RangeInclusive<usize> = 5..=127;
const MOST_ELEMENTS: u128 = 128;

/// x^q - x, or x^(q - 1) - 1.
pub(super) fn fermat(f: &Poly) -> Option<Split> {
    let (domain, q) = (f.domain(), f.domain().size().filter(|&q| q <= MOST_ELEMENTS)? as usize);
    let lowest = f.lowest_degree();
    let expected = (Poly::monomial(domain.one(), q - 1) - Poly::one(domain)).shifted(lowest);
    (lowest < 2 && degree(f) > 2 && *f == expected && allows(Theorem::FERMAT)).then(|| {
        let roots = domain.elements().skip(1 - lowest);
        split(f, Reason::EveryRoot, roots.map(|root| Power::once(Poly::linear(&root))))
    })
}

pub(super) fn by_cosets(ring: &Ring, f: &Poly) -> Option<Split> {
    let (domain, n, q) =
        (f.domain(), degree(f), f.domain().size().filter(|&q| q <= MOST_ELEMENTS)? as u64);
    let is_known = allows(Theorem::COSETS) && allows(Theorem::CYCLOTOMIC);
    let fits = DEGREES.contains(&n) && !n.is_power_of_two() && integers::gcd(q, n as u64) == 1;
    if !is_known || !fits || *f != Poly::monomial(domain.one(), n) - Poly::one(domain) {
        return None;
    }
    let mut work = CosetSplit {
        cosets: cosets(q, n as u64),
        factors: cyclotomic_factors(f),
        separations: Vec::new(),
    };
    let mut pieces = Vec::new();
    for row in work.factors.clone() {
        let size = work.of_order(row.order).next().expect("each divisor of n is an order").len();
        let mut waiting = vec![row.polynomial];
        while let Some(whole) = waiting.pop() {
            if size == 1 || degree(&whole) == size {
                pieces.push(Power::once(whole));
                continue;
            }
            let trials = (1..work.cosets.cosets.len())
                .flat_map(|coset| domain.elements().map(move |constant| (coset, constant)));
            let mut gcds = trials.map(|(coset, constant)| {
                (common_factor(ring, &whole, &work.separator(coset, &constant)), coset, constant)
            });
            let found =
                gcds.find(|(common, ..)| (1..degree(&whole)).contains(&degree(&common.gcd)));
            let (common, coset, constant) =
                found.expect("the sums over the cosets tell any two factors apart");
            let cofactor = quotient(&whole, &common.gcd);
            waiting.extend([cofactor.clone(), common.gcd.clone()]);
            work.separations.push(CosetGcd { whole, coset, constant, common, cofactor });
        }
    }
    Some(split(f, Reason::CosetSplit(work), pieces))
}
