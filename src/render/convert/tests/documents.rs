//! Seeded documents of valid Markdown, with every block inside every other. None may stop pdflatex.

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::*;

const INLINES: &str = "word¦[a]¦*a*¦**a `b_#%` c**¦$x^2$¦$[0, 1]$¦`a\\b{`¦50% & #1 ~ ^¦[link](https://example.org/a%20b#c_d)\
    ¦<https://example.org/~a>¦[*$x$*](#top)¦\"q\"¦α é 中¦a  \nb¦a\\\nb¦&amp;¦note[^1]¦\\*¦[ ]";

fn line(random: &mut ChaCha8Rng) -> String {
    let inlines: Vec<_> = INLINES.split('¦').collect();
    let words = (0..random.random_range(1..4)).map(|_| *inlines.choose(random).unwrap());
    words.collect::<Vec<_>>().join(" ")
}

fn block(random: &mut ChaCha8Rng, depth: usize) -> String {
    let inside = |random: &mut ChaCha8Rng, first: &str, later: &str| {
        let blocks: Vec<_> =
            (0..random.random_range(0..3)).map(|_| block(random, depth - 1)).collect();
        format!("{first}{}", blocks.join("\n\n").replace('\n', &format!("\n{later}")))
    };
    let short = |random: &mut ChaCha8Rng| line(random).replace('\n', " ");
    match random.random_range(0..if depth == 0 { 7 } else { 14 }) {
        0 => line(random),
        1 => format!("{} {}", "#".repeat(random.random_range(1..7)), short(random)),
        2 => "```\n\\end{verbatim} α\n\n\ttab\n```".into(),
        3 => format!("| {} | b |\n|:-|-:|\n| {} | |", short(random), short(random)),
        4 => "$$a = b$$".into(),
        5 => "\\begin{align} a &= b \\label{c} \\\\ &= d \\end{align}".into(),
        6 => "***".into(),
        7 | 8 => inside(random, "> ", "> "),
        9 | 10 => inside(random, "- ", "  "),
        11 => inside(random, "7. ", "   "),
        12 => inside(random, "> [!theorem] A $b$\n> ", "> "),
        _ => inside(random, "!!! proof\n\n    ", "    "),
    }
}

fn documents() -> impl Iterator<Item = String> {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    let deep = ["> ", "- ", "1. ", "> - "].map(|opening| format!("{}# deep", opening.repeat(9)));
    let seeded = (0..300).map(move |_| format!("{}\n\n[^1]: A note.", block(&mut random, 7)));
    deep.into_iter().chain(seeded)
}

#[test]
fn valid_markdown_converts_to_every_format() {
    for (markdown, target) in documents().flat_map(|text| TARGETS.map(|to| (text.clone(), to))) {
        let converted = convert(&markdown, &options(target, Source::Author));
        assert!(converted.is_ok(), "{markdown}\n{converted:?}");
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn valid_markdown_never_stops_pdflatex() {
    let errors = |markdown: &[String]| {
        let latex: Vec<_> = markdown.iter().map(|text| author(text, Target::Latex)).collect();
        let mut complaints = latex::complaints("[11pt, a4paper]{article}", &latex.join("\n\n"));
        complaints.retain(|line| line.starts_with('!'));
        complaints
    };
    let all: Vec<_> = documents().collect();
    let mut suspects = &all[..];
    while suspects.len() > 1 && !errors(suspects).is_empty() {
        let (first, second) = suspects.split_at(suspects.len() / 2);
        suspects = if errors(first).is_empty() { second } else { first };
    }
    let culprit = &suspects[0];
    assert!(
        suspects.len() == all.len(),
        "{culprit}\n{}\n{:?}",
        author(culprit, Target::Latex),
        errors(suspects)
    );
}
