//! `variants`, from a roster to the students' sheets.

use std::fs;
use std::path::Path;

use tempfile::TempDir;

use crate::support::{Run, run_in};

const SHEET: &str = "title = 'Quiz'\n[[exercise]]\nid = 'pair'\nkind = 'bezout'\nring = 'Z'\nf = 840\ng = 546\n\
                     statement = 'Combine << f >> and $<< g >>$.'\n";

fn vary(sheet: &str, roster: &[u8]) -> (TempDir, Run) {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("quiz.toml"), sheet).unwrap();
    fs::write(folder.path().join("class.csv"), roster).unwrap();
    let run =
        run_in(folder.path(), &["variants", "quiz.toml", "--seed", "7", "--roster", "class.csv"]);
    (folder, run)
}

fn read(folder: &Path, file: &str) -> String {
    fs::read_to_string(folder.join("out").join(file))
        .unwrap_or_else(|error| panic!("{file}: {error}"))
}

#[test]
fn a_students_sheet_rebuilds_and_its_statement_follows_its_numbers() {
    let (folder, run) = vary(SHEET, b"id,name\ns1,Ada\n");
    run.succeeds();
    let rebuilt = run_in(folder.path(), &["build", "out/s1/quiz.toml", "--out", "-"]).succeeds();
    assert_eq!(rebuilt, read(folder.path(), "s1/quiz.md"));
    // These numbers pin the draw, which must be the same on every platform.
    assert!(
        rebuilt.contains("Quiz (Ada)") && rebuilt.contains("Combine $940$ and $611$."),
        "{rebuilt}"
    );
}

#[test]
fn other_students_and_the_rosters_form_change_nobodys_sheet() {
    let (alone, _) = vary(SHEET, "id,name\ns2,Zoë Ng\n".as_bytes());
    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>();
    for roster in [
        b"sep=;\r\nFirst name;Surname;ID number\r\nAda;Li;s1\r\nZo\xeb;Ng;s2\r\n;;\r\n".to_vec(),
        "Algebra II\nExported 4 May, 9:30\nid;name\ns1;Li, Ada\ns2;Zoë Ng\n".into(),
        utf16("\u{feff}Last Name\tFirst Name\tUsername\nNg\tZoë\ts2\n\"Li, Jr\"\tAda\ts1\n"),
        "\u{feff}Student,SIS User ID,Section\n    Points Possible,,\nZoë Ng,s2,A\n".into(),
    ] {
        let (class, run) = vary(SHEET, &roster);
        run.succeeds();
        assert_eq!(read(class.path(), "s2/quiz.toml"), read(alone.path(), "s2/quiz.toml"));
    }
}

#[test]
fn a_name_is_neither_a_path_nor_a_formula_nor_markup() {
    let (folder, run) = vary(SHEET, b"name\n../../up\n=SUM(A1)\n<b>Bold</b>\n");
    run.succeeds();
    assert!(read(folder.path(), "_.._up/quiz.toml").contains("up"));
    assert!(read(folder.path(), "quiz-answers.csv").contains("\"'=SUM(A1)\""));
    assert!(!read(folder.path(), "_b_Bold__b_/quiz.md").contains("<b>"));
}

#[test]
fn a_bad_roster_is_refused_at_its_row() {
    vary(SHEET, b"id\ns1\nS1\n").1.fails(2, &["class.csv:3", "share a folder"]);
    vary(SHEET, b"a,b\n1,2\n").1.fails(2, &["`id`"]);
    vary(SHEET, b"").1.fails(2, &["no students"]);
}

#[test]
fn too_few_variants_are_counted() {
    let (_, run) = vary(
        "[[exercise]]\nkind = 'inverse'\nring = 'Z_2[x]/<x^2 + x + 1>'\nf = 'x'",
        b"id\n1\n2\n3\n4\n5\n",
    );
    assert!(run.stderr.contains("only 2 variants"), "{}", run.stderr);
    run.succeeds();
}
