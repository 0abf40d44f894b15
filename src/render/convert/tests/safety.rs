//! An author's text stays text.

use super::*;
use crate::render::convert::escape;

#[test]
fn html_is_shown_as_written() {
    for markdown in ["<script>a</script>", "a <svg onload=a>", "$\\text{<img src=x>}$", "`<img>`"] {
        let html = author(markdown, Target::Html);
        assert!(["<script", "<svg", "<img"].iter().all(|tag| !html.contains(tag)), "{html}");
    }
    assert_eq!(author("a <b>", Target::Markdown), "a &lt;b>");
}

#[test]
fn latex_outside_maths_is_shown_as_written() {
    let expected = r"\textbackslash{}input\{a\} 5\% \& \#1";
    assert_eq!(author(r"\input{a} 5% & #1", Target::Latex), expected);
    assert_eq!(escape(r"\input{a} 5% & #1", Target::Latex), expected);
}

#[test]
fn maths_that_does_more_than_set_a_formula_is_refused() {
    let formulas = [
        r"\input{a}",
        r"\text{\input{a}}",
        r"\edef\a{b}",
        "^^5cinput",
        r"a}\end{document}",
        r"\begin{verbatim}a\end{verbatim}",
    ];
    for (latex, target) in formulas.iter().flat_map(|latex| TARGETS.map(|target| (latex, target))) {
        let result = convert(&format!("$${latex}$$"), &options(target, Source::Author));
        assert!(result.is_err(), "{latex} became {result:?}");
    }
}

#[test]
fn a_link_that_runs_code_keeps_only_its_text() {
    assert_eq!(author("[a](JavaScript:b) [c](java&#115;cript:d)", Target::Html), "<p>a c</p>");
}

#[test]
fn only_pictures_are_embedded() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("notes.png"), "private").unwrap();
    std::fs::write(folder.path().join("a.png"), b"\x89PNG").unwrap();
    let options = Options {
        folders: Folders::beside(folder.path()),
        ..options(Target::Html, Source::Author)
    };
    assert!(convert("![](notes.png)", &options).unwrap_err().message.contains("is not a PNG"));
    assert!(convert("![](a.png)", &options).unwrap().contains("data:image/png;base64,iVBORw=="));
}

#[test]
fn control_characters_do_not_reach_the_terminal() {
    assert_eq!(author("a\u{1b}[2J &#27;", Target::Text), "a\u{fffd}[2J \u{fffd}");
}

#[test]
fn an_author_has_no_folds() {
    assert_eq!(author("\u{e002} a", Target::Html), "<p>\u{fffd} a</p>");
}
