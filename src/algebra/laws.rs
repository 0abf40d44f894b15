//! The ring laws, held on random elements of every sort of ring.

use dashu_int::{IBig, UBig};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::{Domain, Field, Letter, Poly, Radical, Ring, Scalar};

fn domains() -> Vec<Domain> {
    let modular = [2, 7, 12, 49, (1 << 61) - 1, u64::MAX - 58, u64::MAX].map(Domain::modular);
    let fields = [(2, 4), (3, 2), (2, 8), (5, 3), (2, 64), (3, 20), (65_537, 2)]
        .map(|(p, k)| Field::standard(p, k).domain());
    let others = [
        Domain::Integers,
        Domain::Rationals,
        Domain::Reals,
        Domain::Complex,
        Domain::modular(UBig::ONE << 70),
    ];
    [&modular[..], &fields, &others].concat()
}

fn rings(domain: Domain) -> [Ring; 3] {
    let polynomials = Ring::polynomials(domain, Letter::X);
    let modulus = Poly::new(domain, [1, -1, 0, 1].map(|c| domain.integer(c)));
    [Ring::constants(domain), Ring { modulus: Some(modulus), ..polynomials.clone() }, polynomials]
}

fn scalar(domain: Domain, seed: i64) -> Scalar {
    let small = domain.integer(seed % 9);
    let surd = || domain.radical(Radical::from(dashu_ratio::RBig::from((seed >> 8) % 4)).sqrt()?);
    match domain.size() {
        Some(size) => domain.element((u128::from(seed as u64) % size) as u64).unwrap(),
        None if domain == Domain::Rationals => {
            small.divided_by(&domain.integer(1 + (seed >> 8).rem_euclid(7))).unwrap()
        }
        None if domain.is_field() => small + surd().unwrap_or(domain.one()),
        None => domain.integer(IBig::from(seed) * seed * seed),
    }
}

fn element(ring: &Ring, seeds: &[i64]) -> Poly {
    Poly::new(
        ring.domain,
        seeds.iter().take(ring.dimension().unwrap_or(4)).map(|&seed| scalar(ring.domain, seed)),
    )
}

fn seeds() -> impl Strategy<Value = Vec<i64>> {
    prop::collection::vec(any::<i64>(), 0..5)
}

proptest! {
    #![proptest_config(Config { cases: 24, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn every_ring_is_commutative_with_one(a in seeds(), b in seeds(), c in seeds()) {
        for ring in domains().into_iter().flat_map(rings) {
            let [a, b, c] = [&a, &b, &c].map(|seeds| element(&ring, seeds));
            let times = |a: &Poly, b: &Poly| ring.multiply(a, b);
            prop_assert_eq!(&a + &b, &b + &a);
            prop_assert_eq!((&a + &b) + &c, &a + (&b + &c));
            prop_assert_eq!(&a + ring.zero(), a.clone());
            prop_assert_eq!(&a + -&a, ring.zero());
            prop_assert_eq!(times(&a, &b), times(&b, &a));
            prop_assert_eq!(times(&times(&a, &b), &c), times(&a, &times(&b, &c)));
            prop_assert_eq!(times(&a, &ring.one()), a.clone());
            prop_assert_eq!(times(&a, &(&b - &c)), times(&a, &b) - times(&a, &c));
            prop_assert_eq!(ring.pow(&a, &3u8.into()), times(&a, &times(&a, &a)));
            prop_assert!(ring.holds(&times(&a, &b)));
        }
    }

    #[test]
    fn a_field_inverts_all_but_zero(seed in any::<i64>()) {
        for domain in domains().into_iter().filter(|domain| domain.is_field()) {
            let a = scalar(domain, seed);
            prop_assert_eq!(a.inverse().map(|inverse| inverse * &a), (!a.is_zero()).then(|| domain.one()));
            if let Some(size) = domain.size() {
                prop_assert_eq!(a.pow(size), a);
            }
        }
    }

    #[test]
    fn division_recovers_what_was_planted(quotient in seeds(), divisor in seeds(), remainder in seeds()) {
        for ring in domains().into_iter().map(|domain| Ring::polynomials(domain, Letter::X)) {
            let [quotient, low, remainder] = [&quotient, &divisor, &remainder].map(|seeds| element(&ring, seeds));
            let divisor = ring.one().shifted(4) + low;
            prop_assert_eq!((&quotient * &divisor + &remainder).div_rem(&divisor), Some((quotient, remainder)));
        }
    }

    #[test]
    fn long_products_agree_with_those_taken_term_by_term(seeds in prop::collection::vec(any::<i64>(), 70)) {
        for domain in [Domain::Integers, Domain::Rationals] {
            let [a, b] = [&seeds[..40], &seeds[40..]].map(|seeds| Poly::new(domain, seeds.iter().map(|&seed| scalar(domain, seed))));
            let by_terms = a.terms().fold(Poly::zero(domain), |sum, (degree, c)| sum + b.scaled(&c).shifted(degree));
            prop_assert_eq!(&a * &b, by_terms);
        }
    }

    #[test]
    fn evaluation_respects_products(a in seeds(), b in seeds(), seed in any::<i64>()) {
        for ring in domains().into_iter().map(|domain| Ring::polynomials(domain, Letter::X)) {
            let (a, b, point) = (element(&ring, &a), element(&ring, &b), scalar(ring.domain, seed));
            prop_assert_eq!((&a * &b).at(&point), a.at(&point) * b.at(&point));
        }
    }
}

#[test]
fn inverses_in_small_rings_agree_with_a_search() {
    for ring in [4u8, 6, 5].map(Domain::modular).into_iter().flat_map(rings).filter(Ring::is_finite)
    {
        for a in ring.elements() {
            assert_eq!(ring.inverse(&a), ring.elements().find(|b| ring.multiply(&a, b).is_one()));
        }
    }
}

#[test]
fn the_standard_modulus_is_the_least_primitive_polynomial() {
    for (p, degree, number) in [(2, 4, 0x13), (2, 6, 0x43), (2, 8, 0x11d), (3, 2, 9 + 3 + 2)] {
        assert_eq!(
            Field::standard(p, degree).modulus(),
            Poly::numbered(Domain::modular(p), number)
        );
    }
}
