//! Every allowed command, in every format. `.ci/run` gives the same file to pdflatex, KaTeX and a
//! browser.

use super::*;
use crate::render::convert::{maths, plain_formulas};

fn sample() -> String {
    std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/.ci/commands.md")).unwrap()
}

#[test]
fn the_sample_uses_every_allowed_command() {
    let (sample, mut missing) = (sample(), maths::allowed());
    let is_letter = |next: char| next.is_ascii_alphabetic();
    missing.retain(|name| sample.split(name).skip(1).all(|rest| rest.starts_with(is_letter)));
    assert_eq!(missing, [""; 0], "add these to .ci/commands.md");
}

#[test]
fn every_command_becomes_mathml() {
    let html = author(&sample(), Target::Html);
    assert_eq!(plain_formulas(&html).collect::<Vec<_>>(), [""; 0]);
    assert!(!html.contains("merror") && !html.contains("#0102"), "{html}");
}

#[test]
fn no_command_is_spelt_out_in_text() {
    let text = author(&sample(), Target::Text);
    let words: Vec<_> = text.split(|letter: char| !letter.is_ascii_alphabetic()).collect();
    let mut spelt = maths::allowed();
    spelt.retain(|command| {
        // A reference is resolved only in a whole document.
        let is_word = ["\\mod", "\\choose", "\\ref", "\\eqref"].contains(&command.as_str())
            || maths::class(&maths::nodes(command)[0]) == maths::Class::Operator;
        !is_word && words.contains(&&command[1..])
    });
    assert_eq!(spelt, [""; 0]);
}

#[test]
fn a_colour_covers_just_its_group_in_a_formula_that_wraps() {
    let formula = format!("${{\\color{{red}} {}}} + y$", samples::polynomial(20));
    let html = author(&formula, Target::Html);
    let (coloured, rest) = html.split_once("<wbr>").unwrap();
    assert!(coloured.contains("color") && !rest.contains("<mi>x</mi>"), "{html}");
}

#[test]
fn a_formula_that_is_not_mathml_is_found() {
    let html = author(r"$a$ and $\textcolor{puce}{b}$", Target::Html);
    assert_eq!(plain_formulas(&html).collect::<Vec<_>>(), ["b"]);
}
