//! A class from its roster to the gradebook, through the exports of learning systems.

use crate::folder::{Folder, in_order, lacks};

const SHEET: &str = "title = 'Week 3'\n\
    [[exercise]]\nkind = 'gcd'\nring = 'Z'\nf = 1001\ng = 364\n\
    [[exercise]]\nkind = 'divide'\nring = 'Z'\nf = 170\ng = 13\npoints = 2\npartial-credit = true\n";
const ROSTER: &str = "Student,ID,SIS User ID,SIS Login ID,Section,Week 3 (77)\n\
    Points Possible,,,,,3.00\n\
    \"Lee, Ann\",901,z51,alee,B,\n\"Park, Bo\",902,z52,bpark,B,\n\"Roy, Cy\",903,z53,croy,B,\n";

fn rows(table: &str) -> Vec<String> {
    table.lines().skip(1).map(|row| row.replace('"', "")).collect()
}

/// The marks in a table, with the students and their names left out.
fn marks(folder: &Folder, options: &str) -> Vec<String> {
    let table = rows(&folder.run(&format!("mark a.toml {options} --out -")).succeeds());
    let marks = |row: &String| row.rsplit(',').skip(3).take(2).collect::<Vec<_>>().join(" after ");
    table.iter().map(marks).collect()
}

fn with_variants() -> (Folder, Vec<[String; 2]>) {
    let folder = Folder::with(&[("a.toml", SHEET), ("roster.csv", ROSTER)]);
    folder.run("variants a.toml --seed 5 --roster roster.csv --distinct").succeeds();
    let answers = |row: &String| {
        let mut cells = row.rsplit(',').map(str::to_owned);
        let last = cells.next().unwrap();
        [cells.next().unwrap(), last]
    };
    let key = rows(&folder.read("out/a-answers.csv")).iter().map(answers).collect();
    (folder, key)
}

#[test]
fn a_class_goes_from_its_roster_to_the_gradebook() {
    let (folder, key) = with_variants();
    // The form numbers its rows as they arrive, and Cy is absent.
    let form = format!(
        "ID,Start time,Completion time,Email,Name,1. Find the gcd,2. Divide\n\
         1,,,bpark@example.org,Bo Park,see my sketch,{}\n2,,,ALEE@example.org,Ann Lee,{},{}\n",
        key[1][1], key[0][0], key[0][1]
    );
    folder.write("form.csv", form);
    let mark = || folder.run("mark a.toml form.csv --gradebook roster.csv");
    mark().fails(0, &["`2. Divide` as exercise 2", "put 1 total"]);
    let table = rows(&folder.read("out/a-marks.csv"));
    assert_eq!(
        table,
        ["z52,Park, Bo,?,2,2,3,1", "z51,Lee, Ann,1,2,3,3,0", "z53,Roy, Cy,?,?,?,3,3"]
    );

    let open = folder.read("out/a-decisions.csv");
    folder.write("out/a-decisions.csv", open.replacen(",\"\",\"\"", ",0.5,Nearly there", 1));
    for _ in 0..2 {
        mark().succeeds();
        let book = folder.read("out/a-gradebook.csv");
        assert_eq!(book, ROSTER.replace("alee,B,", "alee,B,3").replace("bpark,B,", "bpark,B,2.5"));
        in_order(&folder.read("out/z52/a-feedback.md"), &["Marked by your tutor", "Nearly there"]);
    }
}

#[test]
fn each_learning_system_gives_the_same_marks() {
    let exports = [
        "name,id,sis_id,attempt,51: Find it.,1,52: Divide.,2,n correct,score\nA,1,a,1,91,0,13 r 1,0,0,0\nB,2,b,1,7,0,13 r 1,0,0,0",
        "Nachname;Vorname;E-Mail-Adresse;Status;Frage 1;Antwort 1;Frage 2;Antwort 2\nA;A;a@x.org;;Find;91;Divide;13 r 1\nB;B;b@x.org;;Find;7;Divide;13 r 1",
        "Username,Last Name,First Name,Question ID 1,Question 1,Answer 1,Possible Points 1,Question ID 2,Question 2,Answer 2,Possible Points 2\n\
         a,A,A,Question ID 1,Find,<p>91</p>,1,Question ID 2,Divide,13 r 1,2\nb,B,B,Question ID 1,Find,7,1,Question ID 2,Divide,13 r 1,2",
        "Name,Student ID,Question 1 Score,Question 1 Response,Question 2 Score,Question 2 Response\nA,a,0,91,0,13 r 1\nB,b,0,7,0,13 r 1",
        "Timestamp,Email Address,Score,Find the gcd,Divide\n,a@x.org,0 / 3,91,13 r 1\n,b@x.org,0 / 3,7,13 r 1",
        "student,1 Find the gcd,2 Divide\n5123456.0,91,13 r 1\n5123457.0,7,13 r 1\nTotal,,",
    ];
    for export in exports {
        let folder = Folder::with(&[("a.toml", SHEET), ("c.csv", export)]);
        assert_eq!(marks(&folder, "c.csv"), ["2 after 1", "2 after 0"], "{export}");
        lacks(&folder.run("mark a.toml c.csv").fails(0, &[]), &["warning"]);
    }
}

