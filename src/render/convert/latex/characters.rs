//! Spells characters outside ASCII so that pdflatex can set them.

use unicode_normalization::UnicodeNormalization;

use crate::render::convert::maths;

/// Whether LaTeX sets the character as it stands, in text, with T1 fonts.
fn is_native(letter: char) -> bool {
    match letter {
        'Ħ' | 'ħ' | 'ĸ' | 'Ŀ' | 'ŀ' | 'ŉ' | 'Ŧ' | 'ŧ' => false,
        '¡'..='ž' | 'Ș'..='ț' => true,
        _ => "–—‘’‚“”„†‡•…‰‹›€™".contains(letter),
    }
}

/// The character as maths, if it has such a spelling.
fn as_maths(letter: char) -> Option<String> {
    if let Some((name, _)) = maths::command_for(letter) {
        return Some(format!("\\{name}"));
    }
    // Greek letters that look like Latin ones have no command.
    if let Some(index) = "ΑΒΕΖΗΙΚΜΝΟΡΤΧο".chars().position(|greek| greek == letter) {
        return Some(format!("\\mathrm{{{}}}", &"ABEZHIKMNOPTXo"[index..=index]));
    }
    let plain = || letter.nfkd().collect::<String>().replace('−', "-");
    Some(match letter {
        '−' => "-".to_owned(),
        '≢' => "\\not\\equiv".to_owned(),
        'µ' => "\\mu".to_owned(),
        'ℂ' | 'ℍ' | 'ℕ' | 'ℙ' | 'ℚ' | 'ℝ' | 'ℤ' | '𝔸'..='𝕐' if plain().is_ascii() =>
        {
            format!("\\mathbb{{{}}}", plain())
        }
        '¹' | '²' | '³' | '⁰'..='ⁿ' | 'ʲ' | 'ᵏ' | 'ᵐ' | 'ᵖ' | 'ᵗ' | 'ᵀ' if plain().is_ascii() =>
        {
            format!("{{}}^{{{}}}", plain())
        }
        '₀'..='ₜ' | 'ᵢ' | 'ⱼ' if plain().is_ascii() => format!("{{}}_{{{}}}", plain()),
        'Ά'..='ώ' => {
            let base = letter.nfd().next().filter(|base| *base != letter)?;
            format!("\\acute{{{}}}", as_maths(base)?)
        }
        _ => return None,
    })
}

/// A Latin letter built from its accents, as Vietnamese and pinyin need.
fn accented(letter: char) -> Option<String> {
    let mut parts = letter.nfd();
    let base = parts.next().filter(char::is_ascii_alphabetic)?;
    // TeX can put a mark under an accented letter, but no accent over a marked one.
    let (below, above): (Vec<char>, _) = parts.partition(|mark| *mark >= '\u{323}');
    above.into_iter().chain(below).try_fold(base.to_string(), |inner, accent| {
        let index = "\u{300}\u{301}\u{302}\u{303}\u{304}\u{306}\u{307}\u{308}\u{30a}\u{30c}\u{323}\u{327}\u{331}"
            .chars()
            .position(|known| known == accent)?;
        Some(format!("\\{}{{{inner}}}", &"`'^~=u.\"rvdcb"[index..=index]))
    })
}

/// A character outside ASCII, in text.
pub fn in_text(letter: char) -> String {
    match letter {
        '\u{a0}' => "~".to_owned(),
        '\u{200b}'..='\u{200d}' | '\u{2060}' | '\u{fe0f}' => String::new(),
        '\u{2010}' | '\u{2011}' => "-".to_owned(),
        _ if letter.is_whitespace() => " ".to_owned(),
        _ if is_native(letter) => letter.to_string(),
        _ => as_maths(letter)
            .map(|latex| format!("\\ensuremath{{{latex}}}"))
            .or_else(|| accented(letter))
            .unwrap_or_else(|| format!("\\missingcharacter{{{:04X}}}", u32::from(letter))),
    }
}

/// Respells a formula. The spellings work both in maths and inside `\text`.
pub fn in_maths(latex: &str) -> String {
    let mut out = String::with_capacity(latex.len());
    for letter in latex.chars() {
        if letter.is_ascii() {
            out.push(letter);
            continue;
        }
        let spelt = match as_maths(letter) {
            Some(latex) => format!("\\ensuremath{{{latex}}}"),
            None => format!("\\text{{{}}}", in_text(letter)),
        };
        // Braces would spoil the spacing of a relation, but an argument needs them.
        let is_sign =
            maths::command_for(letter).is_some_and(|found| found.1 != maths::Class::Ordinary);
        if (is_sign || letter == '−') && !out.trim_end().ends_with(['^', '_']) {
            out += &spelt;
        } else {
            out += &format!("{{{spelt}}}");
        }
    }
    // These two are KaTeX's, not LaTeX's.
    for (name, sign) in [("\\lt", "<"), ("\\gt", ">")] {
        let mut parts = out.split(name);
        let mut respelt = parts.next().unwrap_or_default().to_owned();
        for part in parts {
            respelt +=
                if part.starts_with(|next: char| next.is_ascii_alphabetic()) { name } else { sign };
            respelt += part;
        }
        out = respelt;
    }
    out
}
