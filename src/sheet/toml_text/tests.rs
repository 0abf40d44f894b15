//! TOML as it comes from a word processor, or from someone who has never seen TOML.

use rand::RngExt;

use super::read;
use crate::Sheet;
use crate::problem::{Entry, Input};
use crate::testing::{fuzz, jumble, refusal, solved};

fn first_entry(toml: &str) -> Entry {
    read(toml).unwrap_or_else(|slips| panic!("{toml}\n{}", slips[0].cause)).remove(0).entry
}

fn value(typed: &str) -> String {
    first_entry(&format!("key = {typed}\n")).text().unwrap().to_owned()
}

#[test]
fn latex_in_double_quotes_is_kept() {
    for latex in [
        r"\frac12",
        r"\beta \times \alpha",
        r"\left( x \right)",
        r"\{1,\ 2\,3\} \underline{x} \xi \equiv",
        r"\textbf{Show} that $a \neq b$ and \(\nu \ne 0\), for \$1.",
        r"$\begin{aligned} a &= b \\ c &= d \end{aligned}$",
    ] {
        assert_eq!(value(&format!("\"{latex}\"")), latex);
        assert_eq!(value(&format!("\"\"\"\r\n{latex}\"\"\"")), latex);
    }
}

#[test]
fn real_escapes_stay_escapes() {
    for (typed, meant) in [
        (
            r#""One.\nu is next.\n\ne.g. $x$\tand \"y\" \u00e9""#,
            "One.\nu is next.\n\ne.g. $x$\tand \"y\" é",
        ),
        (r#""Find $\alpha$.\nnot $\beta$""#, "Find $\\alpha$.\nnot $\\beta$"),
        (r#""$$\ne = \\frac12 \\\\ x\nu\n$$""#, "$$\ne = \\frac12 \\\\ x\nu\n$$"),
        (r#""\\alpha + \beta""#, r"\alpha + \beta"),
        ("\"\"\"a \\\n   b\r\nc\"\"\"\"", "a b\nc\""),
        (r"'\n'", r"\n"),
    ] {
        assert_eq!(value(typed), meant);
    }
}

#[test]
fn a_value_with_one_meaning_is_taken() {
    for typed in [
        "“0011”",
        "„0011“ # “bits”",
        "‘0011’",
        "\"0011”",
        "”0011\"",
        "“““0011”””",
        "0011",
        "\u{a0}'0011'\u{200b}",
    ] {
        assert_eq!(value(typed), "0011", "{typed}");
    }
    assert_eq!(value("“Bézout’s “identity” again”"), "Bézout’s “identity” again");
    let keys = "\u{a0}kind\u{a0}=\u{a0}“crt”\nring = ‘Z’\nresidues = [“2”, 03]\nmoduli = [\n\"\\frac62\", # three\n5,\n]";
    assert_eq!(solved(keys)["answer"]["solution"], "8");
}

#[test]
fn a_name_may_have_its_accents_and_dashes() {
    let keys = "kind = 'Bézout'\nmethod = 'Back–substitution\u{200b}'\nring = 'Z'\nf = 4\ng = 6";
    assert_eq!(solved(keys)["given"]["method"], "back-substitution");
}

#[test]
fn a_fault_is_placed_past_escapes() {
    let toml = r#"key = "1, \\alpha \u2212 \\beta""#;
    let item = first_entry(toml).items().unwrap().remove(1);
    let at = item.text().unwrap().find(r"\beta").unwrap();
    assert_eq!(&toml[item.locate(at..at + 5)], r"\\beta");
}

#[test]
fn each_slip_gets_one_message_with_its_fix() {
    for (slip, fix) in [
        ("f = x^2 + 1 # monic", r#"`f = "x^2 + 1"`"#),
        (r"f = \frac12 x", r"`f = '\frac12 x'`"),
        ("ring = Z_5[x]", r#"`ring = "Z_5[x]"`"#),
        ("word = [1 0 1]", r#"`word = "[1 0 1]"`"#),
        ("at = [\"1\", a^2]", r#"`"a^2"`"#),
        ("all = True", "`all = true`"),
        ("ring: Q[x]", r#"`ring = "Q[x]"`"#),
        ("first root = 1", "`first-root`"),
        ("f = \"x + 1", r#"`f = "x + 1"`"#),
        ("f =", "no value"),
        ("f = \"x\",", "remove it"),
        ("f = \"x\", g = \"1\"", "line of its own"),
        ("remark = 'Bézout's identity'", r#"`remark = "Bézout's identity"`"#),
        ("remark = \"One\ntwo\nthree\"", "several lines"),
        ("remark = \"\"\"One\ntwo", "`\"\"\"`"),
        ("at = [1, 2", "`]`"),
        ("at = [\"1\" \"2\"]", "comma"),
        ("let = { β = \"x\" }", "\"β\""),
        ("% a comment\n% and more", "`#`"),
        ("[[exercise]\nkind = 'gcd'", "`[[exercise]]`"),
        ("[exercise]\nkind = 'gcd'", "`[[exercise]]`"),
        ("kind = 'gcd'\nid = 1\nid = 2", "`kind` is set twice"),
    ] {
        let message = refusal(&format!("kind = 'gcd'\n{slip}\npoints = 1\n"));
        assert!(
            message.contains(fix) && message.matches("error").count() == 1,
            "{slip}\n{message}"
        );
    }
    assert_eq!(refusal("kind = gcd\nring = Z\nf = 1").matches("error").count(), 2);
}

const SHEET: &str = r#"title = "Rings" # first
[defaults]
ring = 'Z_5[x]'
[[exercise]]
statement = """
Find $\\frac12$.\n"""
[[exercise.part]]
kind = "evaluate"
let = { f = "x + 1", g = 2 }
expr = "f\u00b7g"
[[exercise.part]]
kind = "crt"
residues = [1, "x"]
moduli = "x, x^2 + 2"
"#;
const SLIPS: &str = "\"¦'¦“¦”¦’¦\"\"\"¦'''¦”””¦\\¦\\\\¦\\n¦\\u¦\\frac¦\n¦\r¦\r\n¦ ¦\u{a0}¦\u{feff}¦#¦=¦:¦,¦.¦[¦]¦{¦}¦0¦é¦$¦\0¦\u{c}¦a = ¦[[exercise]]¦";

fn assert_placed(entry: &Entry, toml: &str) {
    assert!(toml.get(entry.span.clone()).is_some());
    match &entry.input {
        Input::Text(text) => text
            .char_indices()
            .for_each(|(at, _)| assert!(toml.get(entry.locate(at..text.len())).is_some())),
        Input::List(items) => items.iter().for_each(|item| assert_placed(item, toml)),
        Input::Table(table) => table.iter().for_each(|setting| assert_placed(&setting.entry, toml)),
    }
}

#[test]
fn a_damaged_sheet_is_read_or_refused_in_its_place() {
    let damaged = |random: &mut _| {
        let mut text = String::from(SHEET);
        for _ in 0..RngExt::random_range(random, 1..4) {
            let start = text.floor_char_boundary(RngExt::random_range(random, 0..text.len()));
            let end = text.floor_char_boundary(start + RngExt::random_range(random, 0..3));
            text.replace_range(start..end, &jumble(random, &[SLIPS], 2));
        }
        text
    };
    fuzz(2000, damaged, |toml, _| {
        match read(toml) {
            Ok(settings) => settings.iter().for_each(|setting| assert_placed(&setting.entry, toml)),
            Err(slips) => assert!(
                !slips.is_empty() && slips.iter().all(|slip| toml.get(slip.span.clone()).is_some())
            ),
        }
        Sheet::parse(toml).inspect_err(|error| assert!(error.to_string().contains("help"))).is_ok()
    });
}

#[test]
fn a_string_that_a_program_wrote_reads_back() {
    let text = |random: &mut _| {
        jumble(random, &[SLIPS, "x¦ b¦\\alpha¦\t¦\\beta"], 8).replace(['\r', '\u{c}'], "")
    };
    fuzz(2000, text, |text, _| {
        assert_eq!(value(&toml::Value::from(text).to_string()), text);
        assert_eq!(value(&serde_json::to_string(text).unwrap()), text);
        true
    });
}
