//! The rational root theorem.

use dashu_int::IBig;

use super::degree;
use super::trial::check_no_root;
use crate::algebra::divisors::divisors;
use crate::algebra::{Domain, Poly, limits};
use crate::notation::Int;
use crate::trace::factoring::{Candidates, NoRationalRoot};
use crate::verify::{Checked, Within, ensure};

impl Candidates {
    /// After this every rational root of f is among the points, or over Z every integer root.
    pub(super) fn check(&self, f: &Poly) -> Checked {
        let integer = |degree| f.coefficient(degree).to_integer().filter(|_| f.is_rational());
        let lists = |listed: &[Int], n: Option<IBig>| {
            let all = n.and_then(|n| divisors(&n, limits::LISTING));
            all.is_some_and(|all| listed.iter().map(|divisor| &divisor.0).eq(&all))
        };
        let leading =
            if f.domain() == Domain::Integers { Some(IBig::ONE) } else { integer(degree(f)) };
        ensure(f.to_integers().is_some(), "a coefficient is not an integer")?;
        ensure(
            lists(&self.numerators, integer(0)),
            "the numerators are not the divisors of the constant term",
        )?;
        ensure(
            lists(&self.denominators, leading),
            "the denominators are not the divisors of the leading coefficient",
        )
    }
}

impl NoRationalRoot {
    pub(super) fn check(&self, f: &Poly) -> Checked {
        self.candidates
            .check(f)
            .and_then(|()| check_no_root(&self.values, f, self.candidates.points(f.domain())))
            .within("rational roots")
    }
}
