//! Unicode's raised, lowered, double-struck and accented letters.

use unicode_normalization::UnicodeNormalization;

const RAISED: (&str, &str) = (
    "0123456789+−=()abcdefghijklmnoprstuvwxyzT⊤∗*′∘",
    "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᵀᵀ**′°",
);
const LOWERED: (&str, &str) =
    ("0123456789+−=()aehijklmnoprstuvx,", "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ,");
const DOUBLE_STRUCK: (&str, &str) = ("CFHKNPQRZ", "ℂ𝔽ℍ𝕂ℕℙℚℝℤ");

fn translate(letter: char, (from, to): (&str, &str)) -> Option<char> {
    from.chars().zip(to.chars()).find(|pair| pair.0 == letter).map(|pair| pair.1)
}

/// A superscript or a subscript, written after `^` or `_` if Unicode lacks one of its letters.
pub fn script(text: &str, raised: bool) -> String {
    let (alphabet, mark) = if raised { (RAISED, '^') } else { (LOWERED, '_') };
    let letters = text.chars().filter(|letter| *letter != ' ');
    letters.map(|letter| translate(letter, alphabet)).collect::<Option<String>>().unwrap_or_else(
        || match text.chars().count() {
            1 => format!("{mark}{text}"),
            _ => format!("{mark}({text})"),
        },
    )
}

pub fn negated(relation: &str) -> String {
    format!("{relation}\u{338}").nfc().collect()
}

/// The argument of a font or accent command. Fonts that terminals lack are ignored.
pub fn styled(command: &str, text: &str) -> String {
    let accent = match command {
        "mathbb" => {
            return text
                .chars()
                .map(|letter| translate(letter, DOUBLE_STRUCK).unwrap_or(letter))
                .collect();
        }
        "overline" => {
            return text.chars().flat_map(|letter| [letter, '\u{305}']).collect();
        }
        "bar" => '\u{304}',
        "hat" | "widehat" => '\u{302}',
        "tilde" | "widetilde" => '\u{303}',
        "dot" => '\u{307}',
        "ddot" => '\u{308}',
        "check" => '\u{30c}',
        "vec" => '\u{20d7}',
        _ => return text.to_owned(),
    };
    text.chars().chain([accent]).nfc().collect()
}
