//! Integers and their units, Gaussian and quadratic integers, and algebraic numbers.

mod algebraic_number;
mod diophantine;
mod discrete_log;
mod factor_gaussian;
mod factor_integer;
mod irreducible_quadratic;
mod prime_factors;
mod prime_integer;
mod primitive_roots;
mod rsa;
mod totient;
mod unit_order;

pub(crate) use algebraic_number::{AlgebraicNumber, Elimination, Isolation, power_matrix};
pub(crate) use diophantine::{Diophantine, Solutions};
pub(crate) use discrete_log::{Collision, Digit, DiscreteLog, LogResidue, PohligHellman};
pub(crate) use factor_gaussian::{FactorGaussian, GaussianTrial};
pub(crate) use factor_integer::FactorInteger;
pub(crate) use irreducible_quadratic::{IrreducibleQuadratic, NormSearch};
pub(crate) use prime_factors::{IntegerSplit, PrimeFactors};
pub(crate) use prime_integer::PrimeInteger;
pub(crate) use primitive_roots::PrimitiveRoots;
pub(crate) use rsa::Rsa;
pub(crate) use totient::Totient;
pub(crate) use unit_order::UnitOrder;
