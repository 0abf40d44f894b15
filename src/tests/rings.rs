//! Random ring exercises are solved, saved, checked and rendered, and known ones give known answers.

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use serde_json::{Value, json};

use crate::testing::{markdown, refusal, solved};

const EUCLIDEAN: [&str; 6] = ["Z", "Q[x]", "Z_2[x]", "Z_7[x]", "GF(4)[x]", "GF(9)[t]"];
const OTHERS: [&str; 11] = [
    "Z_12",
    "Z_13",
    "Q",
    "GF(8)",
    "Z[x]",
    "Z_12[x]",
    "Z_5[x]/<x^3 + x>",
    "Z_12[x]/<x^2 + 1>",
    "Q[x]/<x^3 - 2>",
    "Z[x]/<x^2 + x + 1>",
    "GF(4)[x]/<x^2 + alpha>",
];

struct Dice(ChaCha8Rng);

impl Dice {
    /// An element of the ring, which is often zero, a unit or of low degree.
    fn element(&mut self, ring: &str) -> String {
        let letter = ring.split_once('[').map(|(_, rest)| &rest[..1]);
        let mut term = |degree: u32| {
            let range = if letter.is_some() { -3..4 } else { -40..41 };
            let root = if ring.starts_with("GF") {
                format!("*alpha^{}", self.0.random_range(0..5))
            } else {
                String::new()
            };
            format!(
                "{}{root}{}",
                self.0.random_range(range),
                letter.map_or(String::new(), |x| format!("*{x}^{degree}"))
            )
        };
        let terms: Vec<String> = (0..5).map(&mut term).collect();
        terms[..if letter.is_some() { self.0.random_range(1..6) } else { 1 }].join(" + ")
    }

    fn non_zero(&mut self, ring: &str) -> String {
        std::iter::repeat_with(|| self.element(ring))
            .find(|element| value(ring, element) != "0")
            .unwrap()
    }
}

fn value(ring: &str, expr: &str) -> String {
    let ring = crate::notation::read_ring(ring).unwrap();
    crate::notation::Printer::canonical(&ring)
        .poly(&crate::notation::Scope::of(&ring).read(expr).unwrap())
}

fn answer(kind: &str, ring: &str, keys: &str) -> Value {
    solved(&format!("kind = '{kind}'\nring = '{ring}'\n{keys}"))["answer"].clone()
}

