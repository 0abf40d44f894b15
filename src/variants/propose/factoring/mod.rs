//! Proposes new givens for the kinds of the topic `factoring`.

mod factor;
mod irreducible;
mod polynomials;
mod roots;
