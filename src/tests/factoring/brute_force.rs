//! Comparisons with trying everything.

use std::collections::BTreeSet;

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use serde_json::json;

use super::{is_irreducible, print, ring};
use crate::algebra::{Poly, Ring};
use crate::problem::factoring as given;
use crate::solve::Solve;
use crate::testing::solved;
use crate::trace::factoring::Roots;
use crate::verify::Check;

fn monic(ring: &Ring, degree: u32) -> impl Iterator<Item = Poly> {
    let first = ring.domain.size().unwrap().pow(degree);
    (first..2 * first).map(|index| Poly::numbered(ring.domain, index))
}

/// The monic polynomials of a degree that are no product of two of lower degree.
pub(super) fn irreducibles(ring: &Ring, degree: u32) -> Vec<Poly> {
    let mut left: BTreeSet<_> = monic(ring, degree).collect();
    for low in 1..=degree / 2 {
        for g in monic(ring, low) {
            for h in monic(ring, degree - low) {
                left.remove(&(&g * h));
            }
        }
    }
    left.into_iter().collect()
}

#[test]
fn verdicts_agree_with_multiplying_out() {
    for (name, degree) in
        [("Z_2[x]", 8), ("Z_3[x]", 4), ("GF(4)[x]", 4), ("GF(9)[x]", 2), ("Z_37[x]", 2)]
    {
        let ring = ring(name);
        let found: Vec<_> = monic(&ring, degree).filter(|f| is_irreducible(&ring, f)).collect();
        assert_eq!(found, irreducibles(&ring, degree), "{name}");
    }
}

#[test]
fn both_methods_list_the_irreducibles() {
    for (name, degree) in
        [("Z_2[x]", 1), ("Z_2[x]", 2), ("Z_2[x]", 6), ("Z_3[x]", 3), ("GF(4)[x]", 2)]
    {
        let ring = ring(name);
        let expected: Vec<_> =
            irreducibles(&ring, degree).iter().map(|f| print(&ring, f)).collect();
        for method in ["sieve", "field-polynomial"] {
            let keys = format!(
                "kind = 'irreducibles'\nring = '{name}'\ndegree = {degree}\nmethod = '{method}'"
            );
            assert_eq!(solved(&keys)["answer"]["polynomials"], json!(expected), "{keys}");
        }
    }
}

#[test]
fn roots_agree_with_trying_every_element() {
    let mut random = ChaCha8Rng::seed_from_u64(3);
    for name in ["Z_64", "Z_81", "Z_360", "Z_74", "Z_1369", "Z_101", "GF(64)", "GF(81)"] {
        let ring = ring(&format!("{name}[x]"));
        let size = ring.domain.size().unwrap() as u64;
        for _ in 0..8 {
            let mut element = || ring.domain.element(random.random_range(0..size)).unwrap();
            let (twice, other) = (
                Poly::linear(&element()),
                Poly::new(ring.domain, [element(), element(), element()]),
            );
            for f in [&twice * &twice * &other, other] {
                let expected: Vec<_> =
                    ring.domain.elements().filter(|a| f.at(a).is_zero()).collect();
                let given = given::Roots { ring: ring.clone(), f, method: None };
                let proof = Roots::solve(&given).unwrap();
                proof.proves(&given).unwrap();
                assert_eq!(proof.roots, expected, "{} over {name}", print(&ring, &given.f));
            }
        }
    }
}
