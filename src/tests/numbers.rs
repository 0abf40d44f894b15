//! Answers on numbers, fields and registers that are planted, or found by going through every case.

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use serde_json::{Value, json};

use crate::algebra::integers::gcd;
use crate::testing::{markdown, refusal, solved};

const PRIMES: [u64; 12] = [2, 3, 5, 7, 11, 13, 37, 101, 103, 1009, 65537, 1_000_003];

/// The keys are parted by semicolons, and each value is a string.
fn keys(text: &str) -> String {
    let line = |(key, value): (&str, &str)| format!("{} = \"{}\"\n", key.trim(), value.trim());
    format!("kind = {text}").split(';').filter_map(|key| key.split_once('=')).map(line).collect()
}

fn answer(text: &str) -> Value {
    solved(&keys(text))["answer"].take()
}

fn each_seed(count: u64, test: impl Fn(&mut ChaCha8Rng)) {
    (0..count).for_each(|seed| test(&mut ChaCha8Rng::seed_from_u64(seed)));
}

fn powers(base: u64, n: u64) -> impl Iterator<Item = u64> {
    std::iter::successors(Some(1 % n), move |power| Some(power * base % n)).take(n as usize + 1)
}

fn order(a: u64, n: u64) -> Option<usize> {
    powers(a, n).skip(1).position(|power| power == 1).map(|at| at + 1)
}

#[test]
fn planted_primes_are_found_by_every_method() {
    each_seed(60, |random| {
        let mut primes: Vec<_> =
            PRIMES[..10].sample(random, 3).map(|p| (*p, random.random_range(1..3))).collect();
        primes.sort_unstable();
        let n: u64 = primes.iter().map(|(p, k)| p.pow(*k)).product();
        let factors: Vec<_> =
            primes.iter().map(|(p, k)| json!({"factor": p.to_string(), "power": k})).collect();
        let method =
            ["", "; method = trial-division", "; method = pollard"].choose(random).unwrap();
        assert_eq!(
            answer(&format!("factor; ring = Z; f = -{n}{method}")),
            json!({"unit": "-1", "factors": factors})
        );
    });
    for (n, least) in [
        ("2^64 - 1", "3"),
        ("4294967291 * 4294967279", "4294967279"),
        ("4294967291 * 1000003", "1000003"),
        ("1000003^3", "1000003"),
    ] {
        assert_eq!(answer(&format!("factor; ring = Z; f = {n}"))["factors"][0]["factor"], least);
    }
}

#[test]
fn totients_orders_and_primitive_roots_agree_with_a_search() {
    for n in 2..=54 {
        let units: Vec<u64> = (1..n).filter(|a| gcd(*a, n) == 1).collect();
        assert_eq!(answer(&format!("totient; n = {n}"))["totient"], units.len());
        let roots: Vec<_> = units
            .iter()
            .filter(|a| order(**a, n) == Some(units.len()))
            .map(u64::to_string)
            .collect();
        assert_eq!(answer(&format!("primitive-elements; ring = Z_{n}"))["elements"], json!(roots));
        let first = answer(&format!("primitive-elements; ring = Z_{n}; first = true"));
        assert_eq!(first["elements"], json!(roots[..roots.len().min(1)]));
        for a in [n / 3, n / 2 + 1, n - 2] {
            assert_eq!(
                answer(&format!("order; ring = Z_{n}; element = {a}"))["order"],
                json!(order(a, n))
            );
        }
        assert_eq!(
            answer(&format!("irreducible; ring = Z; f = {n}"))["irreducible"],
            units.len() as u64 == n - 1
        );
    }
}

