//! The units of a ring.

use std::collections::BTreeSet;

use dashu_base::{Abs, SquareRoot, UnsignedAbs};
use dashu_int::IBig;

use crate::algebra::{Domain, Poly, Ring, Scalar, integers};
use crate::notation::Int;
use crate::problem::rings as given;
use crate::trace::rings::{NormCase, Pairing, Units};
use crate::verify::{Check, Checked, Fault, Within, ensure, ensure_all, ensure_items};

impl Check for Units {
    fn proves(&self, given: &given::Units) -> Checked {
        self.check(&given.ring)
    }
}

impl Units {
    fn check(&self, ring: &Ring) -> Checked {
        let domain = ring.domain;
        match self {
            Self::Numbers => {
                let is_known = match domain {
                    Domain::Integers | Domain::Rationals | Domain::Reals | Domain::Complex => true,
                    Domain::Words(_) | Domain::BigModular(_) => false,
                };
                ensure(ring.letter.is_none() && is_known, "the ring is not Z, Q, R or C")
            }
            Self::Listed { units, zero_divisors } => check_listing(ring, units, zero_divisors),
            Self::Constants { of_coefficients } => {
                let square_free = || {
                    domain
                        .characteristic()
                        .is_some_and(|n| integers::factorise(n).iter().all(|&(_, e)| e == 1))
                };
                let reduced =
                    ring.dimension().is_none() && (domain.fractions().is_some() || square_free());
                ensure(
                    reduced || ring.modulus.is_some() && ring.dimension() == Some(1),
                    "a unit need not be constant here",
                )?;
                let coefficients = Ring { letter: None, modulus: None, ..ring.clone() };
                of_coefficients.in_ring(&coefficients)?.check(&coefficients).within("coefficients")
            }
            Self::Nilpotents { primes, radical, example } => {
                check_nilpotents(ring, primes, radical, example)
            }
            Self::Algebra { example, irreducibility } => {
                let (cover, modulus) = ring
                    .polynomial_cover()
                    .filter(|_| !domain.is_finite())
                    .ok_or_else(|| Fault::new("the ring is not a quotient over Q, R or C"))?;
                if let Some(proof) = irreducibility {
                    let proof = proof.in_ring(&cover)?;
                    proof.check(&cover, &modulus).within("modulus")?;
                    ensure(proof.is_irreducible(), "the modulus is not irreducible")?;
                }
                example.check_non_constant_unit(ring)
            }
            Self::Norm { discriminant, cases } => check_norms(ring, discriminant, cases),
            Self::Pell { discriminant, example } => {
                quadratic(ring, discriminant)?;
                let d = &discriminant.0;
                ensure(
                    d.is_zero() || *d > IBig::ZERO && !is_square(d),
                    "with this discriminant a unit has finite order",
                )?;
                example.check_non_constant_unit(ring)
            }
        }
    }
}

impl Pairing {
    fn has_product(&self, ring: &Ring, product: &Poly) -> bool {
        let reduced = [&self.element, &self.partner]
            .iter()
            .all(|value| ring.holds(value) && !value.is_zero());
        reduced && ring.multiply(&self.element, &self.partner) == *product
    }

    fn check_non_constant_unit(&self, ring: &Ring) -> Checked {
        ensure(
            !self.element.is_constant() && self.has_product(ring, &ring.one()),
            "the example is not a unit that is not constant",
        )
    }
}

fn check_listing(ring: &Ring, units: &[Pairing], zero_divisors: &[Pairing]) -> Checked {
    for (name, pairings, product) in
        [("unit", units, ring.one()), ("zero divisor", zero_divisors, ring.zero())]
    {
        for (index, pairing) in pairings.iter().enumerate() {
            ensure(pairing.has_product(ring, &product), "its product with its partner is wrong")
                .within_nth(name, index)?;
        }
    }
    let distinct: BTreeSet<&Poly> =
        units.iter().chain(zero_divisors).map(|pairing| &pairing.element).collect();
    ensure_all!(
        "the lists do not hold each non-zero element once",
        distinct.len() == units.len() + zero_divisors.len(),
        ring.size() == Some(distinct.len() as u128 + 1)
    )
}

fn check_nilpotents(ring: &Ring, primes: &[u64], radical: &Scalar, example: &Pairing) -> Checked {
    let n = ring
        .domain
        .characteristic()
        .filter(|_| ring.dimension().is_none() && !ring.domain.is_field());
    let n = n.ok_or_else(|| Fault::new("the ring is not Z_n[x] for a composite n"))?;
    ensure_items(
        integers::factorise(n).iter().map(|(prime, _)| prime),
        primes,
        "these are not the primes of n",
    )?;
    let product = ring.domain.integer(primes.iter().product::<u64>());
    ensure_all!(
        "the radical is not their non-zero product",
        *radical == product,
        !radical.is_zero()
    )?;
    ensure_all!(
        "the example is not 1 + radical * x",
        example.element == ring.one() + Poly::monomial(product, 1)
    )?;
    example.check_non_constant_unit(ring)
}

fn is_square(n: &IBig) -> bool {
    IBig::from(n.unsigned_abs().sqrt().sqr()) == *n
}

/// The p of the monic modulus x^2 + px + q over Z, once its discriminant is confirmed.
fn quadratic(ring: &Ring, discriminant: &Int) -> Checked<IBig> {
    let modulus =
        ring.modulus.as_ref().filter(|m| ring.domain == Domain::Integers && m.degree() == Some(2));
    let modulus =
        modulus.ok_or_else(|| Fault::new("the ring is not a quadratic quotient over Z"))?.monic();
    let [q, p] = [0, 1]
        .map(|degree| modulus.coefficient(degree).to_integer().expect("the modulus is over Z"));
    ensure_all!("the discriminant is wrong", discriminant.0 == &p * &p - 4 * q).map(|()| p)
}

fn check_norms(ring: &Ring, discriminant: &Int, cases: &[NormCase]) -> Checked {
    let (p, d) = (quadratic(ring, discriminant)?, &discriminant.0);
    ensure(
        *d < IBig::ZERO || !d.is_zero() && is_square(d),
        "with this discriminant the norm bounds nothing",
    )?;
    let possible: Vec<i32> =
        [0, 1, -1, 2, -2].into_iter().filter(|b| d.abs() * (b * b) <= IBig::from(4)).collect();
    ensure_items(
        cases.iter().map(|case| case.b.clone()),
        possible.iter().map(|&b| ring.domain.integer(b)),
        "a value of b is missed",
    )?;
    for (case, b) in cases.iter().zip(possible) {
        // With u = 2a - pb, a unit has u^2 = Db^2 + 4 or Db^2 - 4, which is at most 8.
        let solves = |u: &i32| {
            (IBig::from(u * u) - d * (b * b)).abs() == IBig::from(4) && (&p * b + u) % 2 == 0
        };
        let distinct: BTreeSet<&Poly> = case.units.iter().map(|unit| &unit.element).collect();
        let right = |unit: &Pairing| {
            unit.element.coefficient(1) == case.b && unit.has_product(ring, &ring.one())
        };
        ensure_all!(
            "these are not its units",
            case.units.iter().all(right),
            [distinct.len(), case.units.len()] == [(-2..=2).filter(solves).count(); 2]
        )
        .within(format_args!("b = {b}"))?;
    }
    Ok(())
}
