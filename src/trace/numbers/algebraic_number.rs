//! The minimal polynomial over Q of a number that is written with roots.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use crate::algebra::{Domain, Matrix, Poly, RootSum};
use crate::problem::fields::MinimalPolynomialAnswer;
use crate::problem::numbers as given;
use crate::trace::Proof;
use crate::trace::factoring::Factorisation;
use crate::trace::fields::RowReduction;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "algebraic-number")]
pub(crate) struct AlgebraicNumber {
    pub(crate) elimination: Elimination,
    /// Of the monic polynomial that the elimination gives.
    pub(crate) factorisation: Factorisation,
    /// The one factor that bounds on the number do not rule out.
    pub(crate) polynomial: Poly,
}

/// A way to a polynomial over Q that has the number for a root.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename_all = "kebab-case")]
pub(crate) enum Elimination {
    /// It starts from x = the number, and ends with an equation that has no root sign.
    IsolateRoots { steps: Vec<Isolation> },
    /// The powers from the 0th, up to one that depends on the others, and their [`power_matrix`].
    DependentPowers { powers: Vec<RootSum>, reduction: RowReduction },
}

/// The equation so far is rearranged as left = right, and both sides are raised to a power.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Isolation {
    pub(crate) sides: [RootSum; 2],
    pub(crate) power: u32,
    pub(crate) raised: [RootSum; 2],
}

/// A column for each number, and a row for each product of roots in them, which comes second.
pub(crate) fn power_matrix(powers: &[RootSum]) -> (Matrix, Vec<RootSum>) {
    let terms = powers.iter().flat_map(RootSum::terms);
    let rows: Vec<_> =
        terms.map(|(monomial, _)| monomial).collect::<BTreeSet<_>>().into_iter().collect();
    let entry = |i: usize, j: usize| {
        let term = powers[j].terms().find(|(monomial, _)| *monomial == rows[i]);
        term.map_or(Domain::Rationals.zero(), |(_, times)| times.leading())
    };
    let products = rows.iter().map(|monomial| RootSum::of((*monomial).clone())).collect();
    (Matrix::from_fn(rows.len(), powers.len(), entry), products)
}

impl Proof for AlgebraicNumber {
    type Given = given::AlgebraicNumber;

    fn answer(&self, _: &Self::Given) -> MinimalPolynomialAnswer {
        MinimalPolynomialAnswer { polynomial: self.polynomial.clone() }
    }
}
