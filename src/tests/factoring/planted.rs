//! Products of known irreducibles must come apart again.

use std::collections::BTreeMap;

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::brute_force::irreducibles;
use super::{factors, is_irreducible, print, read, ring};
use crate::algebra::{Poly, Ring};

fn recovers(ring: &Ring, unit: &str, planted: impl IntoIterator<Item = (Poly, usize)>) {
    let (mut f, mut expected) = (read(ring, unit), BTreeMap::new());
    for (factor, power) in planted {
        f = f * factor.pow(power);
        *expected.entry(factor).or_default() += power;
    }
    assert_eq!(factors(ring, &f), Vec::from_iter(expected.clone()), "{}", print(ring, &f));
    assert_eq!(is_irreducible(ring, &f), expected.values().sum::<usize>() == 1);
}

#[test]
fn over_finite_fields() {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    for (name, highest) in
        [("Z_2[x]", 7), ("Z_3[x]", 4), ("GF(4)[x]", 3), ("GF(9)[x]", 2), ("Z_41[x]", 2)]
    {
        let ring = ring(name);
        let known: Vec<_> = (1..=highest).map(|degree| irreducibles(&ring, degree)).collect();
        for count in (1..=5).cycle().take(15) {
            let mut pick = || {
                let factor = known.choose(&mut random).unwrap().choose(&mut random).unwrap();
                (factor.clone(), *[1, 1, 1, 2, 3, 4].choose(&mut random).unwrap())
            };
            recovers(&ring, "-1", (0..count).map(|_| pick()));
        }
    }
}

/// A primitive polynomial that is Eisenstein at 3, with that hidden by a shift.
fn disguised(ring: &Ring, random: &mut ChaCha8Rng) -> Poly {
    let mut coefficients = vec![*[3, -3, 6, -12].choose(random).unwrap()];
    coefficients.extend((0..random.random_range(0..5)).map(|_| 3 * random.random_range(-3..=3)));
    coefficients.push(*[1, 1, 5].choose(random).unwrap());
    let f = Poly::from_integers(ring.domain, coefficients.into_iter().map(Into::into));
    f.composed_with(&Poly::linear(&ring.domain.integer(random.random_range(-2..=2))))
}

#[test]
fn over_the_integers_and_the_rationals() {
    let mut random = ChaCha8Rng::seed_from_u64(2);
    for (name, unit) in [("Z[x]", "-1"), ("Q[x]", "2/3")] {
        let ring = ring(name);
        for count in (1..=3).cycle().take(12) {
            let mut pick = || {
                (disguised(&ring, &mut random).monic(), *[1, 1, 1, 2].choose(&mut random).unwrap())
            };
            recovers(&ring, unit, (0..count).map(|_| pick()));
        }
    }
}

#[test]
fn over_the_reals_and_the_complex_numbers() {
    let cases = [
        ("x^3 - 1", 2),
        ("x^8 - 1", 5),
        ("x^5 - 1", 3),
        ("x^4 + 1", 2),
        ("x^4 - 2", 3),
        ("x^4 - 10x^2 + 1", 4),
        ("x^4 + x^2 + 2", 2),
        ("x^4 - 4x^2 + 2", 4),
        ("(3x^2 + x + 1)^2 (2x^2 - 1)", 3),
    ];
    for (text, real_factors) in cases {
        let (reals, complex) = (ring("R[x]"), ring("C[x]"));
        assert_eq!(factors(&reals, &read(&reals, text)).len(), real_factors, "{text}");
        let linear = factors(&complex, &read(&complex, text));
        assert!(linear.iter().all(|(factor, _)| factor.degree() == Some(1)), "{text}");
    }
    let complex = ring("C[x]");
    recovers(&complex, "i", [(read(&complex, "x - i"), 1), (read(&complex, "x + 2 - 3i"), 1)]);
}