#[test]
fn every_method_finds_the_least_logarithm() {
    each_seed(60, |random| {
        let p = *[2, 3, 17, 37, 73, 101, 433].choose(random).unwrap();
        let (base, element) = (random.random_range(1..p), random.random_range(0..p));
        for method in ["table", "baby-step-giant-step", "pohlig-hellman"] {
            let found = answer(&format!(
                "discrete-log; field = Z_{p}; base = {base}; element = {element}; method = {method}"
            ));
            assert_eq!(
                found["exponent"],
                json!(powers(base, p).position(|power| power == element))
            );
        }
    });
    assert_eq!(
        answer("discrete-log; field = GF(2^32); base = alpha; element = alpha^3141592653")["exponent"],
        3141592653u64
    );
}

#[test]
fn the_least_solution_of_a_linear_equation_is_found() {
    each_seed(80, |random| {
        let [a, b, c] =
            [(); 3].map(|()| random.random_range(1..40i64) * [-1, 1].choose(random).unwrap());
        let x = (0..40).find(|x| (c - a * x) % b == 0);
        let expected =
            json!({"x": x.map(|x| x.to_string()), "y": x.map(|x| ((c - a * x) / b).to_string())});
        assert_eq!(answer(&format!("diophantine; a = {a}; b = {b}; c = {c}")), expected);
    });
}

#[test]
fn rsa_decrypts_what_it_encrypts() {
    each_seed(40, |random| {
        let [p, q] = PRIMES[1..].sample_array(random).unwrap();
        let (e, message) = (random.random_range(1..60), random.random_range(0..p * q));
        let cipher =
            answer(&format!("rsa; p = {p}; q = {q}; e = {e}; message = {message}"))["cipher"]
                .take();
        let back =
            answer(&format!("rsa; n = {}; e = {e}; cipher = {}", p * q, cipher.as_str().unwrap()));
        assert_eq!(
            back["message"],
            json!((gcd(e, (p - 1) * (q - 1)) == 1).then(|| message.to_string()))
        );
    });
}

#[test]
fn planted_gaussian_primes_are_found() {
    let primes = ["i + 1", "3", "i + 2", "2*i + 1", "7", "2*i + 3", "3*i + 2", "4*i + 5"];
    each_seed(40, |random| {
        let [a, b, c] = primes.sample_array(random).unwrap();
        let unit = ["1", "i", "-1", "-i"].choose(random).unwrap();
        let found = answer(&format!("factor; ring = Z[i]; f = ({unit})({a})^3({b})"));
        assert_eq!(found["unit"], *unit);
        for (factor, power) in [(a, 3), (b, 1)] {
            assert!(
                found["factors"]
                    .as_array()
                    .unwrap()
                    .contains(&json!({"factor": factor, "power": power}))
            );
        }
        let pair = format!("ring = Z[i]; f = ({unit})({a})({b})^2; g = ({a})({c})");
        assert_eq!(answer(&format!("gcd; {pair}"))["gcd"], a);
        assert_eq!(answer(&format!("bezout; {pair}; method = table"))["gcd"], a);
        assert_eq!(
            answer(&format!("irreducible; ring = Z[i]; f = ({unit})({a})"))["irreducible"],
            true
        );
    });
}

#[test]
fn norms_tell_irreducibles_from_products() {
    for (d, f, irreducible) in [
        (-5, "2", true),
        (-5, "2 + sqrt(-5)", true),
        (-5, "6", false),
        (-3, "1 + sqrt(-3)", true),
        (2, "7", false),
        (2, "5", true),
        (10, "4 + sqrt(10)", true),
        // No modulus shows that x² - 79y² = ±3 has no solution.
        (79, "3", true),
        (94, "2", false),
    ] {
        assert_eq!(
            answer(&format!("irreducible; ring = Z[sqrt({d})]; f = {f}"))["irreducible"],
            irreducible,
            "{f}"
        );
    }
}