#[test]
fn flags_choose_the_columns_and_the_submission() {
    let table = "who,first,second\na,7,q = 13; r = 5\na,91,13 r 1\nb,91,13 r 1\n";
    let folder = Folder::with(&[("a.toml", SHEET), ("c.csv", table)]);
    let options = "c.csv --column who=id --column first=1 --column #3=2";
    assert_eq!(marks(&folder, options), ["1 after 0", "2 after 1"]);
    assert_eq!(marks(&folder, &format!("{options} --latest")), ["2 after 1", "2 after 1"]);
    folder.run("mark a.toml c.csv --column fourth=1").fails(2, &["`fourth`", "#3"]);
}

#[test]
fn a_workbook_and_another_code_page_are_read() {
    let folder = Folder::with(&[("a.toml", SHEET)]);
    folder.write("c.xlsx", include_bytes!("../files/answers.xlsx"));
    folder.write("c.ods", include_bytes!("../files/answers.ods"));
    for name in ["c.xlsx", "c.ods"] {
        assert_eq!(marks(&folder, name), ["2 after 1", "2 after 0"]);
    }
    folder.write("c.csv", b"id;name;1;2\na;\xa3ukasz Wa\xb3\xeasa;91;\nb;B;91;\n");
    in_order(
        &folder.run("mark a.toml c.csv --encoding windows-1250 --out -").succeeds(),
        &["Łukasz Wałęsa"],
    );
}

#[test]
fn doubtful_matching_gives_no_zero() {
    let (folder, key) = with_variants();
    let row = |id: &str, of: usize| format!("{id},{}\n", key[of].join(","));
    folder
        .write("c.csv", ["id,1,2\n".into(), row("z51", 1), row("z52", 2), row("z53", 0)].concat());
    folder.run("mark a.toml c.csv").fails(0, &["suspect", "--confirm-matching"]);
    assert!(marks(&folder, "c.csv").iter().all(|marks| !marks.contains('0')));
    assert!(marks(&folder, "c.csv --confirm-matching").iter().any(|marks| marks.contains('0')));

    folder.write(
        "c.csv",
        ["id,login,1,2\n".into(), row("z51,bpark", 0), row("Z53,croy", 2)].concat(),
    );
    assert_eq!(marks(&folder, "c.csv")[..2], ["? after ?", "2 after 1"]);
}

#[test]
fn issued_sheets_outlast_a_new_seed_and_a_late_student() {
    let (folder, key) = with_variants();
    assert!(key[0][1] != key[1][1] && key[1][1] != key[2][1]);
    let issued = || ["z51", "z52", "z53"].map(|id| folder.read(&format!("out/{id}/a.toml")));
    let before = issued();
    folder.run("variants a.toml --seed 6 --roster roster.csv").fails(2, &["seed 5", "--replace"]);
    folder.write("roster.csv", ROSTER.replace("\"Lee", "\"Abe, Di\",900,z50,dabe,B,\n\"Lee"));
    folder.run("variants a.toml --seed 5 --roster roster.csv").succeeds();
    assert_eq!(issued(), before);
    folder.run("variants a.toml --seed 6 --roster roster.csv --replace").succeeds();
    assert_ne!(issued(), before);
}

#[test]
fn a_folder_with_no_record_is_still_marked() {
    let (folder, _) = with_variants();
    std::fs::remove_file(folder.path("out/a-class.json")).unwrap();
    assert_eq!(marks(&folder, "out/a-answers.csv"), ["2 after 1"; 3]);
}

#[test]
fn a_combined_document_names_each_student_and_warns_of_what_it_cannot_set() {
    let roster = "id,name\nz1,Ann Lee\nz2,Trương Mỹ\n";
    let folder = Folder::with(&[("a.toml", SHEET), ("roster.csv", roster)]);
    let command = "variants a.toml --seed 1 --roster roster.csv --combined --format md,tex --edition questions";
    folder.run(command).fails(0, &["no glyph"]);
    in_order(
        &folder.read("out/a-all-questions.md"),
        &["Ann Lee", "z1", "gcd", "Trương Mỹ", "z2", "gcd"],
    );
    assert_eq!(folder.read("out/a-all-questions.tex").matches("\\begin{document}").count(), 1);
    assert_eq!(folder.list("out/z1"), ["a.toml"]);
}

#[test]
fn the_key_is_right_in_every_notation() {
    for notation in ["power", "polynomial", "vector", "integer"] {
        let exercise = "kind = 'divide'\nring = 'GF(8)[x]'\nf = 'x^4 + alpha x + alpha^5'\ng = 'x^2 + alpha^3 x + 1'";
        let folder = Folder::with(&[(
            "a.toml",
            &format!("[[exercise]]\nnotation = '{notation}'\n{exercise}"),
        )]);
        folder.run("variants a.toml --seed 1 --count 4").succeeds();
        folder.run("mark a.toml out/a-answers.csv").fails(0, &["4 right"]);
    }
}
