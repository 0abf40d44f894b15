//! Seeded jumbles of markup. Each must convert or be refused, and never panic.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use super::*;
use crate::render::convert::convert_inline;

const PROSE: &[&str] = &[
    "\n",
    "\n\n",
    " ",
    "    ",
    "\t",
    "\r",
    "$",
    "$$",
    "\\(",
    "\\)",
    "\\[",
    "\\]",
    "*",
    "**",
    "`",
    "```",
    "\n```\n",
    "~~~",
    "\n::: ",
    "\n:::\n",
    "\n- ",
    "\n1. ",
    "\n> ",
    "\n# ",
    "|",
    "\n|a|b|\n|-|-|\n|",
    "[",
    "](",
    ")",
    "![",
    "[^a]",
    "\n[^a]: ",
    "<script>",
    "&#0;",
    "\n```long-division\n",
    "\n```long-division bits\nx\n",
    "&\n",
    "\n```shift-register\n",
    "& 1",
    "\u{e000}0\u{e001}",
    "\u{e002}",
    "\u{a0}",
    "\u{c}",
    "é",
    "a",
];
const MATHS: &[&str] = &[
    "x",
    "1",
    " ",
    "+",
    "-",
    "=",
    ",",
    "(",
    ")",
    "{",
    "}",
    "{}",
    "{a}",
    "^",
    "_",
    "'",
    "&",
    "\\\\",
    "\\",
    "\\ ",
    "%",
    "α",
    "中",
    "\u{301}",
    "\u{a0}",
    "\\frac",
    "\\sqrt",
    "[",
    "]",
    "\\left(",
    "\\right)",
    "\\text{",
    "\\changed",
    "\\pmod",
    "\\not",
    "\\big",
    "\\operatorname",
    "\\overset",
    "\\hline",
    "\\substack{",
    "<script>",
    "1234567890123456789012345678901234567890",
];
const ENVIRONMENTS: &[&str] = &["aligned", "gathered", "pmatrix", "cases", "array", "eqnarray"];

fn pick(random: &mut ChaCha8Rng, choices: &[&'static str]) -> &'static str {
    choices[random.next_u32() as usize % choices.len()]
}

fn jumble(random: &mut ChaCha8Rng) -> String {
    let part = |random: &mut ChaCha8Rng| {
        let latex: String = (0..random.next_u32() % 8).map(|_| pick(random, MATHS)).collect();
        let name = pick(random, ENVIRONMENTS);
        match random.next_u32() % 16 {
            0 => format!("${latex}$"),
            1 => format!("$${latex}$$"),
            2 => format!("$$\\begin{{{name}}}{latex}\\end{{{name}}}$$"),
            3 => latex,
            _ => pick(random, PROSE).to_owned(),
        }
    };
    (0..random.next_u32() % 12).map(|_| part(random)).collect()
}

fn check(markdown: &str, columns: usize) {
    for target in TARGETS {
        for source in [Source::Template, Source::Author] {
            let options = Options { columns, ..options(target, source) };
            for result in [convert(markdown, &options), convert_inline(markdown, &options)] {
                match result {
                    Ok(html) if target == Target::Html => assert!(!html.contains("<script")),
                    Ok(_) => {}
                    Err(error) => assert!(markdown.is_char_boundary(error.offset)),
                }
            }
        }
    }
}

#[test]
fn jumbles_convert_or_are_refused() {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    for columns in (0..100).cycle().take(2000) {
        let markdown = jumble(&mut random);
        assert!(std::panic::catch_unwind(|| check(&markdown, columns)).is_ok(), "{markdown:?}");
    }
}

#[test]
fn deep_nesting_does_not_overflow_the_stack() {
    for opening in
        ["> ", "- ", "::: a\n", "*a **b ", "[", "{", "\\left(", "\\changed{", "\\text{$", "x^"]
    {
        check(&opening.repeat(2000), 80);
        check(&format!("$${}$$", opening.repeat(2000)), 80);
    }
}
