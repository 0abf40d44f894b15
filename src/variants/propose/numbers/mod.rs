//! Proposes new givens for the kinds of the topic `numbers`.

mod algebraic_number;
mod diophantine;
mod discrete_log;
mod factor_gaussian;
mod factor_integer;
mod irreducible_quadratic;
mod prime_integer;
mod primes;
mod rsa;
mod totient;
mod unit_order;

pub(super) use primes::quadratic_like;
