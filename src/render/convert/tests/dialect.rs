//! What is read as maths, and where errors point.

use super::*;
use crate::render::convert::convert_inline;

#[test]
fn all_four_delimiters_mark_maths() {
    assert_eq!(author(r"$a$ \(b\) $$c$$ \[d\]", Target::Latex), "$a$ $b$\n\\[ c \\]\n\\[ d \\]");
}

#[test]
fn prices_and_code_are_not_maths() {
    assert_eq!(author("$5 to $10, `$a_1$`", Target::Text), "$5 to $10, $a_1$");
}

#[test]
fn a_bar_in_maths_does_not_split_a_cell() {
    assert_eq!(template("|$|S|$|b|\n|-|-|\n|1|2|", Target::Text), "  |S|  b\n  ───  ─\n  1    2");
}

#[test]
fn headings_shift_no_further_than_level_six() {
    for source in [Source::Template, Source::Author] {
        let options = Options { heading_shift: 2, ..options(Target::Markdown, source) };
        assert_eq!(convert("# a\n\n##### b", &options).unwrap(), "### a\n\n###### b");
    }
}

#[test]
fn a_title_has_only_maths_and_emphasis() {
    let title = convert_inline("1. *On* [a](b) $x^2$", &options(Target::Text, Source::Author));
    assert_eq!(title.unwrap(), "1. On [a](b) x²");
}

#[test]
fn a_ragged_division_is_reported_at_its_fence() {
    let markdown = "  So   é\n\n\n```long-division\nx\n1 & 2\n1\n```";
    for target in TARGETS {
        let error = convert(markdown, &options(target, Source::Template)).unwrap_err();
        assert!(markdown[error.offset..].starts_with("```long"), "{target:?}");
        assert!(error.message.starts_with("line 3 of this long division"), "{error}");
    }
}

#[test]
fn unbalanced_maths_is_reported_where_it_starts() {
    let error = convert("$a$ and $x^{2$", &options(Target::Html, Source::Author)).unwrap_err();
    assert_eq!((error.offset, &*error.message), (8, "this maths lacks a `}`; add it"));
}

#[test]
fn text_inside_maths_is_mended_at_any_depth() {
    assert_eq!(
        author(r"$\frac{\text{if $x$ a_b}}{2}$", Target::Latex),
        r"$\frac{\text{if }{x}\text{ a\_b}}{2}$"
    );
}
