//! Arithmetic in rings, and what Euclid's algorithm gives.

mod congruence;
mod division;
mod euclid;
mod evaluate;
mod interpolate;
mod inverse;
mod structure;

pub(crate) use congruence::{Congruence, Crt, Formula, FormulaTerm, Merged, Substitution};
pub(crate) use division::{Balance, Divide, Division, Stage};
pub(crate) use euclid::{Associate, Bezout, Euclid, Gcd, Line, Rescaled, Round, Row, Unwinding};
pub(crate) use evaluate::{
    Calculation, Evaluate, Link, Operation, Outcome, Power, Product, Signed,
};
pub(crate) use interpolate::{Basis, Interpolate, Lagrange};
pub(crate) use inverse::{Guess, Inverse, Inversion};
pub(crate) use structure::{Elements, NormCase, Pairing, Tables, Units};
