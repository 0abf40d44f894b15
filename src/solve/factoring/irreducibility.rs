//! Whether a polynomial is irreducible: what comes before any method, and the choice of one.

use super::coset_split::fermat;
use super::split::power_of_x;
use super::{Aim, degree, finite, quotient, radicals, rational};
use crate::algebra::{Domain, Poly, Ring, budget, divisors};
use crate::trace::Over;
use crate::trace::factoring::{Argument, Factorisation, Irreducibility, Product};

/// The shortest proof either way. `ring` is Z\[x\], or the polynomials over a field.
pub(crate) fn irreducibility(ring: &Ring, f: &Poly) -> Irreducibility {
    let proof = prepared(ring, f, &|ring, f| Ok::<_, ()>(best(ring, f, Aim::OneFactor)));
    proof.expect("there is always a best argument")
}

/// The best argument for a polynomial of degree 2 or more over a field. A rational one is primitive.
pub(super) fn best(ring: &Ring, f: &Poly, aim: Aim) -> Argument {
    if let Some(split) =
        (aim == Aim::AllFactors).then(|| fermat(f)).flatten().or_else(|| power_of_x(f))
    {
        return split.into();
    }
    match ring.domain {
        Domain::Reals | Domain::Complex => radicals::best(ring, f, aim),
        Domain::Rationals => rational::best(ring, f, aim),
        Domain::Words(_) => finite::best(ring, f, aim),
        Domain::Integers | Domain::BigModular(_) => unreachable!("the coefficients are a field"),
    }
}

/// Deals with constants, contents and degree 1, and leaves to `argue` what [`best`] takes.
pub(super) fn prepared<E>(
    ring: &Ring,
    f: &Poly,
    argue: &impl Fn(&Ring, &Poly) -> Result<Argument, E>,
) -> Result<Irreducibility, E> {
    let argument = match ring.domain {
        _ if f.is_zero() || f.is_constant() && f.leading().inverse().is_some() => {
            Argument::ZeroOrUnit
        }
        Domain::Integers if f.content().inverse().is_none() => integer_factor(f),
        Domain::Integers => {
            let field = Factorisation::working_ring(ring);
            let moved = f.moved_to(field.domain).expect("Q holds Z");
            Argument::GaussLemma { over_q: Over::new(&field, prepared(&field, &moved, argue)?) }
        }
        _ if degree(f) == 1 => Argument::DegreeOne,
        _ if f.is_rational() && !f.content().is_one() => Argument::PrimitivePart {
            content: f.content(),
            primitive: Box::new(prepared(ring, &f.normalised(), argue)?),
        },
        _ => argue(ring, f)?,
    };
    Ok(concluded(f, argument))
}

/// For a polynomial over Z whose content is not a unit.
fn integer_factor(f: &Poly) -> Argument {
    let content = f.content().to_integer().expect("an element of Z is an integer");
    let factor = match f.is_constant().then(|| divisors::prime_factors(&content)) {
        None => &content * content.signum(),
        Some((primes, complete)) => match primes[..] {
            [(prime, 1)] if complete => return Argument::PrimeConstant { prime },
            [(prime, _), ..] => prime.into(),
            [] => budget::exhaust(),
        },
    };
    Argument::IntegerFactor { factor: f.domain().integer(factor) }
}

pub(super) fn concluded(f: &Poly, argument: Argument) -> Irreducibility {
    let inner = |proof: &Irreducibility| proof.factor()?.0.moved_to(f.domain());
    let factor = match &argument {
        Argument::Reducible { split } | Argument::RabinFails { split, .. } => {
            Some(split.parts[0].factor.clone())
        }
        Argument::IntegerFactor { factor } => Some(factor.clone().into()),
        Argument::GaussLemma { over_q } => inner(over_q.parts().1),
        Argument::PrimitivePart { primitive, .. } => inner(primitive),
        _ => None,
    };
    let product = factor.map(|factor| Product { cofactor: quotient(f, &factor), factor });
    Irreducibility { f: f.clone(), argument, product }
}
