//! The layouts of LaTeX, the web page, and the terminal.

use crate::folder::{Folder, GCD, in_order, lacks};

const PARTS: &str = "[[exercise]]\nkind = 'gcd'\nring = 'Z_5[x]'\nf = 'x^3 + 1'\n\
    [[exercise.part]]\ng = 'x^2 + 2'\npoints = 2\n[[exercise.part]]\ng = 'x^2 + 4'\npoints = 1\n";

fn sheet() -> Folder {
    Folder::with(&[("a.toml", &format!("title = 'T'\n[[exercise]]\n{GCD}points = 3\n{PARTS}"))])
}

#[test]
fn an_article_runs_its_labels_in() {
    in_order(
        &sheet().run("build a.toml --format tex --out -").succeeds(),
        &[
            "\\documentclass[11pt, a4paper]{article}",
            "\\exerciseheading{Exercise 1}{3 points}\nFind",
            "\\runin{Solution.}\nApply",
            "\\begin{finalanswer}",
            "\\item[(b)] (1 point)\nFind",
        ],
    );
}

#[test]
fn an_exam_uses_the_commands_of_its_class() {
    let exam = |options| {
        sheet()
            .run(&format!("build a.toml --format tex --layout exam --out - {options}"))
            .succeeds()
    };
    in_order(
        &exam("--paper letter"),
        &[
            "letterpaper, answers]{exam}",
            "\\question[3]",
            "\\begin{solution}",
            "\\begin{parts}",
            "\\part[2]",
        ],
    );
    lacks(&exam("--edition questions"), &["answers]", "\\begin{solution}"]);
}

#[test]
fn a_fragment_comes_with_its_preamble() {
    let folder = sheet();
    folder.run("build a.toml --format tex --layout fragment").succeeds();
    lacks(&folder.read("out/a.tex"), &["\\documentclass", "\\usepackage", "\\begin{document}"]);
    in_order(&folder.read("out/workings-preamble.tex"), &["amsmath", "{finalanswer}"]);
}

#[test]
fn a_long_answer_is_not_boxed() {
    let latex =
        Folder::with(&[]).run("solve gcd --ring Z_251[x] --f x^2+x --g x^3+x^2 --all --format tex");
    assert!(latex.succeeds().contains("\\begin{longanswer}"));
}

#[test]
fn a_web_page_stands_alone_and_folds() {
    let page = sheet().run("build a.toml --format html --detail full --out -").succeeds();
    in_order(
        &page,
        &[
            "<!doctype html>",
            "viewport",
            "<title>T: Solutions</title>",
            "@media print",
            "<math",
            "<details class=\"hint\">",
            "<details class=\"working\">",
            "</html>",
        ],
    );
    lacks(&page, &["<script", "<link", "src=", "url(", "$"]);
}

#[test]
fn solve_prints_unicode_at_the_width_of_the_terminal() {
    let solve = |columns| {
        let arguments = "solve bezout --ring Z_3[x] --f x^4+x^2+2 --g x^2+2x+2";
        Folder::with(&[]).run_with(&[("COLUMNS", columns)], arguments).succeeds()
    };
    let widest = |text: &str| text.lines().map(|line| line.chars().count()).max().unwrap();
    let (narrow, wide) = (solve("40"), solve("200"));
    assert!(widest(&narrow) <= 40 && widest(&wide) > 80, "{narrow}{wide}");
    in_order(&wide, &["x⁴ + x² + 2", "Solution. ", "Answer. "]);
    lacks(&wide, &["Exercise", "\\", "$", "\u{a0}"]);
}

#[test]
fn solve_takes_the_options_of_build_and_the_presentation_keys() {
    let (folder, solve) = (Folder::with(&[]), "solve gcd --ring Z --f 4 --g 6");
    let own = "--statement ASKED --hint HINTED --remark NOTED --points 2";
    folder.run(&format!("{solve} {own} --edition hints,solutions --format md --out o")).succeeds();
    in_order(&folder.read("o/gcd-hints.md"), &["2 points", "ASKED", "HINTED"]);
    in_order(&folder.read("o/gcd.md"), &["ASKED", "Answer", "NOTED"]);
    folder.run(&format!("{solve} --edition hints,answers")).fails(2, &["one document", "--out"]);
}
