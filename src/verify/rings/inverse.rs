//! An inverse, or the proof that there is none.

use crate::algebra::quadratic;
use crate::algebra::{Domain, Poly, Ring, integers};
use crate::problem::rings::{self as given, BezoutMethod};
use crate::trace::Over;
use crate::trace::rings::{Guess, Inverse, Inversion};
use crate::verify::{Check, Checked, Fault, Within, ensure, ensure_all};

impl Inverse {
    pub(crate) fn check(&self, ring: &Ring, f: &Poly, method: Option<BezoutMethod>) -> Checked {
        ensure_all!("it inverts the wrong element", self.f == *f)?;
        let concluded = self.argument.conclusion(ring, f, method).within("inverse")?;
        ensure_all!("the inverse is not what the argument gives", self.inverse == concluded)?;
        ensure(
            concluded.is_none_or(|inverse| ring.multiply(f, &inverse).is_one()),
            "f times its inverse is not 1",
        )
    }
}

impl Inversion {
    fn conclusion(
        &self,
        ring: &Ring,
        f: &Poly,
        method: Option<BezoutMethod>,
    ) -> Checked<Option<Poly>> {
        let cover = || {
            ring.euclidean_cover(f)
                .ok_or_else(|| Fault::new("Euclid's algorithm does not apply to this ring"))
        };
        match self {
            Self::AtSight => {
                ensure(
                    f.is_zero() || f.is_one() || f.is_constant() && !ring.domain.is_finite(),
                    "this inverse needs working",
                )?;
                Ok(f.leading().inverse().map(Poly::from))
            }
            Self::ByConjugate { conjugate, norm } => {
                ensure(
                    ring.is_quadratic() && method.is_none(),
                    "the conjugate does not apply here",
                )?;
                ensure_all!(
                    "that is not the conjugate and the norm",
                    *conjugate == quadratic::conjugate(f),
                    ring.multiply(f, conjugate) == Poly::from(norm.clone())
                )?;
                Ok(norm.inverse().map(|inverse| conjugate.scaled(&inverse)))
            }
            Self::RuledOutByDegree => {
                let integral = ring.domain.fractions().is_some();
                ensure(
                    integral && ring.dimension().is_none() && !f.is_constant(),
                    "degrees do not rule this out",
                )
                .map(|()| None)
            }
            Self::OfConstant { among_coefficients } => {
                ensure(f.is_constant() && ring.letter.is_some(), "f is not a constant polynomial")?;
                let coefficients = Ring { letter: None, modulus: None, ..ring.clone() };
                let inner = among_coefficients.in_ring(&coefficients)?;
                inner.check(&coefficients, f, method).map(|()| inner.inverse.clone())
            }
            Self::ByBezout { bezout } => {
                let (cover, modulus, f) = cover()?;
                let bezout = bezout.in_ring(&cover)?;
                bezout.check(&cover, &f, &modulus, method)?;
                ensure(bezout.euclid.gcd.is_one(), "f and the modulus are not coprime")
                    .map(|()| ring.class_of(&bezout.p))
            }
            Self::RuledOutByGcd { euclid } => {
                let (cover, modulus, f) = cover()?;
                let euclid = euclid.in_ring(&cover)?;
                euclid.check(&cover, &f, &modulus)?;
                ensure(!euclid.gcd.is_one(), "f and the modulus are coprime").map(|()| None)
            }
            Self::RuledOutModulo { prime, reduced } => {
                let divides = composite(ring)?.iter().any(|known| known == prime);
                ensure(divides, "the prime does not divide n")?;
                ensure(
                    modulo(reduced, ring, f, *prime, method)?.is_none(),
                    "f has an inverse modulo the prime",
                )
                .map(|()| None)
            }
            Self::ByLifting { reduced, guesses } => {
                check_lifting(ring, f, reduced, guesses, method).map(Some)
            }
        }
    }
}

/// The primes of n, for polynomials over Z_n where n is composite.
fn composite(ring: &Ring) -> Checked<Vec<u64>> {
    let n =
        ring.domain.characteristic().filter(|_| !ring.domain.is_field() && ring.letter.is_some());
    let n = n.ok_or_else(|| Fault::new("the coefficients are not modulo a composite number"))?;
    Ok(integers::factorise(n).into_iter().map(|(prime, _)| prime).collect())
}

fn modulo(
    step: &Over<Inverse>,
    ring: &Ring,
    f: &Poly,
    prime: u64,
    method: Option<BezoutMethod>,
) -> Checked<Option<Poly>> {
    let smaller = ring.reduced_to(Domain::modular(prime));
    let (step, f) =
        (step.in_ring(&smaller)?, f.moved_to(smaller.domain).expect("a residue is an integer"));
    step.check(&smaller, &f, method)
        .within(format_args!("modulo {prime}"))
        .map(|()| step.inverse.clone())
}

fn check_lifting(
    ring: &Ring,
    f: &Poly,
    reduced: &[Over<Inverse>],
    guesses: &[Guess],
    method: Option<BezoutMethod>,
) -> Checked<Poly> {
    let primes = composite(ring)?;
    let (Some(first), Some(last)) = (guesses.first(), guesses.last()) else {
        return Err(Fault::new("there is no guess"));
    };
    ensure_all!("it needs an inverse modulo each prime of n", reduced.len() == primes.len())?;
    let radical: u64 = primes.iter().product();
    ensure(
        first.value.coefficients().all(|c| c.index() < radical),
        "the first guess is not the least",
    )?;
    for (step, prime) in reduced.iter().zip(primes) {
        let agrees =
            modulo(step, ring, f, prime, method)? == first.value.moved_to(Domain::modular(prime));
        ensure(agrees, "the first guess is not the inverse modulo each prime")?;
    }
    for (index, Guess { value, error }) in guesses.iter().enumerate() {
        let follows = |next: &Guess| next.value == ring.multiply(value, &(ring.one() + error));
        let holds = ring.holds(value)
            && (ring.multiply(f, value) + error).is_one()
            && guesses.get(index + 1).is_none_or(follows);
        ensure(holds, "its error, or the guess that follows, is wrong")
            .within_nth("guess", index)?;
    }
    ensure(last.error.is_zero(), "the last guess is not exact").map(|()| last.value.clone())
}

impl Check for Inverse {
    fn proves(&self, given: &given::Inverse) -> Checked {
        self.check(&given.ring, &given.f, given.method)
    }
}
