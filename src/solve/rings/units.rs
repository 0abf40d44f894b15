//! The units of a ring.

use dashu_base::{Abs, DivEuclid, SquareRoot, UnsignedAbs};
use dashu_int::IBig;

use crate::algebra::{Domain, Poly, Ring, budget, integers, limits};
use crate::notation::Int;
use crate::problem::{Refusal, rings as given};
use crate::solve::Solve;
use crate::solve::factoring::irreducibility;
use crate::trace::Over;
use crate::trace::rings::{NormCase, Pairing, Units};

/// The highest degree of a modulus for which it is worth saying whether the ring is a field.
const MOST_DECIDED: usize = 12;

impl Solve for Units {
    fn solve(given: &given::Units) -> Result<Self, Refusal> {
        units(&given.ring)
    }
}

fn units(ring: &Ring) -> Result<Units, Refusal> {
    let (domain, constants) = (ring.domain, Ring { letter: None, modulus: None, ..ring.clone() });
    let as_constants =
        || Ok(Units::Constants { of_coefficients: Over::new(&constants, units(&constants)?) });
    match (&ring.modulus, ring.dimension()) {
        _ if ring.is_finite() => listed(ring),
        (None, Some(_)) => Ok(Units::Numbers),
        (None, None) => nilpotents(ring).map_or_else(as_constants, Ok),
        (Some(_), Some(1)) => as_constants(),
        (Some(modulus), Some(degree)) if domain.is_field() => {
            let cover = Ring { modulus: None, ..ring.clone() };
            let decided = (degree <= MOST_DECIDED).then(|| irreducibility(&cover, modulus));
            let mut linear = (0..).map(|c| Poly::linear(&domain.integer(c)));
            Ok(Units::Algebra {
                example: linear
                    .find_map(|element| unit(ring, element))
                    .expect("a modulus has few roots"),
                irreducibility: decided
                    .filter(|proof| proof.is_irreducible())
                    .map(|proof| Over::new(&cover, proof)),
            })
        }
        (Some(modulus), Some(2)) => Ok(quadratic(ring, &modulus.monic())),
        (Some(_), _) => Err(Refusal::at(
            "ring",
            "over Z, workings finds units only up to the limit of degree 2 on the modulus",
            "work over Q, or use the kind `inverse` to try one element",
        )),
    }
}

fn unit(ring: &Ring, element: Poly) -> Option<Pairing> {
    ring.inverse(&element).map(|partner| Pairing { element, partner })
}

fn listed(ring: &Ring) -> Result<Units, Refusal> {
    if ring.size().is_none_or(|size| size > limits::LISTING as u128 + 1) {
        let cause =
            format!("listing these units is past the limit of {} elements", limits::LISTING);
        return Err(Refusal::at(
            "ring",
            cause,
            "use a smaller ring, or the kind `inverse` to try one element",
        ));
    }
    let (mut units, mut zero_divisors) = (Vec::new(), Vec::new());
    for element in ring.elements().skip(1) {
        match unit(ring, element.clone()) {
            Some(unit) => units.push(unit),
            None => zero_divisors.push(Pairing { partner: annihilator(ring, &element), element }),
        }
    }
    Ok(Units::Listed { units, zero_divisors })
}

/// A non-zero element that a non-unit of a finite ring multiplies to zero.
fn annihilator(ring: &Ring, element: &Poly) -> Poly {
    let n = ring.domain.characteristic().expect("the ring is small");
    match &ring.modulus {
        None => ring.domain.integer(n / integers::gcd(element.leading().index(), n)).into(),
        Some(modulus) if ring.domain.is_field() => {
            modulus.exact_quotient(&modulus.gcd(element)).expect("a gcd divides")
        }
        Some(_) => {
            let modulo = |(prime, _): (u64, u32)| {
                let smaller = ring.reduced_to(Domain::modular(prime));
                let reduced = element
                    .moved_to(smaller.domain)
                    .filter(|reduced| smaller.inverse(reduced).is_none())?;
                Some(
                    annihilator(&smaller, &reduced)
                        .moved_to(ring.domain)?
                        .scaled(&ring.domain.integer(n / prime)),
                )
            };
            integers::factorise(n)
                .into_iter()
                .find_map(modulo)
                .expect("a non-unit is one modulo some prime")
        }
    }
}

