//! Splitting over R and C, as far as square roots and cube roots go.

use dashu_ratio::RBig;

use super::identities::{
    Squares, completed_square, difference_of_squares, discriminant, quadratic_formula, two_squares,
};
use super::roots::roots;
use super::square_free::square_free;
use super::{Aim, degree, factorisation, rational};
use crate::algebra::{Domain, Letter, Poly, Radical, Ring, Scalar, budget, limits};
use crate::solve::rings::division;
use crate::trace::factoring::{Argument, Power, Reason, Split};

/// The highest degree at which a root is looked for among irrational coefficients.
const MOST_SPOTTED: usize = 8;

/// For a polynomial of degree 2 or more with a constant term. If it is rational, it is primitive.
pub(super) fn best(ring: &Ring, f: &Poly, aim: Aim) -> Argument {
    let found = match aim {
        Aim::AllFactors => split(ring, f, aim),
        // The verdict needs no factor, so it must not be lost to the search for one.
        Aim::OneFactor => {
            let (allowance, search) = (limits::SOLVING_WORK / 4, || split(ring, f, aim));
            let is_small = |c: Scalar| c.to_integer().is_some_and(|c| i16::try_from(c).is_ok());
            match degree(f) == 2 || degree(f) <= MOST_SPOTTED && f.coefficients().all(is_small) {
                true => budget::metered(allowance, search).ok().flatten(),
                false => budget::optional(allowance, search).flatten(),
            }
        }
    };
    match found {
        Some(split) => split.into(),
        None if ring.domain == Domain::Reals && degree(f) == 2 => {
            let discriminant = discriminant(f);
            let sign = discriminant.as_radical().and_then(Radical::sign);
            Argument::Discriminant {
                is_square: sign.is_some_and(|sign| sign.is_ge()),
                discriminant,
            }
        }
        None => Argument::FundamentalTheorem,
    }
}

/// Splits over Q where it can, then over R, and only then over C.
fn split(ring: &Ring, f: &Poly, aim: Aim) -> Option<Split> {
    let by = |squares| {
        two_squares(f, squares)
            .or_else(|| quadratic_formula(f, squares))
            .or_else(|| completed_square(f, squares))
    };
    let over_q = || match rational::best(ring, f, aim) {
        Argument::Reducible { split } => Some(*split),
        _ => None,
    };
    (f.is_rational() && degree(f) > 2)
        .then(over_q)
        .flatten()
        .or_else(|| by(Squares::Real))
        .or_else(|| ferrari(f))
        .or_else(|| (ring.domain == Domain::Complex).then(|| by(Squares::Complex))?)
        .or_else(|| (!f.has_nested_roots() && !f.is_rational()).then(|| square_free(ring, f))?)
        .or_else(|| spotted_root(ring, f))
        .or_else(|| two_cubes(f))
}

/// A root of f is one of its product with its conjugates, which can be factored over Q.
fn spotted_root(ring: &Ring, f: &Poly) -> Option<Split> {
    let multiple = (!f.is_rational() && (3..=MOST_SPOTTED).contains(&degree(f)))
        .then(|| f.rational_multiple())??;
    let over_q =
        factorisation(&ring.over(Domain::Rationals), &multiple.moved_to(Domain::Rationals)?)
            .ok()?;
    let low = over_q.factors.iter().filter(|part| degree(&part.factor) <= 4);
    let found = low.filter_map(|part| roots(ring, &part.factor.moved_to(ring.domain)?).ok());
    let candidates = found.flat_map(|found| found.roots).filter(|root| f.at(root).is_zero());
    let root = candidates.min_by_key(|root| (root.to_rational().is_none(), root.bits()))?;
    let division = division(ring, f, &Poly::linear(&root));
    let pieces = [&division.divisor, &division.quotient].map(|part| Power::once(part.clone()));
    Some(super::split::split(f, Reason::SpottedRoot { root, division }, pieces))
}

/// f = a³ + b³, where b is a constant and a is a power of x or is linear.
fn two_cubes(f: &Poly) -> Option<Split> {
    let (domain, n) = (f.domain(), Some(degree(f)).filter(|n| n.is_multiple_of(3))?);
    let cbrt = |c: &Scalar| domain.radical(c.as_radical()?.cbrt()?);
    let shift = f.coefficient(n - 1).divided_by(&(f.leading() * domain.integer(3)))?;
    let a = (Poly::monomial(domain.one(), n / 3) + Poly::from(shift)).scaled(&cbrt(&f.leading())?);
    let b =
        Poly::from(cbrt(&Some(f - a.pow(3u8)).filter(|rest| rest.degree() == Some(0))?.leading())?);
    let pieces = [&a + &b, &a * &a - &a * &b + &b * &b].map(Power::once);
    Some(super::split::split(f, Reason::SumOfCubes { a, b }, pieces))
}

/// Ferrari's method for a rational quartic x⁴ + ax³ + bx² + cx + d: for a root t of the resolvent,
/// it differs from (x² + ax/2 + t)² by a square.
fn ferrari(f: &Poly) -> Option<Split> {
    if degree(f) != 4 || !f.is_rational() {
        return None;
    }
    let (domain, monic) = (f.domain(), f.monic());
    let [d, c, b, a] = [0, 1, 2, 3].map(|degree| monic.coefficient(degree));
    let n = |n: i32| domain.integer(n);
    let constant = n(4) * &b * &d - &a * &a * &d - &c * &c;
    let resolvent = Poly::new(domain, [constant, n(2) * &a * &c - n(8) * &d, n(-4) * &b, n(8)]);
    let reals = Ring::polynomials(Domain::Reals, Letter::X);
    let resolvent = resolvent.moved_to(Domain::Rationals)?;
    let rational = roots(&reals.over(Domain::Rationals), &resolvent).ok()?.roots;
    // With a rational root the other two come from a quadratic, so this search ends.
    let all = roots(&reals, &resolvent.moved_to(Domain::Reals).filter(|_| !rational.is_empty())?);
    let all = all.map_or(Vec::new(), |found| found.roots);
    rational.into_iter().chain(all).find_map(|t| {
        let base = Poly::new(domain, [t.moved_to(domain)?, a.divided_by(&n(2))?, n(1)]);
        let excess = &base * &base - &monic;
        let u = Squares::Real.root(&excess.coefficient(2))?;
        let v = match u.is_zero() {
            true => Squares::Real.root(&excess.coefficient(0))?,
            false => excess.coefficient(1).divided_by(&(&u + &u))?,
        };
        let root = Poly::new(domain, [v, u]);
        (&root * &root == excess).then(|| difference_of_squares(f, base, root))
    })
}

/// A square root in the domain of `c`, if one can be written down.
pub(super) fn square_root(c: &Scalar) -> Option<Scalar> {
    let (domain, value) = (c.domain(), c.as_radical()?);
    let root = match c.rational_root(2) {
        Some(root) => root,
        None if value.is_real() => domain.radical(value.sqrt()?)?,
        None => domain.radical(complex_root(value)?)?,
    };
    (&root * &root == *c).then_some(root)
}

/// The root u + iv of a + ib has u² = (a + |a + ib|)/2 and v = b/2u.
fn complex_root(value: &Radical) -> Option<Radical> {
    let half = RBig::ONE / RBig::from(2);
    let conjugate = value.conjugate();
    let (a, ib) = ((value + &conjugate).scaled(&half), (value - &conjugate).scaled(&half));
    let u = (a + (value * conjugate).sqrt()?).scaled(&half).sqrt()?;
    Some((ib * u.inverse()?).scaled(&half) + u)
}
