//! Arguments about a polynomial with integer coefficients.

use dashu_base::BitTest;
use serde::{Deserialize, Serialize};

use super::{Factorisation, Irreducibility, Product, Value};
use crate::algebra::{Domain, Poly, Scalar, budget, integers};
use crate::notation::Int;
use crate::trace::Over;

/// What the rational root theorem leaves: the positive divisors of the two outer coefficients.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Candidates {
    pub(crate) numerators: Vec<Int>,
    pub(crate) denominators: Vec<Int>,
}

impl Candidates {
    /// Each fraction in lowest terms and then its negative, the integers first.
    pub(crate) fn points(&self, domain: Domain) -> impl Iterator<Item = Scalar> {
        let pairs =
            self.denominators.iter().flat_map(|b| self.numerators.iter().map(move |a| (a, b)));
        pairs
            .inspect(|(a, b)| budget::spend(50 + (a.0.bit_len() + b.0.bit_len()) as u64))
            .filter(|(a, b)| integers::big_gcd(&a.0, &b.0).is_one())
            .filter_map(move |(a, b)| {
                domain.integer(a.0.clone()).divided_by(&domain.integer(b.0.clone()))
            })
            .flat_map(|point| [point.clone(), -point])
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "no-rational-root")]
pub(crate) struct NoRationalRoot {
    pub(crate) candidates: Candidates,
    pub(crate) values: Vec<Value>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Eisenstein {
    pub(crate) prime: u64,
    pub(crate) square: Int,
}

/// Eisenstein's criterion for shifted = f(x + by).
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Shift {
    pub(crate) by: Scalar,
    pub(crate) shifted: Poly,
    pub(crate) criterion: Eisenstein,
}

/// The least prime modulo which f keeps its degree and is irreducible.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct ModP {
    pub(crate) skipped: Vec<Skipped>,
    pub(crate) prime: u64,
    pub(crate) reduction: Over<Irreducibility>,
}

/// A smaller prime, which is of no use.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Skipped {
    pub(crate) prime: u64,
    /// A proper factorisation, in least residues. Absent if the prime divides the leading coefficient.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) product: Option<Product>,
}

/// No degree of a factor agrees with every pattern, except perhaps 1, which `roots` then excludes.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct DegreePatterns {
    pub(crate) patterns: Vec<Pattern>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) roots: Option<NoRationalRoot>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Pattern {
    pub(crate) prime: u64,
    pub(crate) factorisation: Over<Factorisation>,
    /// Of the irreducible factors, with repeats.
    pub(crate) degrees: Vec<usize>,
    /// The sums of some of those degrees, from 1 up to half the degree of f.
    pub(crate) possible: Vec<usize>,
}

/// One choice of the outer coefficients in (rx² + ax + b)(sx² + cx + d).
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Case {
    /// r and s.
    pub(crate) leading: [Int; 2],
    /// b and d.
    pub(crate) constants: [Int; 2],
    /// What the coefficient of x² makes ac.
    pub(crate) product: Int,
    /// The integers that fit the coefficients of x³ and x².
    pub(crate) solutions: Vec<Middle>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Middle {
    /// a and c.
    pub(crate) middle: [Int; 2],
    /// ad + bc, the coefficient of x that they give.
    pub(crate) linear: Int,
}
