//! An author's text stays text, wherever it is typed.

use crate::folder::{Folder, GCD, in_order, lacks};

const HOSTILE: &str =
    r"</title><script>alert(1)</script> } \input{secret} % [x](javascript:y) << 7 * 7 >> END";

fn documents(folder: &Folder, input: &str) -> [String; 4] {
    ["html", "tex", "tex --layout exam", "md"].map(|format| {
        let build =
            |edition| format!("build {input} --out - --edition {edition} --format {format}");
        ["handout", "hints"].map(|edition| folder.run(&build(edition)).succeeds()).concat()
    })
}

#[track_caller]
fn is_inert([html, article, exam, markdown]: [String; 4]) {
    lacks(&html, &["<script", "href=\"javascript", "</title><"]);
    in_order(&html, &["&lt;script&gt;", "END"]);
    for latex in [article, exam] {
        lacks(&latex, &["\\input{secret", "href{javascript"]);
        in_order(&latex, &["\\}", "\\%", "END"]);
    }
    lacks(&markdown, &["<script", "[x](javascript"]);
}

#[test]
fn no_key_of_a_sheet_can_inject() {
    let written = "[[exercise]]\nkind = 'written'\n";
    let places = [
        format!("title = @\n[[exercise]]\n{GCD}"),
        format!("author = @\ndate = @\n[[exercise]]\n{GCD}"),
        format!("intro = @\n[[exercise]]\n{GCD}"),
        format!("[[exercise]]\n{GCD}statement = @\nhint = @\nremark = @"),
        format!("[[exercise]]\n{GCD}statement = @\n[[exercise.part]]\nstatement = @"),
        format!("{written}statement = @\nsolution = @"),
    ];
    for sheet in places {
        let folder = Folder::with(&[("a.toml", &sheet.replace('@', &format!("'{HOSTILE}'")))]);
        is_inert(documents(&folder, "a.toml"));
    }
}

#[test]
fn no_prose_of_a_handout_can_inject() {
    let notes = format!("# {HOSTILE}\n\nSo {HOSTILE}\n\n## {HOSTILE}\n\n```exercise\n{GCD}```\n");
    is_inert(documents(&Folder::with(&[("a.md", &notes)]), "a.md"));
}

#[test]
fn an_id_is_escaped_and_never_names_a_file() {
    let folder = Folder::with(&[
        ("a.toml", &format!("[[exercise]]\n{GCD}id = '../../{HOSTILE}'")),
        ("own/formats/html/exercise.html", "<< exercise.id >>"),
        ("own/formats/tex/exercise.tex", "<< exercise.id >>"),
        ("own/formats/tex/question.tex", "<< exercise.id >>"),
        ("own/formats/md/exercise.md", "<< exercise.id >>"),
    ]);
    is_inert(documents(&folder, "a.toml --templates own"));
    folder.run("build a.toml").succeeds();
    assert_eq!([folder.list(""), folder.list("out")].concat(), ["a.toml", "out", "own", "a.md"]);
}

#[test]
fn maths_and_names_that_could_run_anything_are_refused() {
    let refused = |keys: &str, words: &[&str]| {
        let folder = Folder::with(&[("a.toml", &format!("[[exercise]]\n{GCD}{keys}"))]);
        folder.run("build a.toml --format tex").fails(2, words);
    };
    refused(r"remark = '$\input{secret}$'", &["a.toml:6:", "\\input"]);
    for name in [r"\input{secret}", "<b>", "$", "input", ""] {
        refused(&format!("names = {{ f = '{name}' }}"), &["a.toml:6:", "cannot be a name"]);
    }
}

#[test]
fn a_leading_bracket_is_not_an_optional_argument() {
    let folder = Folder::with(&[("a.toml", &format!("[[exercise]]\n{GCD}statement = '[9] Why?'"))]);
    let exam = folder.run("build a.toml --format tex --layout exam --out -").succeeds();
    assert!(exam.contains("\\question\n{}[9] Why?"), "{exam}");
}
