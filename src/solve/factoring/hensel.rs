//! Hensel lifting of the factors modulo a prime.

use dashu_base::{SquareRoot, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::{degree, integers_of};
use crate::algebra::{Domain, Poly, budget};
use crate::notation::Int;
use crate::trace::factoring::{Lifting, Pattern};

/// For a pattern with no repeated factor.
pub(super) fn lifting(f: &Poly, pattern: Pattern) -> Lifting {
    let squares: UBig = integers_of(f).iter().map(|c| c.unsigned_abs().sqr()).sum();
    let norm = (squares - 1u8).sqrt() + 1u8;
    let bound = &norm << (degree(f) - 1);
    let (prime, mut modulus, mut exponent) = (pattern.prime, UBig::ONE, 0);
    while modulus <= &bound * 2u8 {
        budget::spend(50 + exponent as u64);
        (modulus, exponent) = (modulus * prime, exponent + 1);
    }
    let factors = &pattern.factorisation.parts().1.factors;
    let lifts =
        |exponent| factors.iter().map(|part| lift(f, &part.factor, prime, exponent)).collect();
    let is_small = f.len() <= 9 && exponent <= 12;
    let stages = if is_small { (2..exponent).map(lifts).collect() } else { Vec::new() };
    let lifted = lifts(exponent);
    let [norm, bound, modulus] = [norm, bound, modulus].map(|n| Int(IBig::from(n)));
    Lifting {
        prime,
        factorisation: pattern.factorisation,
        norm,
        bound,
        exponent,
        modulus,
        lifted,
        stages,
    }
}

/// Newton's iteration, which doubles the exponent. If f = gh + e, then g gains e/h modulo g.
fn lift(f: &Poly, factor: &Poly, prime: u64, exponent: usize) -> Poly {
    let moved = |poly: &Poly, domain| poly.moved_to(domain).expect("the coefficients are integers");
    let divided = |g: &Poly| moved(f, g.domain()).div_rem(g).expect("a factor is monic");
    let mut g = factor.clone();
    let mut inverse = divided(&g).0.inverse_modulo(&g).expect("no factor is repeated");
    let mut reached = 1;
    while reached < exponent {
        reached = exponent.min(2 * reached);
        let domain = Domain::modular(UBig::from(prime).pow(reached));
        (g, inverse) = (moved(&g, domain), moved(&inverse, domain));
        g = &g + (divided(&g).1 * &inverse).modulo(&g);
        if reached < exponent {
            let error = Poly::one(domain) - (divided(&g).0.modulo(&g) * &inverse).modulo(&g);
            inverse = &inverse + (&inverse * error).modulo(&g);
        }
    }
    g.balanced(f.domain())
}
