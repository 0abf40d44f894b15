//! Roots, factorisation and irreducibility.

mod frobenius;
mod irreducibility;
mod split;
mod trial;

pub(crate) use frobenius::{
    CommonFactor, DegreeRound, DistinctDegree, Rabin, RabinGcd, RootGcd, Separation,
};
pub(crate) use irreducibility::{Argument, Irreducibility, Irreducible, Product};
pub(crate) use split::{Layer, Power, Reason, Split, SquareFree};
pub(crate) use trial::{Composite, Rooted, Sieve, TrialDivision, Value};
