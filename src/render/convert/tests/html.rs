//! HTML and MathML.

use super::*;

#[test]
fn a_fold_is_a_details_element() {
    assert_eq!(
        template("::: Why\nSo.\n:::", Target::Html),
        "<details class=\"working\">\n<summary>Why</summary>\n<p>So.</p>\n</details>"
    );
}

#[test]
fn a_changed_digit_has_a_class() {
    let html = template(r"$10\changed{1}$", Target::Html);
    assert!(html.contains("class=\"changed\"") && !html.contains("color"), "{html}");
}

#[test]
fn a_long_formula_can_wrap_at_every_term() {
    let html = template(&format!("${}$", samples::polynomial(200)), Target::Html);
    assert!(html.matches("<wbr>").count() >= 190);
}

#[test]
fn unsound_maths_in_a_figure_is_shown_as_text() {
    let markdown = "```long-division\n\\begin{cases}a_\\\\b\\end{cases}\n1\n1\n```";
    assert!(template(markdown, Target::Html).contains("plain-maths"));
}

#[test]
fn a_cell_may_start_with_a_script() {
    assert!(author(r"$\begin{cases}a & ' \\ ^2\end{cases}$", Target::Html).contains("<mtable"));
}

#[test]
fn oversized_maths_is_all_mathml() {
    for markdown in samples::oversized() {
        let html = template(&markdown, Target::Html);
        assert!(!html.contains("plain-maths") && !html.contains("merror"), "{markdown}");
    }
}
