//! The first false line of working.

use super::{exercise, feedback, marked, response};
use crate::Format;

/// Each case is its lines, parted by `¦`, with `✗` before the first that is false.
#[track_caller]
fn check(keys: &str, cases: &[&str]) {
    let solved = exercise(keys);
    let misjudged = |case: &&&str| {
        let due = case.split(" ¦ ").position(|line| line.starts_with('✗')).map(|at| at + 1);
        let working = case.replace(" ¦ ", "\n").replace('✗', "");
        let mark = marked(&solved, vec![response("", &working)]).marks.remove(0);
        mark.false_line.map(|line| line.number) != due
    };
    assert_eq!(cases.iter().filter(misjudged).collect::<Vec<_>>(), Vec::<&&str>::new());
}

#[test]
fn euclid_in_the_integers() {
    let cases = [
        "84 = 1*54 + 30 ¦ 54 = 1 x 30 + 24 ¦  ¦ ✗30 = 1·24 + 4 ¦ 24 = 5",
        "1. 84 = 54 + 30 ¦ ✗2. so 54 = 30 + 20.",
        "6 = 30 - 24 ¦ = 30 - (54 - 30) ¦ ✗= 2*30 + 54 ¦ = 114",
        "6 = 30 - ¦ 24 = ¦ 2*84 ¦ + (-3)*54",
        "gcd(84, 54) = gcd(54, 30) ¦ ✗= \\gcd(30, 25)",
        "r = f - g = 30 ¦ s = g - r ¦ ✗s + r = 55",
        "q = 1, r = 30 ¦ f = q g + r ¦ q = 1, r = 24 ¦ g = 30q + r",
        "6 = 84p + 54q ¦ now I substitute back ¦ 84/54 = 1 r 30",
        "84 = 54 + 30 (2) ¦ - 54 = 30 + 24 ¦ 1,000 = 10^3 ¦ if 2 = 3 then ¦ 3 != 4 ¦ 3 <= 4",
    ];
    check("bezout | ring = Z | f = 84 | g = 54", &cases);
}

#[test]
fn congruences() {
    let cases = [
        "12a ≡ 18 (mod 30) ¦ 2a ≡ 3 (mod 5) ¦ 2^-1 ≡ 3 (mod 5) ¦ ✗a \\equiv 3 \\cdot 3 \\equiv 3 \\pmod{5}",
        "3*3 = 9 ¦ ≡ 4 (mod 5) ¦ 17 mod 5 = 2 ¦ 9 ≡ 4 ¦ 48 = 18",
        "2^100 = 1, 2^101 = 2 (mod 5) ¦ 2^3 = 3 ≠ 1 (mod 5)",
        "Work modulo 5: ¦ 9 = 4 ¦ ✗9 = 3",
        "a = 4 + 5k ¦ k = 2 ¦ 4 + 5k = 4 ¦ x = 4 ¦ x + 1 = 0",
    ];
    check("congruence | ring = Z | f = 12 | g = 18 | m = 30", &cases);
    let cases = ["a(x) ≡ 1 (mod x) ¦ 2x + 1 ≡ 2 (mod x + 1) ¦ ✗x^2 ≡ 2 (mod x + 1)"];
    check("crt | ring = Z_3[x] | residues = 1, 2 | moduli = x, x + 1", &cases);
}

