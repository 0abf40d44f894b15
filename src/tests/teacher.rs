//! Where no method is named, a solution takes the argument that a teacher would.

use crate::problem::Theorem;
use crate::testing::{markdown, refusal, solved};
use crate::{Edition, Format, Renderer, Sheet};

const GOLAY: &str = "kind = 'decode'\ncode = 'polynomial'\nfield = 'Z_2'\nn = 23\ndigits = 'ascending'\n\
    generator = 'x^11 + x^9 + x^7 + x^6 + x^5 + x + 1'";

fn uses(keys: &str, rule: &str) -> bool {
    solved(keys).to_string().contains(&format!("\"rule\":\"{rule}\""))
}

#[test]
fn a_short_cut_is_taken_where_there_is_one() {
    for (keys, rule, machinery) in [
        (
            "kind = 'minimal-polynomial'\nfield = 'GF(49)'\nelement = '3alpha + 1'",
            "square-relation",
            "powers",
        ),
        ("kind = 'conjugates'\nfield = 'GF(27)'\nelement = 'alpha + 2'", "orbit", "powers"),
        ("kind = 'evaluate'\nring = 'Z_15'\nexpr = '2^1001'", "power-by-cycle", "raise-operand"),
        (
            "kind = 'evaluate'\nring = 'Z_3[x]/<x^2 + 1>'\nexpr = 'x^50'\nmethod = 'direct'",
            "power-by-cycle",
            "raise-operand",
        ),
        (
            "kind = 'factor'\nring = 'Z_11[x]'\nf = 'x^4 + 1'",
            "difference-of-squares",
            "distinct-degree",
        ),
        ("kind = 'factor'\nring = 'Z[x]'\nf = '2x^5 + 2x^3 + 3x^2 + 3'", "grouping", "zassenhaus"),
        ("kind = 'factor'\nring = 'GF(4)[x]'\nf = 'x^4 - x'", "every-root", "found-roots"),
        ("kind = 'factor'\nring = 'Z_2[x]'\nf = 'x^23 - 1'", "coset-split", "distinct-degree"),
        (
            "kind = 'crt'\nring = 'Z'\nresidues = [1, 4]\nmoduli = [6, 9]",
            "congruence-at-sight",
            "euclid",
        ),
        (
            &format!("{GOLAY}\nword = '10000000100000010000000'"),
            "covered-trapping",
            "syndrome-table",
        ),
    ] {
        assert!(uses(keys, rule) && !uses(keys, machinery), "{keys}");
    }
}

#[test]
fn powers_of_residues_agree_with_repeated_multiplication() {
    for (n, base, exponent) in
        (2..60u64).flat_map(|n| [(n, 2, 77), (n, n - 3 % n, 1000), (n, 7, 31)])
    {
        let expected = (0..exponent).fold(1, |product, _| product * base % n);
        let saved =
            solved(&format!("kind = 'evaluate'\nring = 'Z_{n}'\nexpr = '{base}^{exponent}'"));
        assert_eq!(saved["answer"]["value"], expected.to_string(), "{base}^{exponent} in Z_{n}");
    }
}

#[test]
fn a_table_that_the_sheet_has_is_used() {
    let minimal =
        "[[exercise]]\nkind = 'minimal-polynomial'\nfield = 'GF(25)'\nelement = '2alpha + 1'\n";
    let sheet =
        Sheet::parse(&format!("[[exercise]]\nkind = 'power-table'\nfield = 'GF(25)'\n{minimal}"))
            .unwrap();
    let text = Renderer::new()
        .render(&sheet.solve().unwrap(), Format::Markdown, Edition::Solutions)
        .unwrap();
    assert!(text.contains("Use the table of the powers of $\\alpha$ in Exercise 1"), "{text}");
}

#[test]
fn a_theorem_that_the_class_has_not_met_is_avoided_or_stated() {
    let cubic = "kind = 'irreducible'\nring = 'Q[x]'\nf = 'x^3 + 2x + 2'";
    assert!(markdown(cubic).contains("Eisenstein"));
    assert!(
        !markdown(&format!("{cubic}\nwithout = [\"Eisenstein's criterion\"]"))
            .contains("Eisenstein")
    );
    let forced = markdown(&format!("{cubic}\nwithout = 'eisenstein'\nmethod = 'eisenstein'"));
    assert!(forced.contains("cannot avoid") && forced.contains("**Eisenstein"), "{forced}");
    assert!(
        refusal(&format!("{cubic}\nwithout = 'eisenstien-criterion'"))
            .contains("`eisenstein-criterion`")
    );
}

#[test]
fn every_theorem_can_be_named() {
    let files = crate::render::built_in_files()
        .into_iter()
        .filter(|(path, _)| path.starts_with("theorems"));
    let mut names: Vec<_> =
        files.map(|(path, _)| path.file_stem().unwrap().to_str().unwrap()).collect();
    let mut known: Vec<_> = Theorem::names().collect();
    names.sort_unstable();
    known.sort_unstable();
    assert_eq!(names, known);
}

#[test]
fn sentences_say_what_is_so() {
    let decode = "kind = 'decode'\ndigits = 'ascending'\nfield = 'Z_2'\ncode = 'polynomial'\nn = 7\ngenerator = 'x^3 + x + 1'";
    let bch = "kind = 'decode'\ndigits = 'ascending'\nfield = 'GF(16)'\ncode = 'bch'";
    for (keys, said) in [
        ("kind = 'units'\nring = 'Z_3[x]/<x^2 - 1>'", r"\langle x^2 - 1 \rangle"),
        ("kind = 'units'\nring = 'Z_3[x]/<x^2 - 1>'", "(x + 1)(x + 2)"),
        ("kind = 'factor'\nring = 'Z[x]'\nf = '-6x - 6'", r"-2 \cdot 3(x + 1)"),
        ("kind = 'divide'\nring = 'Z_10[x]'\nf = '4x^2 + 1'\ng = '3x + 1'", "its inverse $7$"),
        (
            "kind = 'divide'\nring = 'GF(9)[x]'\nf = 'x^2 + alpha'\ng = 'x + alpha'\nnotation = 'power'",
            "| Power | Polynomial |",
        ),
        (&format!("{decode}\nword = '???1000'"), "the only codeword that fits"),
        (
            &format!("{bch}\nfirst-root = 0\ndesigned-distance = 6\nword = '100010111000000'"),
            "also zero at $1$",
        ),
    ] {
        assert!(markdown(keys).contains(said), "{}", markdown(keys));
    }
    let word = format!("{bch}\nt = 3\nword = '110000000010000'");
    assert!(markdown(&format!("{word}\ndetail = 'full'")).len() > markdown(&word).len() + 500);
}
