//! Judges answers to the kinds of the topic `numbers`.

mod algebraic_number;
mod diophantine;
mod factor_gaussian;
mod factor_integer;
mod irreducible_quadratic;
mod prime_integer;
mod product;
mod rsa;
mod unit_order;
