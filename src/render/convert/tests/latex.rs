//! LaTeX, as source and as pdflatex sets it.

use std::process::Command;

use super::*;

const PREAMBLE: &str = concat!(
    include_str!("../../../../templates/formats/tex/preamble.tex"),
    include_str!("../../../../templates/formats/tex/page.tex")
);

#[test]
fn what_fits_is_left_as_a_person_would_write_it() {
    assert_eq!(
        template(
            r#"So "this" $x^2$ $$\begin{aligned} a &= b \\ &= c \end{aligned}$$"#,
            Target::Latex
        ),
        "So ``this'' $x^2$\n\\begin{align*}\n  a &= b \\\\\n  &= c\n\\end{align*}"
    );
}

#[test]
fn a_formula_that_tex_can_break_gets_no_extra_markup() {
    let formula = r"$\gcd(f, g) = 1 = x f(x) + (2x^3 + 2x^2 + 2)g(x)$";
    assert_eq!(template(formula, Target::Latex), formula);
}

#[test]
fn a_sentence_runs_on_after_a_display() {
    assert_eq!(template("$$a$$ where", Target::Latex), "\\[ a \\]\nwhere");
}

#[test]
fn a_long_narrow_table_goes_on_beside_itself() {
    let rows: String = (1..=13).map(|row| format!("| {row} | x |\n")).collect();
    let latex = template(&format!("| A | B |\n|-|-|\n{rows}"), Target::Latex);
    assert!(latex.contains("A & B & A & B \\\\\n\\midrule\n1 & x & 8 & x \\\\\n"), "{latex}");
    assert!(latex.contains("6 & x & 13 & x \\\\\n7 & x \\\\\n\\bottomrule"), "{latex}");
}

#[test]
fn greek_is_set_as_maths() {
    assert_eq!(author("Erdős α", Target::Latex), r"Erdős \ensuremath{\alpha}");
}

/// The lines of pdflatex's log that report an error, or something lost or off the page.
pub(super) fn complaints(class: &str, body: &str) -> Vec<String> {
    let folder = tempfile::tempdir().unwrap();
    let document = format!(
        "\\documentclass{class}\n{PREAMBLE}\\begin{{document}}\n{body}\n\\end{{document}}\n"
    );
    std::fs::write(folder.path().join("sheet.tex"), document).unwrap();
    let run = Command::new("pdflatex")
        .args(["-interaction=nonstopmode", "-no-shell-escape", "-draftmode", "sheet.tex"])
        .current_dir(&folder)
        .output()
        .expect("pdflatex is installed");
    let is_complaint = |line: &&str| {
        ["!", "Overfull", "Missing character"].iter().any(|start| line.starts_with(start))
    };
    String::from_utf8_lossy(&run.stdout).lines().filter(is_complaint).map(String::from).collect()
}

#[test]
#[ignore = "needs pdflatex and the exam class"]
fn nothing_is_overfull_in_an_article_or_an_exam() {
    let mut parts: Vec<_> =
        samples::oversized().iter().map(|markdown| template(markdown, Target::Latex)).collect();
    parts.push(author("Łukasz, Việt, άλφα, 中, $α^β ≤ é$", Target::Latex));
    assert_eq!(complaints("[11pt, a4paper]{article}", &parts.join("\n\n")), [""; 0]);
    let part = |body| format!("\\part Why?\n\\begin{{solution}}\n{body}\n\\end{{solution}}\n");
    let parts: String = parts.iter().map(part).collect();
    let exam = format!(
        "\\begin{{questions}}\\question\\begin{{parts}}\n{parts}\\end{{parts}}\\end{{questions}}"
    );
    assert_eq!(complaints("[11pt, a4paper, answers]{exam}", &exam), [""; 0]);
}