#[test]
fn counts_of_irreducibles_agree_with_their_lists_and_orders() {
    for (ring, degree) in
        [("Z_2[x]", 4), ("Z_2[x]", 6), ("Z_3[x]", 3), ("GF(4)[x]", 2), ("Z_7[x]", 2)]
    {
        let listed = answer(&format!("irreducibles; ring = {ring}; degree = {degree}"));
        let all = listed.as_object().unwrap().values().find_map(Value::as_array).unwrap();
        let is_primitive = |f: &&Value| {
            answer(&format!("polynomial-order; ring = {ring}; f = {}", f.as_str().unwrap()))["primitive"]
                == true
        };
        let expected =
            json!({"count": all.len(), "primitive": all.iter().filter(is_primitive).count()});
        assert_eq!(
            answer(&format!("count-irreducibles; ring = {ring}; degree = {degree}")),
            expected
        );
    }
}

#[test]
fn a_register_runs_for_the_order_of_its_polynomial_and_is_recovered() {
    each_seed(40, |random| {
        let (p, n) = (*[2, 3, 5].choose(random).unwrap(), random.random_range(1..5usize));
        let lower: String =
            (1..n).map(|k| format!(" + {}x^{k}", random.random_range(0..p))).collect();
        let f = format!("x^{n}{lower} + {}", random.random_range(1..p));
        let run = answer(&format!(
            "shift-register; field = Z_{p}; f = {f}; start = {}1",
            "0".repeat(n - 1)
        ));
        assert_eq!(
            run["period"],
            answer(&format!("polynomial-order; ring = Z_{p}[x]; f = {f}"))["order"]
        );
        let terms: String = run["sequence"]
            .as_array()
            .unwrap()
            .iter()
            .cycle()
            .take(2 * n)
            .filter_map(Value::as_str)
            .collect();
        let found = answer(&format!("shortest-register; field = Z_{p}; sequence = {terms}"));
        assert_eq!(
            found["polynomial"],
            answer(&format!("evaluate; ring = Z_{p}[x]; expr = {f}"))["value"]
        );
    });
}

#[test]
fn trace_and_norm_are_coefficients_of_the_minimal_polynomial() {
    for k in [1, 2, 3, 5, 7, 11] {
        let given = format!("field = GF(25); element = alpha^{k}");
        let Value::Object(found) = answer(&format!("trace-and-norm; {given}")) else { panic!() };
        let f = format!(
            "x^2 - {}x + {}",
            found["trace"].as_str().unwrap(),
            found["norm"].as_str().unwrap()
        );
        assert_eq!(
            answer(&format!("minimal-polynomial; {given}"))["polynomial"],
            answer(&format!("evaluate; ring = Z_5[x]; expr = {f}"))["value"]
        );
    }
    assert_eq!(answer("subfields; field = GF(3^12)")["sizes"], json!([3, 9, 27, 81, 729, 531441]));
}

#[test]
fn algebraic_numbers_have_their_minimal_polynomials() {
    for (element, polynomial) in [
        ("sqrt(3 + 2sqrt(2))", "x^2 - 2*x - 1"),
        ("-sqrt(3 - 2sqrt(2))", "x^2 - 2*x - 1"),
        ("sqrt(3 + 2sqrt(2)) - sqrt(2)", "x - 1"),
        ("(2 + sqrt(5))^(1/3) + (2 - sqrt(5))^(1/3)", "x - 1"),
        ("(1 + sqrt(-3))/2", "x^2 - x + 1"),
        ("1/(1 + 2^(1/3))", "x^3 - x^2 + x - 1/3"),
        ("sqrt(2) + sqrt(3) + sqrt(6)", "x^4 - 22*x^2 - 48*x - 23"),
        ("sqrt(i)", "x^4 + 1"),
        ("sqrt(-2i)", "x^2 - 2*x + 2"),
        ("4^(1/4) + 2^(3/2)", "x^2 - 18"),
        ("\\\\sqrt[3]{2} + \\\\sqrt{2}", "x^6 - 6*x^4 - 4*x^3 + 12*x^2 - 24*x - 4"),
        ("2^(1/3) * 3^(1/4)", "x^12 - 432"),
    ] {
        for method in ["", "; method = linear-algebra"] {
            let found =
                answer(&format!("minimal-polynomial; field = Q; element = {element}{method}"));
            assert_eq!(found["polynomial"], polynomial, "{element}");
        }
    }
    let found = answer("minimal-polynomial; field = Q; element = 2^(1/3) + 3^(1/4)");
    assert!(found["polynomial"].as_str().unwrap().starts_with("x^12 - 8*x^9"));
    each_seed(30, |random| {
        let [a, b] = [2i64, 3, 5, 7, 11].sample_array(random).unwrap();
        let found = answer(&format!(
            "minimal-polynomial; field = Q; element = sqrt({} + 2sqrt({}))",
            a + b,
            a * b
        ));
        assert_eq!(found["polynomial"], format!("x^4 - {}*x^2 + {}", 2 * (a + b), (a - b).pow(2)));
    });
}

