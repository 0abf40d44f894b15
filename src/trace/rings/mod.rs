//! Arithmetic in rings, and what Euclid's algorithm gives.

mod bezout;
mod calculation;
mod congruence;
mod crt;
mod divide;
mod division;
mod elements;
mod euclid;
mod evaluate;
mod gcd;
mod interpolate;
mod inverse;
mod residue_power;
mod units;

pub(crate) use bezout::{Bezout, Line, Row, Unwinding};
pub(crate) use calculation::{Calculation, Link, Operation, Outcome, Power, Product, Signed};
pub(crate) use congruence::{Cancelled, Congruence};
pub(crate) use crt::{Crt, Formula, FormulaTerm, Merged, Substitution};
pub(crate) use divide::{Balance, Divide};
pub(crate) use division::{Division, Stage};
pub(crate) use elements::{Elements, Tables};
pub(crate) use euclid::{Euclid, Rescaled, Round};
pub(crate) use evaluate::Evaluate;
pub(crate) use gcd::{Associate, Gcd};
pub(crate) use interpolate::{Basis, Interpolate, Lagrange};
pub(crate) use inverse::{Guess, Inverse, Inversion};
pub(crate) use residue_power::{ByEuler, ByRemainders, Cycle, CycleEnd};
pub(crate) use units::{NormCase, Pairing, Units};
