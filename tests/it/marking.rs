//! `workings mark`, from a roster to marks.

use crate::folder::{Folder, GCD, in_order, lacks};
use crate::support::root;

fn sheet() -> String {
    format!(
        "[[exercise]]\nid = 'gcd'\npoints = 2\n{GCD}\
         [[exercise]]\npoints = 3\nring = 'Z'\nf = 17\ng = 5\n\
         [[exercise.part]]\nkind = 'divide'\n[[exercise.part]]\nkind = 'bezout'\n\
         [[exercise]]\nkind = 'written'\nstatement = 'Why?'\nsolution = 'Because.'\n"
    )
}

/// The rows of a table that the command wrote, without their quotes.
fn rows(table: &str) -> Vec<String> {
    table.trim_start_matches('\u{feff}').lines().map(|row| row.replace('"', "")).collect()
}

fn marks(name: &str, answers: &str) -> (Vec<String>, String) {
    let folder = Folder::with(&[("a.toml", &sheet()), (name, answers)]);
    let messages = folder.run(&format!("mark a.toml {name}")).fails(0, &[]);
    (rows(&folder.read("out/a-marks.csv")).split_off(1), messages)
}

fn with_variants() -> Folder {
    let folder = Folder::with(&[("a.toml", &sheet()), ("roster.csv", "id\nann\nbo\n")]);
    folder.run("variants a.toml --seed 3 --roster roster.csv").succeeds();
    folder
}

#[test]
fn the_walk_through_in_the_manual_works() {
    let manual = std::fs::read_to_string(root().join("docs/marking.md")).unwrap();
    let blocks = manual.split("```").skip(1).step_by(2);
    let blocks: Vec<_> = blocks.map(|block| block.split_once('\n').unwrap().1).collect();
    let [sheet, roster, vary, answers, mark, marks, script, mark_one] = blocks[..] else {
        panic!("the manual has other examples than this test knows");
    };
    let files = [
        ("quiz.toml", sheet),
        ("roster.csv", roster),
        ("answers.csv", answers),
        ("s1.toml", script),
    ];
    let folder = Folder::with(&files);
    let run = |command: &str| folder.run(command.trim().strip_prefix("workings ").unwrap());
    run(vary).succeeds();
    run(mark).fails(0, &["against their variant in out", "marked 2 students"]);
    assert_eq!(rows(&folder.read("out/quiz-marks.csv")), rows(marks));
    let feedback = folder.read("out/s2/quiz-feedback.md");
    in_order(&feedback, &["Bo Park", "**Wrong**", "Line 2", "**Solution.**", "still reducible"]);
    in_order(&run(mark_one).succeeds(), &["3 of 3", "Right", "Solution."]);
}

#[test]
fn the_answers_that_variants_writes_are_all_right() {
    let folder = Folder::with(&[]);
    for entry in std::fs::read_dir(root().join("exercises")).unwrap() {
        let path = entry.unwrap().path();
        if path.extension().is_some_and(|extension| extension == "toml") {
            folder.write("a.toml", std::fs::read(&path).unwrap());
            folder.run("variants a.toml --seed 1 --count 1 --format json").succeeds();
            let messages = folder.run("mark a.toml out/a-answers.csv --format json").fails(0, &[]);
            lacks(
                messages.lines().last().unwrap(),
                &["wrong", "unanswered", "incomplete", "flagged"],
            );
            lacks(&messages, &["not marked"]);
        }
    }
}

#[test]
fn every_layout_of_answers_gives_the_same_marks() {
    let layouts = [
        ("c.csv", "student,gcd,2.a,2.b\nann,6,q = 3; r = 2,p = 1; q = 1\n"),
        ("c.csv", "Email;Q1;2(a).quotient;2a r;2.b.p;2.b.q;2.b.working\nann;6;3;2;1;1;1 = 2\n"),
        (
            "c.csv",
            "student,exercise,answer,working\nann,2.b,\"1, 1\",\nann,gcd,6,\nann,2.a.q,3,\nann,2.a.r,2,\n",
        ),
        ("c.toml", "student = 'ann'\ngcd = 6\n2.a = { q = 3, r = 2 }\n'2.b' = [1, 1]\n"),
        (
            "ann.toml",
            "[gcd]\nanswer = 6\nworking = ['84 = 54 + 30']\n[2.a]\nq = 3\nr = 2\n[2.b]\np = 1\nq = 1\n",
        ),
        ("ann.toml", "[answers]\ngcd = '6'\n2.a = '3 r 2'\n2.b.p = 1\n2.b.q = 1\n"),
        (
            "ann.toml",
            "[[answer]]\nid = 'gcd'\ngcd = 6\n[[answer]]\nid = '2.a'\nanswer = [3, 2]\n[[answer]]\nid = '2.b'\np = 1\nq = 1\n",
        ),
    ];
    for (name, answers) in layouts {
        let (rows, messages) = marks(name, answers);
        assert_eq!(rows, ["ann,ann,2,1.5,0,?,3.5,6,1"], "{answers}");
        lacks(&messages, &["warning"]);
    }
}

