//! Roots, factorisation and irreducibility.
//!
//! Work over Z is done in Q\[x\], on primitive polynomials.

mod factorisation;
mod frobenius;
mod hensel;
mod irreducibility;
mod irreducibles;
mod rational;
mod roots;
mod split;
mod trial;

pub(crate) use factorisation::{Decomposition, Factor, Factorisation, Piece};
pub(crate) use frobenius::{
    CommonFactor, DegreeRound, DistinctDegree, Rabin, RabinGcd, RootGcd, Separation,
};
pub(crate) use hensel::{Hensel, Lifting, Obstacle, Recombination, RuledOut, Tally};
pub(crate) use irreducibility::{Argument, Irreducibility, Irreducible, Product};
pub(crate) use irreducibles::{FieldPolynomial, Irreducibles, Listing, Trial};
pub(crate) use rational::{
    Candidates, Case, DegreePatterns, Eisenstein, Middle, ModP, NoRationalRoot, Pattern, Shift,
    Skipped,
};
pub(crate) use roots::{
    Combined, Level, Lift, Multiplicities, PrimePowerRoots, RootLifting, RootSearch, Roots,
};
pub(crate) use split::{Cyclotomic, Layer, Power, Quadratic, Reason, Split, SquareFree};
pub(crate) use trial::{Composite, Rooted, Sieve, TrialDivision, Value};
