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
fn oversized_maths_is_all_mathml() {
    for markdown in samples::oversized() {
        let html = template(&markdown, Target::Html);
        assert!(!html.contains("plain-maths") && !html.contains("merror"), "{markdown}");
    }
}
