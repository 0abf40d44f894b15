//! Bytes, words as polynomials and matrices, as an author types them on a sheet.

use serde_json::{Value, json};

use crate::Sheet;
use crate::testing::{markdown, refusal, solved};

const AES: &str = "ring = 'GF(2^8, 0x11B)'";
const RS: &str = "kind = 'encode'\ncode = 'reed-solomon'\nfield = 'GF(16)'\nk = 2\nn = 6";
const CRC: &str = "kind = 'encode'\ncode = 'polynomial'\nfield = 'GF(2)'";

fn answer(keys: &str) -> Value {
    solved(keys)["answer"].clone()
}

fn warnings(keys: &str) -> String {
    let sheet = Sheet::parse(&format!("[[exercise]]\n{keys}")).unwrap();
    sheet.warnings().iter().map(ToString::to_string).collect()
}

#[test]
fn bytes_have_the_values_of_the_aes_standard() {
    let shown = |keys: &str| markdown(&format!("{AES}\nnotation = 'hex'\n{keys}"));
    assert!(shown("kind = 'inverse'\nf = '{53}'").contains("mathtt{ca}"));
    for (expr, value) in [("{57} • {83}", "c1"), ("{57} ⊕ {83}", "d4"), (r"\{57\}\{13\}", "fe")]
    {
        let keys = format!("kind = 'evaluate'\nexpr = '{expr}'");
        assert!(shown(&keys).contains(&format!("mathtt{{{value}}}")), "{expr}");
        solved(&format!("{AES}\nnotation = 'hex'\n{keys}"));
    }
    let quotient = "kind = 'inverse'\nring = 'Z_2[x]/<x^8 + x^4 + x^3 + x + 1>'";
    for f in ["f = '{53}'", "f = 83\nintegers = 'elements'"] {
        assert_eq!(
            answer(&format!("{quotient}\n{f}")),
            json!({ "inverse": "x^7 + x^6 + x^3 + x" })
        );
    }
    let hex = refusal(&format!("{quotient}\nf = 'x'\nnotation = 'hex'"));
    assert!(hex.contains("GF(256, x^8 + x^4 + x^3 + x + 1)"), "{hex}");
}

#[test]
fn a_decimal_is_an_element_only_when_the_exercise_says_so() {
    for (ring, expr, multiples, elements) in [
        ("GF(256)[x]", "3x^2 + 2", "x^2", "(alpha + 1)*x^2 + alpha"),
        ("GF(9)", "5^2 mod 3", "1", "2"),
        ("GF(4)[x]/<x^2 + 2x + 1>", "x^2", "1", "alpha*x + 1"),
    ] {
        let keys = format!("kind = 'evaluate'\nring = '{ring}'\nexpr = '{expr}'");
        assert_eq!(answer(&keys)["value"], multiples);
        assert!(warnings(&keys).contains("integers = \"elements\""), "{keys}");
        let keys = format!("{keys}\nintegers = 'elements'");
        assert_eq!((&answer(&keys)["value"], &*warnings(&keys)), (&json!(elements), ""));
    }
}

#[test]
fn a_polynomial_is_the_word_of_its_coefficients() {
    let bch = "kind = 'decode'\ncode = 'bch'\nfield = 'GF(8)'\nt = 1";
    let points = "kind = 'encode'\ncode = 'reed-solomon'\nfield = 'GF(7)'\nk = 3\nat = '1 2 3 4'";
    let descending = format!("{CRC}\ngenerator = '1011'\ndigits = 'descending'");
    for (code, key, polynomial, list) in [
        (RS, "message", "a^5 x + a^3", "a^3, a^5"),
        (RS, "message", "m(x) = x + 1", "1, 1"),
        (RS, "message", "{06}X + {08}", "{08} {06}"),
        (bch, "word", r"$r(X) = X^{5} + X^2$", "0010010"),
        (bch, "word", "x", "0100000"),
        (points, "message", "3x", "0 3 0"),
        (&descending, "message", "D^3 + D", "1010"),
    ] {
        let typed = |text| answer(&format!("{code}\n{key} = '{text}'"));
        assert_eq!(typed(polynomial), typed(list), "{polynomial}");
    }
    assert!(refusal(&format!("{bch}\nword = '101x'")).contains("erasure"));
    let values = points.replace("encode", "decode");
    assert!(refusal(&format!("{values}\nword = 'x + 1'")).contains("not a polynomial"));
}

#[test]
fn a_list_in_x_keeps_its_meaning_and_a_doubt_names_both_readings() {
    let message = |text: &str| format!("{RS}\nmessage = '{text}'");
    for list in ["x^3, x + 1", "x^3 x+1", "[x^3 x^4]"] {
        assert_eq!(answer(&message(list)), answer(&message("a^3, a + 1")));
        assert_eq!(warnings(&message(list)), "");
    }
    assert_eq!(answer(&message("1 x")), answer(&message("1, a")));
    for text in ["1 x", "a^5 x + a^3"] {
        let warning = warnings(&message(text));
        assert!(warning.contains("the polynomial") && warning.contains("the symbols"), "{warning}");
    }
}

#[test]
fn a_matrix_is_never_one_long_row() {
    let anywhere = [
        "'[1 0 1 1; 0 1 0 1]'",
        "'1011; 0101'",
        "'[[1, 0, 1, 1], [0, 1, 0, 1]]'",
        "'''[1 0 1 1]\n[0 1 0 1]'''",
        r"'G = \begin{pmatrix} 1&0&1&1 \\ 0&1&0&1 \end{pmatrix}'",
        "[[1, 0, 1, 1], [0, 1, 0, 1]]",
    ];
    for matrix in anywhere.into_iter().chain(["'''1011\n0101'''", "'1011, 0101'"]) {
        let message = refusal(&format!("{CRC}\nmessage = '10'\ngenerator = {matrix}"));
        assert!(message.contains("this is a matrix"), "{message}");
    }
    for matrix in anywhere {
        let message = refusal(&format!("{CRC}\ngenerator = '11'\nmessage = {matrix}"));
        assert!(message.contains("this is a matrix"), "{message}");
    }
    let column = refusal("kind = 'evaluate'\nring = 'Q[x]'\nexpr = '''x + 1\nx + 2'''");
    assert!(column.contains("two values"), "{column}");
}