#[test]
fn polynomials() {
    let cases = [
        "f(x) = (x + 2)g(x) + 2 ¦ 1 = f(2) + g(x + 2) ¦ ✗1 = 2f + (x + 1)g",
        "q(x) = x + 2 ¦ ✗f - q(x)g(x) = 1",
        "gcd(f, g) = gcd(g, 2) = 2 ¦ ✗gcd(f, g) = x + 1",
    ];
    check("bezout | ring = Z_3[x] | f = x^2 + 1 | g = x + 1", &cases);
    let cases = [
        "f(0) = -2 ≠ 0, f(1/2) = -15/8 ¦ ✗x = 2: f(2) = 8 - 2 = 4",
        "x^3 - 2 = 0 ¦ x^3 = 2 ¦ x^2 = x + 1 ¦ f = (x + a)(x^2 + bx + c) ¦ f(x) = 0",
        "f(x + 1) = x^3 + 3x^2 + 3x - 1 ¦ ✗f = (x - 1)(x^2 + x + 2)",
        "f ≡ (x + 1)^3 (mod 3) ¦ In Z_2[x], f = x^3 ¦ ✗f = x^3 + 1 (mod 2)",
    ];
    check("irreducible | ring = Z[x] | f = x^3 - 2", &cases);
    check("roots | ring = Z_2[x] | f = x^2 + x + 1", &["✗f(0) = 0"]);
}

#[test]
fn what_is_supposed_rounded_or_one_of_several_cases_is_not_false() {
    let cases = [
        "If 2 is a root, then f(2) = 0 ¦ f(2) ~= 0 ¦ ✗f(2) = 0",
        "Suppose that 2 is a root. ¦ Then f(2) = 0 ¦ Contradiction ¦ ✗f(1) = 0",
        "so 0 = 2, which is impossible ¦ f(0) = 1 f(1) = 2 ¦ 1/3 = 0.333 ¦ 26/7 = 3",
        "b = d = 1 ¦ 2b = 2 ¦ or b = d = -1 ¦ 2b = -2",
        "✗a) f(1) = 3 ✓",
        "✗• First f(1) = 3",
    ];
    check("irreducible | ring = Q[x] | f = x^4 + 1", &cases);
    let cases = ["35 = 2 ¦ 23 = 2 mod 3 = 3 mod 5", "y = 2 ¦ 21y = 1 (mod 5) ¦ y = 1"];
    check("crt | ring = Z | residues = 2, 3, 2 | moduli = 3, 5, 7", &cases);
    check("order | field = GF(16) | element = alpha^5", &["a = alpha^5 ¦ a^3 = 1"]);
}

#[test]
fn fields_and_codes() {
    let cases = [
        "α^4 = α + 1 ¦ x^4 = x + 1 ¦ a^5 = a^2 + a ¦ ✗α^6 = α^3 + α",
        "gcd(6, 15) = 3 ¦ 15/3 = 5 ¦ 30 ≡ 0 (mod 15) ¦ 24 ≡ 9 ¦ ✗gcd(6, 15) = 5",
        "k = 5 ¦ (alpha^6)^k = 1 ¦ ✗(alpha^6)^3 = 1",
    ];
    check("order | field = GF(16) | element = alpha^6", &cases);
    let cases = [
        "w(x) = 1 + x^3 + x^4 ¦ S_1 = w(alpha) = alpha^2 ¦ g(alpha) = 0 ¦ ✗S_{1}^2 = alpha^3",
        "1001100 + 0010000 = 1011100 ¦ x^7 = 1",
    ];
    check("decode | code = hamming | field = GF(8) | word = 1001100", &cases);
}

#[test]
fn working_that_grows_without_bound_is_left_unchecked() {
    let doubling = format!("b = 2 ¦ {}b = b", "b = b*b*b ¦ ".repeat(200));
    let nested = format!("{}2{} = 1", "f(".repeat(5000), ")".repeat(5000));
    check("roots | ring = Z[x] | f = x^9 + x^5 + 1", &[&doubling, &nested, "9^9^9^9 = 1"]);
}

#[test]
fn feedback_shows_the_line_and_the_values_of_its_sides() {
    let solved = exercise("inverse | ring = Z_2[x]/<x^3 + x + 1> | f = x");
    let marked = marked(&solved, vec![response("x^2 + 1", "x^3 = x + 1\nx(x^2 + 1) = x")]);
    let text = feedback(&solved, marked, Format::Markdown);
    for piece in ["**Right**", "line 2", "x(x^2 + 1) = x\n", "is $1$, but the right side is $x$"] {
        assert!(text.contains(piece), "{text}");
    }
}
