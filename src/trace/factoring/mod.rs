//! Roots, factorisation and irreducibility.
//!
//! Work over Z is done in Q\[x\], on primitive polynomials.

mod cantor_zassenhaus;
mod common_factor;
mod coset_split;
mod cyclotomic;
mod eisenstein;
mod factor;
mod factorisation;
mod hensel;
mod identities;
mod irreducibility;
mod irreducible;
mod irreducibles;
mod modular;
mod quartic;
mod rabin;
mod rational_roots;
mod root_lifting;
mod roots;
mod sieve;
mod split;
mod square_free;
mod trial;

pub(crate) use cantor_zassenhaus::{DegreeRound, DistinctDegree, RootGcd, Separation};
pub(crate) use common_factor::CommonFactor;
pub(crate) use coset_split::{CosetGcd, CosetSplit};
pub(crate) use cyclotomic::Cyclotomic;
pub(crate) use eisenstein::{Eisenstein, Shift};
pub(crate) use factor::Factor;
pub(crate) use factorisation::{Decomposition, Factorisation, IrreducibleFactor};
pub(crate) use hensel::{Hensel, Lifting, Obstacle, Recombination, RuledOut, Tally};
pub(crate) use identities::Quadratic;
pub(crate) use irreducibility::{Argument, Irreducibility, Product};
pub(crate) use irreducible::Irreducible;
pub(crate) use irreducibles::{FieldPolynomial, Irreducibles, Listing, Trial};
pub(crate) use modular::{DegreePatterns, ModP, Pattern, Skipped};
pub(crate) use quartic::{Case, Middle};
pub(crate) use rabin::{Rabin, RabinGcd};
pub(crate) use rational_roots::{Candidates, NoRationalRoot};
pub(crate) use root_lifting::{Combined, Level, Lift, PrimePowerRoots, RootLifting};
pub(crate) use roots::{Multiplicities, RootSearch, Roots};
pub(crate) use sieve::{Composite, Rooted, Sieve};
pub(crate) use split::{Power, Reason, Split};
pub(crate) use square_free::{Layer, SquareFree};
pub(crate) use trial::{TrialDivision, Value};