fn trials(rings: &[&'static str], each: u64) -> impl Iterator<Item = (&'static str, Dice)> {
    let seeded = move |(index, ring): (usize, &&'static str)| {
        let ring = *ring;
        (0..each)
            .map(move |seed| (ring, Dice(ChaCha8Rng::seed_from_u64(100 * index as u64 + seed))))
    };
    rings.iter().enumerate().flat_map(seeded)
}

#[test]
fn both_ways_to_bezout_agree_with_the_gcd() {
    for (ring, mut dice) in trials(&EUCLIDEAN, 8) {
        let common = dice.element(ring);
        let keys = format!(
            "f = '({common})({})'\ng = '({common})({})'",
            dice.element(ring),
            dice.element(ring)
        );
        let table = answer("bezout", ring, &format!("{keys}\nmethod = 'table'"));
        assert_eq!(table, answer("bezout", ring, &format!("{keys}\nmethod = 'back-substitution'")));
        assert_eq!(table["gcd"], answer("gcd", ring, &keys)["gcd"]);
    }
}

#[test]
fn the_ways_to_divide_agree() {
    for (ring, mut dice) in trials(&["Q[x]", "Z_7[x]", "GF(4)[x]", "Z[x]", "Z_12[x]"], 4) {
        let (f, low) = (dice.element(ring), dice.element(ring));
        for (g, methods) in [
            ("x - 2".to_owned(), &["balance", "synthetic"][..]),
            (format!("x^5 + {low}"), &["balance"]),
        ] {
            let keys = format!("f = 'x^2({f})'\ng = '{g}'");
            for method in methods {
                assert_eq!(
                    answer("divide", ring, &format!("{keys}\nmethod = '{method}'")),
                    answer("divide", ring, &keys)
                );
            }
        }
    }
}

#[test]
fn congruences_recover_a_planted_solution() {
    for (ring, mut dice) in trials(&EUCLIDEAN, 5) {
        let (planted, f, m, n) =
            (dice.element(ring), dice.element(ring), dice.non_zero(ring), dice.non_zero(ring));
        let keys = format!("f = '{f}'\ng = '({f})({planted})'\nm = '{m}'");
        let system = format!(
            "residues = ['{planted} + {m}', '{planted}', '{planted}']\nmoduli = ['{m}', '({m})({n})', '{n}']"
        );
        let by_formula = answer("crt", ring, &format!("{system}\nmethod = 'formula'"));
        assert_eq!(by_formula, answer("crt", ring, &system));
        for found in [answer("congruence", ring, &keys), by_formula] {
            let keys = format!("f = '{planted}'\ng = {}", found["modulus"]);
            assert_eq!(answer("divide", ring, &keys)["remainder"], found["solution"]);
        }
    }
}

#[test]
fn both_ways_to_solve_a_system_agree_on_whether_it_has_a_solution() {
    for (ring, mut dice) in trials(&EUCLIDEAN, 4) {
        let moduli = [(); 3].map(|()| dice.non_zero(ring));
        let keys =
            format!("residues = {:?}\nmoduli = {moduli:?}", [(); 3].map(|()| dice.element(ring)));
        assert_eq!(
            answer("crt", ring, &format!("{keys}\nmethod = 'formula'")),
            answer("crt", ring, &keys)
        );
    }
}

#[test]
fn expressions_and_inverses_work_in_every_ring() {
    for (ring, mut dice) in trials(&[&EUCLIDEAN[..], &OTHERS].concat(), 3) {
        let [a, b, c] = [(); 3].map(|()| dice.element(ring));
        let expr = format!("({a})^3 - ({b})({c})");
        assert_eq!(
            answer("evaluate", ring, &format!("expr = '{expr}'"))["value"],
            value(ring, &expr)
        );
        if let Some(inverse) = answer("inverse", ring, &format!("f = '{a}'"))["inverse"].as_str() {
            assert_eq!(answer("evaluate", ring, &format!("expr = '1/({a})'"))["value"], inverse);
        }
    }
}

#[test]
fn interpolation_recovers_a_planted_polynomial() {
    for (ring, mut dice) in trials(&["Q[x]", "Z_7[x]"], 5) {
        let f = value(ring, &dice.element(ring));
        let values = [0, 1, 2, 3, 5].map(|point| f.replace('x', &point.to_string()));
        assert_eq!(
            answer("interpolate", ring, &format!("at = [0, 1, 2, 3, 5]\nvalues = {values:?}"))["polynomial"],
            f
        );
    }
}

#[test]
fn units_and_elements_are_counted_right() {
    let rings = [
        ("Z_12", 12, 4),
        ("GF(8)", 8, 7),
        ("Z_4[x]/<x^2 + 1>", 16, 8),
        ("Z_6[x]/<x^2>", 36, 12),
        ("Z_3[x]/<x^2 - 1>", 9, 4),
    ];
    for (ring, size, units) in rings {
        assert_eq!(answer("elements", ring, "tables = true")["count"], size);
        assert_eq!(answer("units", ring, "")["units"].as_array().unwrap().len(), units);
    }
    for (modulus, units) in [
        ("x^2 + 1", 4),
        ("x^2 + x + 1", 6),
        ("x^2 + 5", 2),
        ("x^2 - 1", 4),
        ("x^2 - x", 4),
        ("x - 3", 2),
    ] {
        assert_eq!(
            answer("units", &format!("Z[x]/<{modulus}>"), "")["units"].as_array().unwrap().len(),
            units
        );
    }
    for ring in ["Z[x]/<x^2>", "Z[x]/<x^2 - 61>", "Z[x]/<x^2 - x - 1>", "Z_12[x]", "R[x]/<x^2 + 1>"]
    {
        assert_eq!(answer("units", ring, ""), json!({ "finite": false, "constant": false }));
    }
    assert_eq!(answer("units", "Z_6[x]", "")["units"], json!(["1", "5"]));
}

#[test]
fn degenerate_pairs_have_the_usual_answers() {
    for (f, g, expected) in [
        (0, 0, ["0", "0", "0"]),
        (-6, 0, ["6", "-1", "0"]),
        (4, -4, ["4", "0", "-1"]),
        (1, 9, ["1", "1", "0"]),
    ] {
        let found = answer("bezout", "Z", &format!("f = {f}\ng = {g}"));
        assert_eq!([&found["gcd"], &found["p"], &found["q"]], expected);
    }
}

#[test]
fn what_cannot_be_done_is_refused_with_the_reason() {
    for (keys, reason) in [
        (
            "kind = 'divide'\nring = 'Q[x]'\nf = 'x^3'\ng = 'x^2 + 1'\nmethod = 'synthetic'",
            "`long` or `balance`",
        ),
        ("kind = 'divide'\nring = 'Z_6[x]'\nf = 'x^3'\ng = '2x + 1'", "not a unit"),
        ("kind = 'interpolate'\nring = 'Z_5[x]'\nat = [1, 6]\nvalues = [0, 1]", "comes twice"),
        ("kind = 'crt'\nring = 'Z'\nresidues = [1, 2]\nmoduli = [3]", "one modulus for each"),
        ("kind = 'elements'\nring = 'Z_2[x]'", "infinite"),
        ("kind = 'elements'\nring = 'Z_2[x]/<x^13>'", "limit"),
        ("kind = 'evaluate'\nring = 'Q[x]'\nexpr = 'x'\nlet = { x = 1 }", "already has a meaning"),
    ] {
        assert!(refusal(keys).contains(reason), "{}", refusal(keys));
    }
}

#[test]
fn a_kind_that_turns_on_what_is_zero_refuses_nested_square_roots() {
    let zero = "(sqrt(2 + sqrt(2))sqrt(2 - sqrt(2)) - sqrt(2))";
    for (kind, keys) in [
        ("gcd", "ring = 'R[x]'\nf = 'x'\ng = '#'"),
        ("bezout", "ring = 'C[x]'\nf = 'x + #'\ng = 'x'"),
        ("inverse", "ring = 'R'\nf = '# + 2sqrt(2)'"),
        ("inverse", "ring = 'R[x]/<x^2 + #>'\nf = 'x'"),
        ("congruence", "ring = 'R[x]'\nf = 'x'\ng = '#'\nm = 'x'"),
        ("crt", "ring = 'R[x]'\nresidues = '0, #'\nmoduli = 'x, x'"),
        ("crt", "ring = 'R[x]'\nresidues = '0, 1'\nmoduli = 'x, x + #'"),
        ("interpolate", "ring = 'R[x]'\nat = '0, #'\nvalues = '1, 2'"),
    ] {
        let message = refusal(&format!("kind = '{kind}'\n{}", keys.replace('#', zero)));
        assert!(message.contains("a square root lies under another"), "{message}");
    }
}

#[test]
fn a_product_of_large_square_roots_is_read_back_from_its_trace() {
    assert_eq!(value("R", "sqrt(65537)sqrt(65539)"), "sqrt(4295229443)");
}

#[test]
fn the_same_divisions_are_shown_once() {
    let text =
        markdown("ring = 'Z'\nf = 84\ng = 54\npart = [{ kind = 'gcd' }, { kind = 'bezout' }]");
    assert_eq!(text.matches("84 &= ").count(), 1);
    assert!(text.contains("in Exercise 1(a)"));
}

#[test]
fn a_long_polynomial_is_shortened_in_the_working_and_whole_in_the_answer() {
    let keys = "kind = 'divide'\nring = 'Z[x]'\nf = 'x^300 - 1'\ng = 'x + 1'";
    let text = markdown(keys);
    let (working, answer) = text.split_once("**Answer.**").unwrap();
    assert!(
        working.contains("first and last terms") && working.contains(r"- x^{290} + \cdots + x - 1")
    );
    assert!(
        answer.contains("- x^{290} + x^{289} - x^{288}") && answer.matches("x^").count() == 298
    );
    assert!(!markdown(&format!("{keys}\ndetail = 'full'")).contains("cdots"));
}

#[test]
fn a_question_keeps_the_form_it_was_typed_in() {
    let text = markdown("kind = 'divide'\nring = 'Z_3[x]'\nf = 'x^2 - 4'\ng = '1 + x'");
    assert!(text.contains("$f(x) = x^2 - 4$") && text.contains("$g(x) = 1 + x$"));
    assert!(text.contains("$x^2 - 4 = x^2 + 2$") && !text.contains("1 + x = "));
}

#[test]
fn a_polynomial_written_out_to_degree_2000_is_multiplied() {
    let terms: Vec<_> = (0..=2000).map(|degree| format!("8x^{degree}")).collect();
    let expr = format!("({} + 7x)(x - 1)", terms.join(" + "));
    let saved = solved(&format!("kind = 'evaluate'\nring = 'Z_7[x]'\nexpr = '{expr}'"));
    assert_eq!(saved["answer"]["value"], "x^2001 + 6");
}
