//! Large exercises fit the allowance of work, and their solutions stay short.

use super::keys;
use crate::testing::markdown;

fn solves_briefly(kind: &str, ring: &str, f: &str, answer: &str) {
    let solution = markdown(&keys(kind, ring, f));
    assert!(solution.contains(answer), "{solution}");
    assert!(solution.lines().count() < 150, "{solution}");
}

#[test]
fn degree_256_over_a_small_field() {
    solves_briefly("irreducible", "Z_2[x]", "x^256 + x^10 + x^5 + x^2 + 1", "is irreducible in");
    solves_briefly("factor", "Z_2[x]", "x^255 - 1", "(x^8 + x^4 + x^3 + x^2 + 1)");
}

#[test]
fn a_prime_near_2_to_the_63() {
    let f = "(x - 12345678901234567)(x^2 + 1)(x^2 - 4)";
    solves_briefly("roots", "Z_9223372036854775783[x]", f, "$2$, $12345678901234567$ and");
}

#[test]
fn a_constant_term_that_cannot_be_factored() {
    let f = "(x^3 + x + 2^127 - 1)(x - 2^89 + 1)";
    solves_briefly("roots", "Z[x]", f, "is $618970019642690137449562111$");
}

/// The minimal polynomial of √2 + √3 + √5 + √7 has at least eight factors modulo every prime.
#[test]
fn a_polynomial_that_splits_modulo_every_prime() {
    let f = "x^16 - 136x^14 + 6476x^12 - 141912x^10 + 1513334x^8 - 7453176x^6 + 13950764x^4 - 5596840x^2 + 46225";
    solves_briefly("irreducible", "Q[x]", f, "is irreducible in");
}
