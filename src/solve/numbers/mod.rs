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

use prime_factors::prime_factors;
pub(crate) use totient::totient;
