//! Lecturers' notes, in the dialects that they are written in.

use crate::folder::{Folder, GCD, in_order, lacks};
use crate::support::Run;

fn build(notes: &str, flags: &str) -> Run {
    let notes = format!("{notes}\n\n```exercise\n{GCD}```\n");
    Folder::with(&[("notes.qmd", &notes)]).run(&format!("build . --out - {flags}"))
}

#[test]
fn nothing_private_reaches_any_format() {
    let notes = format!(
        "Open <!-- secret -->.\n\n%% secret %%\n\n[//]: # (secret)\n\n$a <!-- secret --> + b$\n\n\
         ::: {{.content-hidden}}\nsecret\n:::\n\n```{{r, include=FALSE}}\nsecret\n```\n\n\
         > quoted <!-- a\n> secret -->\n\n<!--\n\n```exercise\n{}```\n-->\n\n\
         ```exercise\n{GCD}remark = 'Seen <!-- secret -->'\n```",
        GCD.replace("84", "1001")
    );
    for format in ["md", "tex", "html", "text", "json"] {
        let run = build(&notes, &format!("--format {format}"));
        lacks(&run.stdout, &["secret", "1001"]);
        assert!(run.status == 0 && run.stdout.contains("54"), "{}", run.stderr);
    }
    in_order(&build("`<!-- code -->`", "").stdout, &["`<!-- code -->`"]);
}

#[test]
fn every_extension_is_a_handout() {
    let notes = format!("```exercise\n{GCD}```");
    let folder = Folder::with(&[("a.qmd", &notes), ("b.Rmd", &notes), ("c.markdown", &notes)]);
    folder.run("build .").succeeds();
    assert_eq!(folder.list("out"), ["a.md", "b.md", "c.md"]);
}

#[test]
fn blocks_get_titles_and_references_get_numbers() {
    let notes = "See @thm-b.\n\n::: {#thm-a}\nOne.\n:::\n\n\\begin{theorem}[Fermat]\\label{thm-b}\nTwo.\n\
        \\end{theorem}\n\n> [!tip] Units\n> Three.\n\n!!! warning\n\n    Four.\n\n$$a = b$$ {#eq-a}\n\n\
        \\begin{equation} c = d \\label{eq:b} \\end{equation}\n\nBy $\\eqref{eq:b}$ and @eq-a.";
    let expected = [
        "See Theorem 2.",
        "Theorem 1",
        "Theorem 2 (Fermat)",
        "Units",
        "Warning",
        "Four.",
        "(1)",
        "(2)",
        "By (2) and Equation (1).",
    ];
    in_order(&build(notes, "--format text").stdout, &expected);
}

#[test]
fn a_written_solution_is_only_in_the_editions_that_have_solutions() {
    let notes = "::: {.solution}\nIt is six.\n:::";
    in_order(&build(notes, "").stdout, &["It is six."]);
    lacks(&build(notes, "--edition questions").stdout, &["six"]);
}

#[test]
fn macros_expand_and_cannot_run_tex() {
    let macros = "\\newcommand{\\F}[1]{\\mathbb{F}_{#1}}\n\\DeclareMathOperator{\\ord}{ord}\n\n";
    let latex = build(&format!("{macros}$\\ord \\F{{4}}$"), "--format tex").stdout;
    in_order(&latex, &["\\operatorname{ord}", "\\mathbb{F}_{4}"]);
    let sheet = format!("intro = '''{macros}'''\n[[exercise]]\n{GCD}remark = '$\\F2$'");
    let run = Folder::with(&[("a.toml", &sheet)]).run("build . --out -");
    in_order(&run.stdout, &["\\mathbb{F}_{2}"]);
    build("\\newcommand{\\a}{\\input{b}}\n\n$\\a$", "").fails(2, &["\\input", "notes.qmd:3"]);
    build("\\newcommand{\\a}{\\a\\a}\n\n$\\a$", "").fails(2, &["\\a", "notes.qmd:3"]);
}

#[test]
fn what_stays_plain_text_gets_a_warning_with_its_line() {
    for syntax in
        ["[@knuth]", "{{< include a.qmd >}}", "<marquee>a</marquee>", "~~old~~", "@thm-none"]
    {
        build(&format!("First.\n\nSee {syntax}."), "").fails(0, &["warning", "notes.qmd:3"]);
    }
}

#[test]
fn repeated_headings_have_their_own_ids() {
    let html = build("Text.\n\n## Proof\n\n## Proof", "--format html").stdout;
    in_order(&html, &["id=\"proof\"", "id=\"proof-1\""]);
}
