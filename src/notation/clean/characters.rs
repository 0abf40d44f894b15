//! The plain forms of characters from PDFs, word processors and other keyboards.

use unicode_normalization::UnicodeNormalization;

use super::{Change, Context};

#[rustfmt::skip]
pub(in crate::notation) const GREEK: [(char, &str); 21] = [
    ('α', "alpha"), ('β', "beta"), ('γ', "gamma"), ('δ', "delta"), ('ε', "epsilon"), ('ζ', "zeta"),
    ('η', "eta"), ('θ', "theta"), ('ι', "iota"), ('κ', "kappa"), ('λ', "lambda"), ('μ', "mu"),
    ('ν', "nu"), ('ξ', "xi"), ('π', "pi"), ('ρ', "rho"), ('σ', "sigma"), ('τ', "tau"),
    ('φ', "phi"), ('ψ', "psi"), ('ω', "omega"),
];

/// Each plain form, after the characters that stand for it. Those from U+F000 up are Word's
/// Symbol font.
const SIGNS: [(&str, &str); 26] = [
    ("−–—‐‑‒―⁃˗➖", "-"),
    ("⊕➕\u{f0c5}", "+"),
    ("×·⋅∙•∗✕✖⨯⊗⋆\u{387}\u{2062}\u{f0b4}\u{f0d7}", "*"),
    ("÷∕⁄⧸╱", "/"),
    ("ˆ∧↑⌃", "^"),
    ("≡≅≔≝", "="),
    ("、\u{2063}", ","),
    ("\u{37e}", ";"),
    ("。", "."),
    ("∣│‖", "|"),
    ("⟨\u{2329}\u{3008}‹⟪《«❬❮⧼˂\u{f0e1}", "<"),
    ("⟩\u{232a}\u{3009}›⟫》»❭❯⧽˃\u{f0f1}", ">"),
    ("〖", "{"),
    ("〗", "}"),
    ("【⟦", "["),
    ("】⟧", "]"),
    ("□◻☐⊥", "?"),
    ("…⋯", "..."),
    ("√\u{f0d6}", "sqrt"),
    ("ɑ⍺∝\u{f061}", "alpha"),
    ("ß\u{f062}", "beta"),
    ("\u{f077}", "omega"),
    ("′", "'"),
    ("ᵀ", "^T"),
    ("~\"`“”„", " "),
    ("\u{34f}\u{61c}\u{180e}\u{feff}", ""),
];

/// Cyrillic and Greek letters, above the Latin ones that they look like.
const LOOK_ALIKES: [&str; 2] =
    ["аеорсухіјѕАВЕКМНОРСТХχοΑΒΕΖΗΙΚΜΝΟΡΤΥΧı", "aeopcyxijsABEKMHOPCTXxoABEZHIKMNOPTYXi"];
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱᵏᵐˣ";
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉ₙₚ";

pub(in crate::notation) fn greek_name(letter: char) -> Option<&'static str> {
    GREEK.iter().find(|(greek, _)| *greek == letter).map(|(_, name)| *name)
}

/// The change for the character `first` that starts `rest`, after the clean text `before`.
pub(super) fn change(
    first: char,
    rest: &str,
    before: &str,
    context: &mut Context,
) -> Option<Change> {
    let (len, after) = (first.len_utf8(), &rest[first.len_utf8()..]);
    let follows_value = before.ends_with(|c: char| c.is_alphanumeric() || ")]}".contains(c));
    Some(match first {
        // Magma calls an unnamed generator `$.1`.
        '$' if after.starts_with(".1") && !after.ends_with('$') => return None,
        '$' => (len, " ".into()),
        '&' => (len, if context.matrix { "," } else { " " }.into()),
        // After a value this is a prime, unless it closes a quotation.
        '\'' | '‘' | '’' if follows_value && !context.quotation => (len, "'".into()),
        '\'' | '‘' | '’' => {
            context.quotation = !context.quotation;
            (len, " ".into())
        }
        // Some PDFs give a soft hyphen for a minus sign, so it goes only where none can stand.
        '\u{ad}' if !after.trim_start_matches(' ').starts_with(starts_value) => (len, "".into()),
        '¼'..='¾' | '⅐'..='⅞' => (len, fraction(&plain_digits(&rest[..len]))),
        _ if SUPERSCRIPTS.contains(first) => superscript(rest, before, follows_value),
        _ if SUBSCRIPTS.contains(first) => {
            let run = run_of(SUBSCRIPTS, rest);
            let mark = if before.ends_with('_') { "" } else { "_" };
            (run.len(), format!("{mark}{}", plain_digits(run)).into())
        }
        _ => (len, plain(first)?),
    })
}

fn starts_value(c: char) -> bool {
    c.is_alphanumeric() || "([{\\√".contains(c)
}

fn run_of<'a>(set: &str, text: &'a str) -> &'a str {
    &text[..text.find(|c| !set.contains(c)).unwrap_or(text.len())]
}

fn plain_digits(run: &str) -> String {
    run.nfkc().collect::<String>().replace('−', "-").replace('⁄', "/")
}

/// Braces mark a fraction that was set as one, since after a number it may make a mixed number.
fn fraction(plain: &str) -> std::borrow::Cow<'static, str> {
    format!("{{{plain}}}").into()
}

fn superscript(rest: &str, before: &str, follows_value: bool) -> Change {
    let run = run_of(SUPERSCRIPTS, rest);
    let below = rest[run.len()..].strip_prefix('⁄').map_or("", |rest| run_of(SUBSCRIPTS, rest));
    if !below.is_empty() && !follows_value {
        let len = run.len() + '⁄'.len_utf8() + below.len();
        return (len, fraction(&plain_digits(&rest[..len])));
    }
    let caret = if before.ends_with('^') { "" } else { "^" };
    (run.len(), format!("{caret}({})", plain_digits(run)).into())
}

fn plain(typed: char) -> Option<std::borrow::Cow<'static, str>> {
    let c = match typed {
        '\u{200b}'..='\u{200f}'
        | '\u{202a}'..='\u{202e}'
        | '\u{2060}'..='\u{2061}'
        | '\u{2066}'..='\u{2069}'
        | '\u{fe00}'..='\u{fe0f}' => return Some("".into()),
        _ if typed.is_whitespace() => ' ',
        '\u{f028}'..='\u{f03f}' | '\u{f020}' => char::from(typed as u8),
        // Only these blocks are mere changes of font. Elsewhere NFKC would flatten a script.
        'µ' | 'ϐ'..='ϵ' | 'ℂ'..='ⅉ' | '﹐'..='﹫' | '！'..='～' | '𝐀'..='𝟿' => {
            let mut folded = std::iter::once(typed).nfkc();
            folded.next().filter(|_| folded.next().is_none())?
        }
        _ => typed,
    };
    let [foreign, latin] = LOOK_ALIKES;
    let look_alike = foreign.chars().position(|other| other == c).map(|at| &latin[at..=at]);
    let sign = || SIGNS.iter().find(|(signs, _)| signs.contains(c)).map(|(_, plain)| *plain);
    match look_alike.or_else(sign).or_else(|| greek_name(c)) {
        Some(plain) => Some(plain.into()),
        None => (c == ' ' || c != typed).then(|| c.to_string().into()),
    }
}
