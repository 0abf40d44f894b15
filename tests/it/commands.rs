//! `build`, `check` and `verify`, and what they say about bad input.

use std::fs;

use tempfile::TempDir;

use crate::support::{run, run_in};

const SHEET: &str = "[[exercise]]\nid = 'pair'\nkind = 'bezout'\nring = 'Z'\nf = 84\ng = 54\n";

fn course(sheet: &str) -> TempDir {
    let folder = TempDir::new().unwrap();
    fs::create_dir(folder.path().join("exercises")).unwrap();
    fs::write(folder.path().join("exercises/week.toml"), sheet).unwrap();
    folder
}

#[test]
fn one_run_reports_every_error_with_its_place_and_a_fix() {
    let folder = course(
        "[[exercise]]\nkind = 'bezuot'\n\
         [[exercise]]\nkind = 'crt'\nring = 'Z'\nresidues = [1]\nmodulii = [4]\n\
         [[exercise]]\nkind = 'bezout'\nring = 'Q[x]'\nf = 'x^2 + y'\ng = 'x'\nmethod = 'tabel'\n\
         [[exercise]]\nkind = 'divide'\nring = 'Z'\nf = 1\ng = 2\nmethod = 'synthetic'\n",
    );
    let words = [
        "did you mean `bezout`",
        "did you mean `moduli`",
        "did you mean `table`",
        "week.toml:11:12",
        "use `long`",
    ];
    let message = run_in(folder.path(), &["build"]).fails(2, &words);
    assert_eq!(message.matches("error:").count(), 5, "{message}");
    assert!(!folder.path().join("out").exists());
}

#[test]
fn a_default_applies_only_where_the_kind_takes_it() {
    let folder = course(
        "[defaults]\nring = 'Z'\nmethod = 'table'\nm = 30\nf = 12\ng = 18\n\
         [[exercise]]\npart = [{ kind = 'divide' }, { kind = 'congruence' }]\n",
    );
    let trace = run_in(folder.path(), &["build", "--format", "json", "--out", "-"]).succeeds();
    let trace: serde_json::Value = serde_json::from_str(&trace).unwrap();
    let [divide, congruence] = [&trace["solutions"][0], &trace["solutions"][1]];
    assert_eq!(divide["given"], serde_json::json!({ "ring": "Z", "f": "12", "g": "18" }));
    assert_eq!(
        [&congruence["id"], &congruence["given"]["method"], &congruence["answer"]["solution"]],
        ["1.b", "table", "4"]
    );
}

#[test]
fn check_finds_missing_changed_and_orphaned_files_and_writes_only_when_blessing() {
    let folder = course(SHEET);
    let (check, golden) = (|| run_in(folder.path(), &["check"]), folder.path().join("golden"));
    check().fails(1, &["week.md is missing"]);
    assert!(!golden.exists());
    run_in(folder.path(), &["check", "--bless"]).succeeds();
    let blessed = fs::read_to_string(golden.join("week.md")).unwrap();
    fs::write(golden.join("week.md"), blessed.replace('\n', "\r\n")).unwrap();
    check().succeeds();
    fs::write(golden.join("week.md"), blessed.replace("84 &=", "85 &=")).unwrap();
    fs::write(golden.join("gone.tex"), "").unwrap();
    check().fails(1, &["-85 &=", "+84 &=", "gone.tex is orphaned"]);
    run_in(folder.path(), &["check", "--bless"]).succeeds();
    check().succeeds();
}

#[test]
fn verify_names_the_exercise_and_the_step_that_fail() {
    let folder = course(SHEET);
    let trace = run_in(folder.path(), &["build", "--format", "json", "--out", "-"]).succeeds();
    let verify = |text: &str| {
        fs::write(folder.path().join("trace.json"), text).unwrap();
        run_in(folder.path(), &["verify", "trace.json"])
    };
    assert!(verify(&trace).succeeds().contains("1 solution verified"));
    verify(&trace.replace("\"remainder\": \"24\"", "\"remainder\": \"25\""))
        .fails(1, &["exercise pair", "division 2"]);
    verify(&trace.replace("\"rule\": \"euclid\"", "\"rule\": \"euclid\", \"extra\": 1"))
        .fails(1, &["`extra`"]);
    verify(&trace.replace("\"version\": 1", "\"version\": 99")).fails(2, &["upgrade"]);
    verify(&trace[..trace.len() / 2]).fails(2, &["not JSON"]);
}

#[test]
fn a_failed_build_leaves_earlier_output_whole() {
    let folder = course(SHEET);
    run_in(folder.path(), &["build"]).succeeds();
    let read = || fs::read_to_string(folder.path().join("out/week.md")).unwrap();
    let before = read();
    fs::write(folder.path().join("exercises/week.toml"), SHEET.replace("84", "85")).unwrap();
    fs::write(folder.path().join("exercises/zzz.toml"), "[[exercise]]\nkind = 'nothing'").unwrap();
    run_in(folder.path(), &["build"]).fails(2, &["zzz.toml"]);
    assert_eq!(read(), before);
    assert_eq!(fs::read_dir(folder.path().join("out")).unwrap().count(), 1);
}

#[test]
fn solve_takes_negative_values_and_explains_its_keys() {
    assert!(
        run(&["solve", "divide", "--ring", "Z", "--f", "-17", "--g", "5"])
            .succeeds()
            .contains("remainder is 3")
    );
    assert!(run(&["solve", "crt", "--help"]).succeeds().contains("workings solve crt --ring Z"));
    run(&["solve", "gcd", "--ring", "Z", "--f", "4"]).fails(2, &["needs the key `g`"]);
    run(&["solve", "bezuot"]).fails(2, &["bezout"]);
}
