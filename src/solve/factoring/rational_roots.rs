//! The rational root theorem.

use super::trial::{found_roots, values};
use super::{Aim, integers_of};
use crate::algebra::{Domain, Poly, Ring, divisors};
use crate::notation::Int;
use crate::trace::factoring::{Candidates, NoRationalRoot, Split};

/// The candidates for an integer polynomial with a constant term, if there are at most `most`.
pub(super) fn candidates(f: &Poly, most: usize) -> Option<Candidates> {
    let coefficients = integers_of(f);
    let of = |n| Some(divisors::divisors(n, most / 2)?.into_iter().map(Int).collect());
    let denominators = match f.domain() {
        Domain::Integers => vec![Int(1.into())],
        Domain::Rationals
        | Domain::Reals
        | Domain::Complex
        | Domain::Words(_)
        | Domain::BigModular(_) => of(coefficients.last()?)?,
    };
    let candidates = Candidates { numerators: of(coefficients.first()?)?, denominators };
    let few = candidates.points(f.domain()).nth(most).is_none();
    few.then_some(candidates)
}

/// Tries at most `most` candidates. A root gives a split instead.
pub(super) fn rational_roots(
    ring: &Ring,
    f: &Poly,
    most: usize,
    aim: Aim,
) -> Option<Result<NoRationalRoot, Box<Split>>> {
    let candidates = candidates(f, most)?;
    let values = values(f, candidates.points(ring.domain));
    Some(match found_roots(ring, f, Some(&candidates), &values, aim) {
        Some(split) => Err(Box::new(split)),
        None => Ok(NoRationalRoot { candidates, values }),
    })
}