/// The units of Z_n\[x\], if n is not square-free.
fn nilpotents(ring: &Ring) -> Option<Units> {
    let n = u64::try_from(ring.domain.modulus()?).unwrap_or_else(|_| budget::exhaust());
    let primes: Vec<u64> = integers::factorise(n).into_iter().map(|(prime, _)| prime).collect();
    let radical = Some(ring.domain.integer(primes.iter().product::<u64>()))
        .filter(|radical| !radical.is_zero())?;
    let example = unit(ring, ring.one() + Poly::monomial(radical.clone(), 1))?;
    Some(Units::Nilpotents { primes, radical, example })
}

/// With m = x^2 + px + q and D = p^2 - 4q, a + bx is a unit just when (2a - pb)^2 - Db^2 is 4 or -4.
fn quadratic(ring: &Ring, modulus: &Poly) -> Units {
    let [q, p] = [0, 1]
        .map(|degree| modulus.coefficient(degree).to_integer().expect("the modulus is over Z"));
    let discriminant: IBig = &p * &p - 4 * q;
    let candidate = |u: IBig, b: IBig| {
        let a = (u + &p * &b).div_euclid(IBig::from(2));
        unit(ring, Poly::new(ring.domain, [a, b].map(|c| ring.domain.integer(c))))
    };
    let root = IBig::from((&discriminant).unsigned_abs().sqrt());
    if discriminant.is_zero() || discriminant > IBig::ZERO && IBig::from(root.sqr()) != discriminant
    {
        let small = (1..=20).flat_map(|b| {
            [4, -4].map(|norm| (&discriminant * IBig::from(b * b) + IBig::from(norm), b))
        });
        let mut small = small
            .filter_map(|(square, b)| candidate(square.unsigned_abs().sqrt().into(), b.into()));
        let example = small.next().or_else(|| {
            let (u, b) = pell(&discriminant, &root);
            candidate(2 * u, 2 * b)
        });
        return Units::Pell {
            example: example.expect("Pell's equation has a solution"),
            discriminant: Int(discriminant),
        };
    }
    let case = |b: i32| {
        let mut units: Vec<Pairing> =
            (-4..=4).rev().filter_map(|u| candidate(IBig::from(u), b.into())).collect();
        units.dedup_by(|a, b| a.element == b.element);
        NormCase { b: ring.domain.integer(b), units }
    };
    let cases = [0, 1, -1, 2, -2]
        .into_iter()
        .filter(|b| (&discriminant).abs() * (b * b) <= IBig::from(4))
        .map(case)
        .collect();
    Units::Norm { discriminant: Int(discriminant), cases }
}

/// The least solution of u^2 - Db^2 = 1 or -1, from the continued fraction of the root of D.
fn pell(d: &IBig, root: &IBig) -> (IBig, IBig) {
    let (mut offset, mut denominator, mut term) = (IBig::ZERO, IBig::ONE, root.clone());
    let (mut before, mut now) = ((IBig::ONE, IBig::ZERO), (root.clone(), IBig::ONE));
    loop {
        budget::spend(2000 + 100 * dashu_base::BitTest::bit_len(&now.0) as u64);
        offset = &denominator * &term - offset;
        denominator = (d - IBig::from(offset.sqr())).div_euclid(&denominator);
        if denominator.is_one() {
            return now;
        }
        term = (root + &offset) / &denominator;
        let next = (&term * &now.0 + &before.0, &term * &now.1 + &before.1);
        before = std::mem::replace(&mut now, next);
    }
}
