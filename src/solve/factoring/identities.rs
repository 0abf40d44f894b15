//! The identities that a person would spot: squares, cubes, and quadratics in a power of x.

use super::degree;
use super::radicals::square_root;
use super::split::split;
use crate::algebra::{Poly, Scalar};
use crate::trace::factoring::{Power, Quadratic, Reason, Split};

/// In a larger finite field no square root is looked for.
const MOST_RESIDUES: usize = 128;

/// Which square roots may be taken.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Squares {
    /// Those in a finite field of odd size.
    Residues,
    Rational,
    Real,
    Complex,
}

impl Squares {
    pub(super) fn root(self, c: &Scalar) -> Option<Scalar> {
        match self {
            Self::Residues => c.domain().elements().take(MOST_RESIDUES).find(|a| a * a == *c),
            Self::Rational => c.rational_root(2),
            Self::Real => square_root(c).filter(|a| a.as_radical().is_some_and(|a| a.is_real())),
            Self::Complex => square_root(c),
        }
    }
}

pub(super) fn discriminant(quadratic: &Poly) -> Scalar {
    let [c, b, a] = [0, 1, 2].map(|degree| quadratic.coefficient(degree));
    &b * &b - quadratic.domain().integer(4) * a * c
}

/// The polynomial g of the given degree with f(x) = g(x^k), and k.
fn in_power(f: &Poly, size: usize) -> Option<(Poly, usize)> {
    let k = degree(f) / size;
    let fits = k * size == degree(f) && f.terms().all(|(degree, _)| degree % k == 0);
    fits.then(|| (Poly::new(f.domain(), f.coefficients().step_by(k)), k))
}

/// For f = c(a² - b²), where a and b come from the monic form of f.
pub(super) fn difference_of_squares(f: &Poly, a: Poly, b: Poly) -> Split {
    let rational = f.is_rational().then(|| f.leading().rational_root(2)).flatten();
    let (multiple, a, b) = match rational {
        Some(root) => (f.domain().one(), a.scaled(&root), b.scaled(&root)),
        None => (f.leading(), a, b),
    };
    let pieces = [&a - &b, &a + &b].map(Power::once);
    split(f, Reason::DifferenceOfSquares { multiple, a, b }, pieces)
}

/// y² - c, where y is a power of x.
pub(super) fn two_squares(f: &Poly, squares: Squares) -> Option<Split> {
    let (g, k) = in_power(f, 2).filter(|(g, _)| g.coefficient(1).is_zero())?;
    let root = squares.root(&-g.monic().coefficient(0))?;
    Some(difference_of_squares(f, Poly::monomial(f.domain().one(), k), root.into()))
}

/// y⁴ + by² + s² = (y² + s)² - (2s - b)y², where y is a power of x.
pub(super) fn completed_square(f: &Poly, squares: Squares) -> Option<Split> {
    let (g, k) = in_power(f, 2).filter(|(_, k)| k % 2 == 0)?;
    let (g, domain) = (g.monic(), f.domain());
    let root = squares.root(&g.coefficient(0))?;
    [root.clone(), -root].into_iter().find_map(|s| {
        let b = squares.root(&(&s + &s - g.coefficient(1))).filter(|b| !b.is_zero())?;
        let a = Poly::monomial(domain.one(), k) + Poly::from(s);
        Some(difference_of_squares(f, a, Poly::monomial(b, k / 2)))
    })
}

/// For rational coefficients.
pub(super) fn sum_of_cubes(f: &Poly) -> Option<Split> {
    let (g, k) = in_power(f, 3).filter(|(g, _)| g.terms().count() == 2)?;
    let a = Poly::monomial(g.leading().rational_root(3)?, k);
    let b = Poly::from(g.coefficient(0).rational_root(3)?);
    let pieces = [&a + &b, &a * &a - &a * &b + &b * &b].map(Power::once);
    Some(split(f, Reason::SumOfCubes { a, b }, pieces))
}

pub(super) fn quadratic_formula(f: &Poly, squares: Squares) -> Option<Split> {
    let (quadratic, power) = in_power(f, 2)?;
    let discriminant = discriminant(&quadratic);
    let square_root = squares.root(&discriminant)?;
    let half = (quadratic.leading() + quadratic.leading()).inverse()?;
    let solutions =
        [square_root.clone(), -&square_root].map(|root| (root - quadratic.coefficient(1)) * &half);
    let y = Poly::monomial(f.domain().one(), power);
    let pieces = solutions.clone().map(|solution| Power::once(&y - Poly::from(solution)));
    let formula = Quadratic { power, quadratic, discriminant, square_root, solutions };
    Some(split(f, Reason::QuadraticFormula(formula), pieces))
}

/// Terms that fall into equal groups, from the bottom up, each a multiple of the first by one term.
pub(super) fn grouping(f: &Poly) -> Option<Split> {
    const MOST_TERMS: usize = 9;
    let terms: Vec<_> = f.terms().take(MOST_TERMS + 1).collect();
    let count = Some(terms.len()).filter(|&count| count <= MOST_TERMS)?;
    (2..=count / 2).filter(|size| count % size == 0).find_map(|size| {
        let common = Poly::zero(f.domain()).plus_terms(&terms[..size]).normalised();
        let multipliers = f.exact_quotient(&common).filter(|rest| rest.weight() * size == count)?;
        let pieces = [&multipliers, &common].map(|part| Power::once(part.clone()));
        Some(split(f, Reason::Grouping { common, multipliers }, pieces))
    })
}
