//! A solution must stay true in every notation, with any names and in any letter.

use crate::testing::{markdown, solved};

fn shows(keys: &str, wanted: &[&str], unwanted: &[&str]) {
    let text = markdown(&keys.replace("; ", "\n"));
    for piece in wanted {
        assert!(text.contains(piece), "`{piece}` is missing from\n{text}");
    }
    for piece in unwanted {
        assert!(!text.contains(piece), "`{piece}` is in\n{text}");
    }
}

#[test]
fn a_division_in_alpha_is_drawn_as_one_of_polynomials() {
    // The quotient and the remainder print like elements of the field that the exercise holds.
    let tableaux = |ring: &str| {
        let text = markdown(&format!(
            "kind = 'evaluate'\nring = '{ring}'\nexpr = '(alpha^2 + 1)(alpha^2 + alpha)'"
        ));
        let (_, rest) = text.split_once("Divide by the modulus").unwrap();
        rest.split_once("The remainder").unwrap().0.to_owned()
    };
    assert_eq!(tableaux("GF(8)"), tableaux("Z_2[alpha]/<alpha^3 + alpha + 1>"));
    let inverse = "kind = 'inverse'; ring = 'GF(9)'; f = 'alpha + 1'; detail = 'full'";
    shows(inverse, &["Dividing"], &["+ 0"]);
}

#[test]
fn in_the_integer_notation_a_number_is_always_the_element() {
    let integer = |keys: &str| format!("notation = 'integer'; {keys}");
    let quadratic = integer("kind = 'irreducible'; ring = 'GF(81)[x]'; f = 'x^2 + x + alpha'");
    shows(&quadratic, &["- 2^2 \\cdot"], &["- 4 \\cdot"]);
    let product = integer("kind = 'evaluate'; ring = 'GF(4)[x]'; expr = '(x + alpha)^2'");
    shows(&product, &[], &["2 = 0"]);
    let square = integer("kind = 'evaluate'; ring = 'GF(8)'; expr = '(alpha + 1)^2'");
    shows(&square, &["is an ordinary integer", "\\alpha^2 + 1 = 5"], &[]);
    shows(&integer("kind = 'roots'; ring = 'GF(8)[x]'; f = 'x^2 + 3x'"), &[], &["3x"]);
    let ring = "ring = 'Z_3[x]/<x^2 + 1>'; expr = 'x^3 + x^2'; method = 'power-table'";
    shows(&integer(&format!("kind = 'evaluate'; {ring}")), &["digits in base $3$"], &[]);
}

#[test]
fn the_integer_notation_cites_only_a_table_that_has_its_numbers() {
    let table = "kind = 'power-table'; field = 'GF(8)'";
    let code = "kind = 'encode'; code = 'reed-solomon'; field = 'GF(8)'; k = 1; message = [3]";
    shows(&format!("{table}; [[exercise]]; {code}; notation = 'integer'"), &["Number"], &[]);
}

#[test]
fn a_multiple_is_bracketed_below_a_slash() {
    let code = "kind = 'decode'; code = 'reed-solomon'; field = 'GF(9)'; k = 6";
    let keys = format!("{code}; word = '0 0 0 0 0 1 0 0'; notation = 'polynomial'");
    shows(&keys, &["/(2\\alpha)"], &["/2\\alpha"]);
}

#[test]
fn no_letter_of_the_working_is_the_rings() {
    let pair = "ring = 'Z_5[t]'; f = 't^3 + 2'; g = 't^2 + 1'";
    shows(&format!("kind = 'bezout'; {pair}; method = 'table'"), &["| $s$ | $x$ |"], &[]);
    let system = "ring = 'Z_5[t]'; residues = [1, 2]; moduli = ['t', 't + 1']";
    shows(&format!("kind = 'crt'; {system}; method = 'substitution'"), &["x(t)"], &["t(t)"]);
    shows("kind = 'units'; ring = 'Z_4[t]'", &["1 - x"], &["1 - t"]);
    shows("kind = 'irreducible'; ring = 'C[z]'; f = 'z^5 - 2'", &["z - x"], &["z - z"]);
    let points = "ring = 'Q[y]'; at = [1, 2]; values = [3, 5]";
    shows(&format!("kind = 'interpolate'; {points}"), &["w_a = x/N_a(a)"], &[]);
    shows(
        "kind = 'irreducible'; ring = 'Z_2[q]'; f = 'q^3 + q + 1'; method = 'rabin'",
        &[],
        &["q^{q"],
    );
}

#[test]
fn a_greek_name_does_not_run_into_the_next_letter() {
    let names = "names = { a = 'mu', u = 'nu' }";
    let quartic = format!("kind = 'irreducible'; ring = 'Q[x]'; f = 'x^4 - 10x^2 + 1'; {names}");
    shows(&format!("{quartic}; method = 'coefficients'"), &["\\mu x"], &["\\muc", "\\mud"]);
    shows(&format!("{quartic}; method = 'hensel'; detail = 'full'"), &[], &["\\nuv"]);
    shows(&format!("kind = 'units'; ring = 'Z[x]/<x^2 + x + 1>'; {names}"), &["\\mu b"], &[]);
}

#[test]
fn outside_a_table_the_vector_notation_leaves_zero_and_one_alone() {
    let keys = "kind = 'conjugates'; field = 'GF(9)'; element = '1'; notation = 'vector'";
    shows(keys, &["1^3 = 1"], &["(1, 0)"]);
}

#[test]
fn a_root_that_is_not_the_base_of_the_table_is_tied_to_it() {
    let code =
        "kind = 'decode'; code = 'bch'; field = 'GF(16)'; root = 'alpha^7'; t = 2; detail = 'full'";
    let wanted = ["$\\gamma^3 = \\alpha^6$", "powers of $\\gamma$ gives $j$"];
    shows(&format!("{code}; word = '00100 00010 00000'"), &wanted, &[]);
}

#[test]
fn irrational_coefficients_have_no_gcd() {
    for f in ["sqrt(2)/2*x^2 - sqrt(2)", "i/2*x^2 + i/2"] {
        shows(&format!("kind = 'factor'; ring = 'C[x]'; f = '{f}'"), &["leading coeff"], &["gcd"]);
    }
}

#[test]
fn evaluated_codes_show_what_they_cite_and_stop_when_they_know() {
    let code = "code = 'reed-solomon'; field = 'Z_5'; k = 2; at = [0, 1, 2, 4, 3]";
    let saved = solved(&format!("kind = 'describe-code'; {code}").replace("; ", "\n"));
    let remainder = &saved["steps"][0]["cyclicity"]["stray_division"]["remainder"];
    assert!(remainder.is_string());
    shows(&format!("kind = 'describe-code'; {code}"), &["leaves the remainder $"], &[]);
    let decode = format!("kind = 'decode'; {code}; word = '0 0 0 1 1'; method = 'berlekamp-welch'");
    shows(&decode, &["says that $0 = "], &["column 5"]);
    shows(&format!("{decode}; detail = 'brief'"), &["says that $0 = 1$"], &[]);
}
