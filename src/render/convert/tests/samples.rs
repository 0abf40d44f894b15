//! Markdown that several tests share, most of it far too large for a page.

pub const DIVISION: &str = "```long-division
x + 1
    & x    & + 2
x^2 & + 3x & + 5
x^2 & + x  &
    & 2x   & + 5
    & 2x   & + 2
    &      & 3
```";

pub fn polynomial(degree: usize) -> String {
    let terms = (1..=degree).rev().map(|power| format!("{}x^{{{power}}} + ", 2 + power * 7 % 95));
    terms.collect::<String>() + "1"
}

pub fn digits(count: usize) -> String {
    "1234567890".chars().cycle().take(count).collect()
}

fn matrix(rows: usize, columns: usize) -> String {
    let body = vec![vec!["1"; columns].join(" & "); rows].join(" \\\\ ");
    format!("\\begin{{pmatrix}} {body} \\end{{pmatrix}}")
}

fn table(rows: usize, cells: &[&str]) -> String {
    let row = format!("| ${}$ |\n", cells.join("$ | $"));
    format!(
        "{}|\n{}|\n{}",
        "| h ".repeat(cells.len()),
        "|--:".repeat(cells.len()),
        row.repeat(rows)
    )
}

/// Has the shape of a division, though not its arithmetic.
pub fn division(columns: usize, degree: usize) -> String {
    let row = |filled: std::ops::Range<usize>| {
        let cell = |at| {
            if filled.contains(&at) { format!("+ 5x^{{{}}}", columns - at) } else { String::new() }
        };
        (0..columns).map(cell).collect::<Vec<_>>().join(" & ") + "\n"
    };
    let step = |at| row(at..at + degree + 1) + &row(at + 1..at + degree + 2);
    let steps: String = (0..columns - degree).map(step).collect();
    format!(
        "```long-division\n{}\n{}{}{steps}```",
        polynomial(degree),
        row(degree..columns),
        row(0..columns)
    )
}

/// One of everything that has to be broken, split or scaled.
pub fn oversized() -> Vec<String> {
    let (long, medium, number, word) = (polynomial(200), polynomial(20), digits(300), digits(1023));
    vec![
        format!("Let $f = {long}$, so that $$f = ({medium})\\left({long}\\right)^2.$$"),
        format!("$$\\begin{{aligned}} f &= {long} \\\\ &= {number} \\end{{aligned}}$$"),
        format!(
            "$$\\begin{{aligned}} {long} &= \\frac{{{medium}}}{{2}} \\pmod{{{medium}}} \\end{{aligned}}$$"
        ),
        format!("${number}$, {number}, **{number}**, `{number}` and $2^{{{number}}}$"),
        format!("${word}\\changed{{1}}$, $\\mathtt{{{word}}}$ and $\\text{{{word}}}$"),
        format!("## ${medium}$\n::: ${medium}$\n- ${long}$\n:::"),
        format!("$$G = {}$$ $${}$$", matrix(16, 64), matrix(64, 16)),
        format!("$${}^T$$", matrix(4, 1023)),
        format!("Inline, ${}$.", matrix(16, 64)),
        table(2, &["1", &long, &medium]),
        table(2, &[&number, &word]),
        table(2, &["1", &medium, &digits(100)]),
        table(3, &["\\alpha^{10}"; 40]),
        table(450, &["1", &polynomial(11), "0101"]),
        division(30, 26),
        division(32, 2),
        format!("```shift-register\n{}1\n```", "\\alpha^{12} & ".repeat(16)),
    ]
}