#[test]
fn faults_in_a_table_do_not_stop_the_class() {
    let (rows, messages) =
        marks("c.csv", "student,gcd,2.a,gdc\nann,six?,,\nbo,6,,\nbo,7,,\n,6,,\n");
    assert_eq!(rows, ["ann,ann,?,0,?,?,0,6,4.5", "bo,bo,2,0,?,?,2,6,2.5"]);
    in_order(&messages, &["`gdc`", "no column for 2.b", "names no student", "earlier row"]);
    let folder = Folder::with(&[("a.toml", &sheet()), ("ann.toml", "gcd = 6"), ("bo.toml", "[[")]);
    folder.run("mark a.toml ann.toml bo.toml").fails(0, &["bo.toml", "marked 1 student"]);
    folder.run("mark a.toml bo.toml").fails(2, &["bo.toml"]);
    folder.write("c.csv", "a,b\n1,2\n");
    folder.run("mark a.toml c.csv").fails(2, &["no row heads"]);
}

#[test]
fn nobody_is_marked_against_the_wrong_numbers() {
    let folder = with_variants();
    folder.write("c.csv", folder.read("out/a-answers.csv") + "cy,Cy,6,,,\n");
    let marks = |options: &str| {
        rows(&folder.run(&format!("mark a.toml c.csv --out - {options}")).succeeds())
    };
    let right = ["ann,ann,2,1.5,1.5,?,5,6,1", "bo,bo,2,1.5,1.5,?,5,6,1"];
    for options in ["", "--variants out"] {
        assert_eq!(marks(options)[1..], [right[0], right[1], "cy,Cy,?,?,?,?,?,6,6"]);
    }
    assert_eq!(marks("--seed 3")[1..3], right);
    assert_ne!(marks("--no-variants")[1..3], right);
    folder.run("mark a.toml c.csv").fails(0, &["`cy` is not marked"]);
    folder.run("mark a.toml out/a-answers.csv --seed 4").fails(2, &["seed 4 does not give"]);
    folder.write("cy.toml", "gcd = 6");
    folder.run("mark a.toml cy.toml").fails(2, &["`cy` is not marked", "--no-variants"]);
    folder.write("out/bo/answers.toml", "gcd = 6");
    folder.run("mark a.toml out/bo/answers.toml").fails(0, &["against their variant"]);
    folder.run("variants a.toml --seed 4 --roster roster.csv --out new").succeeds();
    folder.run("mark a.toml c.csv --out new").fails(2, &["different variants", "--variants"]);
}

#[test]
fn marking_overwrites_neither_an_input_nor_a_variant() {
    let folder = with_variants();
    let own = ["out/ann/a.toml", "out/ann/a.md", "out/a-answers.csv"];
    let before = own.map(|name| folder.read(name));
    folder.run("mark a.toml out/a-answers.csv").succeeds();
    assert_eq!(own.map(|name| folder.read(name)), before);
    folder.write("out/a-marks.csv", &before[2]);
    folder.run("mark a.toml out/a-marks.csv").fails(2, &["overwrite"]);
    assert_eq!(folder.read("out/a-marks.csv"), before[2]);
}

#[test]
fn what_a_student_types_stays_text() {
    let hostile = "=cmd() ```\n````\n<script>x</script> \\input{secret} $ % [x](javascript:y) END";
    let name = "../../<script>\\input{secret} $x";
    let answers = format!(
        "student,gcd,gcd.working\n\"{name}\",\"{hostile}\",\"1 = 2; <script> ``` \\input{{secret}}\"\n"
    );
    let folder = Folder::with(&[("a.toml", &sheet()), ("c.csv", &answers)]);
    folder.run("mark a.toml c.csv --format md,html,tex").succeeds();
    assert_eq!(folder.list(""), ["a.toml", "c.csv", "out"]);
    let student = folder.list("out").remove(0);
    let feedback = |format: &str| folder.read(&format!("out/{student}/a-feedback.{format}"));
    lacks(&feedback("html"), &["<script", "href=\"javascript"]);
    in_order(&feedback("html"), &["&lt;script&gt;", "END", "Line 1"]);
    lacks(&feedback("tex"), &["\\input{secret"]);
    let markdown = feedback("md");
    lacks(&markdown.split("```").step_by(2).collect::<String>(), &["<script", "END"]);
    in_order(&folder.read("out/a-details.csv"), &["\"'=cmd()"]);
}

#[test]
fn the_sentences_of_feedback_come_from_templates() {
    let template = ("t/feedback/verdict.md", "Verdict: << mark.verdict >>.");
    let folder = Folder::with(&[("a.toml", &sheet()), ("ann.toml", "gcd = 6"), template]);
    let feedback = folder.run("mark a.toml ann.toml --templates t --out -").succeeds();
    in_order(&feedback, &["Verdict: right.", "Verdict: unanswered.", "Verdict: written."]);
}
