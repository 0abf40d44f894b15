use super::scope;
use crate::notation::read_field;
use crate::testing::{markdown, refusal, solved};

fn evaluate(ring: &str, expr: &str) -> String {
    format!("kind = 'evaluate'\nring = '{ring}'\nexpr = '{expr}'")
}

/// Each way to nest, as what goes before and after the level within.
const NESTS: [(&str, &str); 6] = [
    ("(", ")"),
    ("(", "x + 1)"),
    ("(1 + 2/", ")"),
    (r"\frac{2}{1 + ", "}"),
    ("(1 - 2*", "^2/3*2)"),
    ("Mod(1 + ", ", 7)"),
];

fn nested((before, after): (&str, &str), depth: usize) -> String {
    format!("{}x{}", before.repeat(depth), after.repeat(depth))
}

#[test]
fn brackets_nest_200_deep_on_a_worker_thread() {
    // A sheet of one exercise may be read on the calling thread, so the test is put on a worker.
    rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap().install(|| {
        for nest in NESTS {
            let keys = evaluate("Z_7[x]/<x^5 + x + 3>", &nested(nest, 200));
            assert!(solved(&keys)["answer"]["value"].is_string());
            assert!(markdown(&keys).contains("Answer"));
            // At the limit itself, a refusal is as good as a value.
            drop(
                crate::Sheet::parse(&format!(
                    "[[exercise]]\n{}",
                    evaluate("Z_7[x]/<x^5 + x + 3>", &nested(nest, 256))
                ))
                .and_then(|sheet| sheet.solve()),
            );
        }
    });
}

#[test]
fn deeper_nesting_is_refused() {
    let chains = [("sqrt ", ""), ("", "^1"), ("", "/2"), (r"\frac1", ""), ("{", "}")];
    for nest in NESTS.into_iter().chain(chains) {
        assert!(scope("Z_7[x]").read(&nested(nest, 1000)).unwrap_err().cause.contains("limit"));
    }
    assert!(
        scope("Z_7")
            .read(&nested(("(1 - 2*-", "^2/3*2)"), 250).replace('x', "1"))
            .unwrap_err()
            .cause
            .contains("limit")
    );
    // A trace would hold each negated factor in brackets of its own.
    assert!(
        scope("Z_7[x]").parse(&nested(("(1 + 2*-", ")"), 200)).unwrap_err().cause.contains("limit")
    );
    // Each level is within the limit, but the quotients of all of them lie in one another.
    let divided = nested(("(", &format!("{})", "/2".repeat(100))), 100);
    assert!(scope("Q[x]").read(&divided).unwrap_err().cause.contains("limit"));
}

#[test]
fn short_texts_with_huge_values_are_refused() {
    for (ring, expr) in [
        ("Z", "7^7^7^7"),
        ("Z", "10^19000 * 10^19000"),
        ("Q", "1/10^19000/10^19000"),
        ("Q", "1e999999999999"),
        ("Z[x]", "(x + 10^9000)^4000"),
        ("Z_2[x]", "(x^4000 + 1)(x^4000 + x)"),
        ("Z_2[x]", &format!("0x{}", "f".repeat(2000))),
        ("Z[x]/<x^2 - 2>", "x^1000000000000"),
        ("R[x]", "(1 + sqrt(2))^1000000000000"),
    ] {
        assert!(refusal(&evaluate(ring, expr)).contains("limit"), "{expr}");
    }
}

#[test]
fn the_largest_fields_are_read() {
    for (text, size) in [
        ("GF(2^64)", 1 << 64),
        ("GF(3^40)", 3u128.pow(40)),
        ("GF(4294967291^2)", 4294967291u128.pow(2)),
        ("GF(2^64 - 59)", (1 << 64) - 59),
    ] {
        assert_eq!(read_field(text).unwrap().0.size(), size);
    }
}
