//! What the solutions say.

use crate::testing::{markdown, solved};

#[test]
fn a_sheet_prints_each_table_once() {
    let sheet = markdown(
        "kind = 'minimal-polynomial'\nfield = 'GF(16)'\nelement = 'alpha^3'
         [[exercise]]\nkind = 'power-table'\nfield = 'Z_2[x]/<x^4 + x + 1>'
         [[exercise]]\nkind = 'evaluate'\nring = 'Z_2[t]/<t^4 + t + 1>'\nexpr = 't^7/(t + 1)'
         [[exercise]]\nkind = 'power-table'\nfield = 'Z_2[x]/<x^4 + x^3 + 1>'",
    );
    assert_eq!(sheet.matches("From the row above").count(), 2, "{sheet}");
    assert_eq!(sheet.matches("in Exercise 1").count(), 2, "{sheet}");
}

#[test]
fn a_coset_cites_the_polynomial_of_an_earlier_exercise() {
    let keys = "kind = 'minimal-polynomial'\nfield = 'GF(16)'";
    let sheet = markdown(&format!(
        "{keys}\nelement = 'alpha^6'\nmethod = 'linear-algebra'
         [[exercise]]\n{keys}\nelement = 'alpha^9'\nmethod = 'cosets'"
    ));
    assert!(sheet.contains("found in Exercise 1") && !sheet.contains("Multiply out"), "{sheet}");
}

#[test]
fn the_table_is_the_default_only_where_it_saves_work() {
    let cases = [
        ("GF(16)", "alpha^5*alpha^12", true),
        ("Z_3[x]/<x^2 + 1>", "(x + 2)^2/x^3", true),
        ("Z_3[x]/<x^2 + 1>", "(x + 2)(2x + 2)", false),
        ("Z_3[x]/<x^2 + 1>", "x^5 + 1", false),
        ("GF(256)", "alpha^20/alpha^9", false),
        ("Z_7", "3^5/2", false),
    ];
    for (ring, expr, by_table) in cases {
        let saved = solved(&format!("kind = 'evaluate'\nring = '{ring}'\nexpr = '{expr}'"));
        assert_eq!(saved["steps"][0]["rule"] == "evaluate-by-table", by_table, "{expr} in {ring}");
    }
}

#[test]
fn each_notation_reaches_the_answer_and_the_modulus_is_named() {
    let notations = [
        ("power", r"\beta^3"),
        ("polynomial", r"2\alpha + 1"),
        ("vector", "(1, 2)"),
        ("integer", "$7$"),
    ];
    for (notation, conjugate) in notations {
        let keys = format!("notation = '{notation}'\nfield = 'GF(9, x^2 + 1)'");
        let conjugates = markdown(&format!("kind = 'conjugates'\n{keys}\nelement = 'x + 1'"));
        assert!(conjugates.split_once("Answer").unwrap().1.contains(conjugate), "{conjugates}");
        for kind in [
            "'order'\nelement = 'x + 2'",
            "'primitive-elements'",
            "'power-table'",
            "'minimal-polynomial'\nelement = 'x + 2'",
            "'minimal-polynomial'\nelement = 'x + 2'\nmethod = 'linear-algebra'",
            "'isomorphisms'\nto = 'GF(9)'",
        ] {
            let solution = markdown(&format!("{keys}\nkind = {kind}"));
            assert!(solution.contains(r"\langle x^2 + 1 \rangle"), "{solution}");
        }
    }
}

#[test]
fn the_field_of_an_example_is_not_set_before_the_general_proof() {
    let sheet = markdown(
        "part = [
           { kind = 'written', statement = 'Let K be any field.', solution = 'Clear.' },
           { kind = 'isomorphisms', field = 'GF(4)' },
         ]",
    );
    assert!(sheet.find("any field").unwrap() < sheet.find("Take ").unwrap(), "{sheet}");
}

#[test]
fn the_notation_changes_no_sentence_of_a_solution() {
    let exercises = [
        "'gcd'\nf = 'x^3 + 1'\ng = 'x^2 + 1'",
        "'bezout'\nf = 'x^3 + alpha'\ng = 'alpha x^2 + 1'",
        "'divide'\nf = 'x^3 + 1'\ng = 'x + 1'",
        "'irreducible'\nf = 'x^4 + x + 1'",
        "'factor'\nf = 'x^4 + x'",
        "'roots'\nf = 'x^2 + x + 1'",
        "'interpolate'\nat = [0, 1, 2]\nvalues = [1, 0, 3]",
    ];
    for keys in exercises {
        let [usual, vector] = ["polynomial", "vector"].map(|notation| {
            let text =
                markdown(&format!("ring = 'GF(4)[x]'\nnotation = '{notation}'\nkind = {keys}"));
            let working = text.split_once("**Solution.**").unwrap().1.replace("$$", "$");
            working.split('$').step_by(2).collect::<String>()
        });
        assert_eq!(usual, vector);
    }
}
