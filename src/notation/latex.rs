//! Joins printed values as a person would: no `1x`, no `+ -3` and no needless bracket.

use std::fmt::Display;

/// Whether a printed value has a sign between terms, outside every bracket.
pub(crate) fn is_sum(text: &str) -> bool {
    let mut depth = 0;
    text.bytes().enumerate().any(|(at, byte)| {
        depth += i32::from(matches!(byte, b'(' | b'{')) - i32::from(matches!(byte, b')' | b'}'));
        depth == 0 && at > 0 && matches!(byte, b'+' | b'-')
    })
}

pub(crate) fn bracketed(text: &str) -> String {
    if text.contains("\\frac") {
        format!("\\bigl({text}\\bigr)")
    } else {
        ["(", text, ")"].concat()
    }
}

/// In brackets if it is a sum or negative.
pub(crate) fn factor(text: &str) -> String {
    if is_sum(text) || text.starts_with('-') { bracketed(text) } else { text.to_owned() }
}

/// Appends `next`, with a space where a command's name would run into it.
pub(crate) fn append(text: &mut String, next: &str) {
    let stem = text.trim_end_matches(|c: char| c.is_ascii_alphabetic());
    if stem.ends_with('\\') && next.starts_with(|c: char| c.is_ascii_alphabetic()) {
        text.push(' ');
    }
    text.push_str(next);
}

/// A subscript or superscript, in braces unless it is one character.
pub(crate) fn script(script: impl Display) -> String {
    let script = script.to_string();
    if script.len() == 1 { script } else { ["{", &script, "}"].concat() }
}

pub(crate) fn power(base: &str, exponent: impl Display) -> String {
    let is_symbol = base.len() == 1
        || base
            .strip_prefix('\\')
            .is_some_and(|name| name.bytes().all(|c| c.is_ascii_alphabetic()));
    let is_vector = base.starts_with('(') && base.find(')') == Some(base.len() - 1);
    let is_byte = base.starts_with("\\{") && base.find("\\}") == Some(base.len() - 2);
    match script(exponent) {
        exponent if exponent == "1" => base.to_owned(),
        exponent
            if is_symbol || is_vector || is_byte || base.bytes().all(|c| c.is_ascii_digit()) =>
        {
            [base, "^", &exponent].concat()
        }
        exponent => format!("{}^{exponent}", bracketed(base)),
    }
}

/// The product of all the factors, ones included.
pub(crate) fn product_in_full(factors: &[&str]) -> String {
    let mut product = String::new();
    for &next in factors {
        let next = if product.is_empty() && (!is_sum(next) || factors.len() == 1) {
            next.to_owned()
        } else {
            factor(next)
        };
        if !product.is_empty() && needs_dot(&product, &next) {
            product.push_str(" \\cdot ");
        }
        append(&mut product, &next);
    }
    product
}

/// Whether two factors side by side would read as one number or one term.
fn needs_dot(left: &str, right: &str) -> bool {
    let numeral =
        |text: &str| text.starts_with(|c: char| c.is_ascii_digit()) || text.starts_with("\\frac");
    let opens = right.starts_with('(') || right.starts_with("\\bigl");
    let bare = |text: &str| !text.ends_with(')');
    let only_number = left.trim_start_matches('-').bytes().all(|c| c.is_ascii_digit());
    numeral(right)
        || matches!(left, "1" | "-1" | "0")
        || !opens && bare(left) && bare(right) && !only_number
}

/// The product, without its ones.
pub(crate) fn product(factors: &[&str]) -> String {
    let kept: Vec<&str> = factors.iter().copied().filter(|&factor| factor != "1").collect();
    match kept[..] {
        _ if kept.contains(&"0") => "0".into(),
        [] => "1".into(),
        ["-1", _, ..] => format!("-{}", factor(&product(&kept[1..]))),
        _ => product_in_full(&kept),
    }
}

/// The sum, with each later term's own sign as the operator.
pub(crate) fn sum<'a>(terms: impl IntoIterator<Item = &'a str>) -> String {
    let mut sum = String::new();
    terms.into_iter().for_each(|term| add(&mut sum, term));
    if sum.is_empty() { "0".into() } else { sum }
}

/// Puts one more term on a sum, which may be empty so far.
pub(super) fn add(sum: &mut String, term: &str) {
    let (sign, rest) = match term.strip_prefix('-') {
        _ if sum.is_empty() => ("", term),
        Some(rest) => (" - ", rest),
        None => (" + ", term),
    };
    sum.push_str(sign);
    sum.push_str(rest);
}

/// `a - b`, where a negative `b` that is one term turns the sign.
pub(crate) fn difference(a: &str, b: &str) -> String {
    let negated = match b.strip_prefix('-') {
        _ if b == "0" => return a.to_owned(),
        Some(rest) if !is_sum(b) => rest.to_owned(),
        _ => format!("-{}", factor(b)),
    };
    sum([a, &negated].into_iter().filter(|&term| term != "0"))
}

/// `a/b`. A multiple is bracketed below, since `1/2x` is half of x.
pub(crate) fn quotient(a: &str, b: &str) -> String {
    let unit = b.trim_start_matches(|c: char| c.is_ascii_digit());
    let is_multiple = !unit.is_empty() && unit != b;
    format!("{}/{}", factor(a), if is_multiple { bracketed(b) } else { factor(b) })
}

pub(crate) const GREEK: [&str; 33] = [
    "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa",
    "lambda", "mu", "nu", "xi", "pi", "rho", "sigma", "tau", "phi", "chi", "psi", "omega",
    "upsilon", "Gamma", "Delta", "Theta", "Lambda", "Xi", "Pi", "Sigma", "Phi", "Psi", "Omega",
];

/// A name made of ASCII letters and digits, such as `f`, `g2` or `beta`.
pub(crate) fn name(name: &str) -> String {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let (index, stem) = (&name[stem.len()..], stem.trim_end_matches('_'));
    let symbol = match stem {
        _ if stem.len() == 1 => stem.to_owned(),
        _ if GREEK.contains(&stem) => format!("\\{stem}"),
        _ => format!("\\mathrm{{{}}}", stem.replace('_', "")),
    };
    if index.is_empty() { symbol } else { format!("{symbol}_{}", script(index)) }
}

/// A root sign over a printed radicand.
pub(crate) fn root(radicand: &str, index: u32) -> String {
    match index {
        2 => format!("\\sqrt{{{radicand}}}"),
        _ => format!("\\sqrt[{index}]{{{radicand}}}"),
    }
}