#[test]
fn cube_roots_and_irrational_coefficients_are_split() {
    for (f, count) in [
        ("x^3 - 2", 3),
        ("2x^3 + 3", 3),
        ("(x - 1)^3 - 5", 3),
        ("x^6 - 2", 6),
        ("x^3 - i", 3),
        ("(x + 1)(x - i)(x - 2 - 3i)", 3),
        ("(x - i)(x - 2i)(x - sqrt(2))", 3),
    ] {
        let roots = answer(&format!("roots; ring = C[x]; f = {f}"))["roots"].take();
        assert_eq!(roots.as_array().unwrap().len(), count, "{f}");
    }
    assert_eq!(answer("roots; ring = R[x]; f = x^3 - 2")["roots"], json!(["2^(1/3)"]));
    assert_eq!(
        answer("evaluate; ring = R; expr = 3/(1 + 2^(1/3))")["value"],
        "1 - 2^(1/3) + 4^(1/3)"
    );
}

#[test]
fn each_limit_is_named() {
    for (exercise, cause) in [
        ("factor; ring = Z; f = 2^64 + 1", "limit of 2^64"),
        ("factor; ring = Z; f = 3 * 1000000007; method = fermat", "limit of 2^20"),
        ("factor; ring = Z[i]; f = 0", "zero has no factorisation"),
        ("primitive-elements; ring = Z_1000003", "first = true"),
        ("discrete-log; field = Z_2305843009213699919; base = 4; element = 9", "limit of 2^40"),
        ("rsa; n = 45; e = 7", "not a product of different primes"),
        (
            "shift-register; field = Z_2; f = x^17 + x^3 + 1; start = 10000000000000000",
            "limit of 65536",
        ),
        ("minimal-polynomial; field = Q; element = 2^(1/9) + 3^(1/8)", "limit of 64"),
        ("minimal-polynomial; field = Q; element = (1 + i)^(1/3)", "which complex root"),
    ] {
        let message = refusal(&keys(exercise));
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn a_ring_that_is_inherited_beside_a_field_is_for_other_parts() {
    let parts =
        "[[exercise.part]]\nkind = \"order\"\nelement = 3\n[[exercise.part]]\nkind = \"units\"";
    assert!(markdown(&format!("ring = \"Z_20\"\nfield = \"Z_7\"\n{parts}")).contains("$3$ is $6$"));
}

#[test]
fn a_root_after_a_coefficient_and_a_first_power_read_plainly_as_text() {
    let text = |kind, givens: &[_]| {
        let sheet = crate::Sheet::single(crate::Kind::named(kind).unwrap(), givens).unwrap();
        let (format, edition) = (crate::Format::Text, crate::Edition::Solutions);
        crate::Renderer::new().render(&sheet.solve().unwrap(), format, edition).unwrap()
    };
    let roots = text("minimal-polynomial", &[("field", "Q"), ("element", "2^(1/3) + 4^(1/3)")]);
    assert!(roots.contains("4 + 2∛2 + ∛4"), "{roots}");
    let first = text("discrete-log", &[("field", "Z_37"), ("base", "35"), ("element", "35")]);
    assert!(first.contains("Answer. x = 1.\n"), "{first}");
}
