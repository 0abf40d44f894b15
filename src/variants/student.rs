//! One student, as far as a variant depends on who it is for.

use unicode_normalization::UnicodeNormalization;

#[derive(Clone, Debug)]
pub(crate) struct Student {
    /// What decides the student's variants: the id, or else the name.
    pub(crate) key: String,
    /// What the sheet's title shows.
    pub(crate) name: String,
    /// Where the student is in the deck, from 1, if the class is dealt from one.
    pub(crate) place: Option<usize>,
}

impl Student {
    pub(crate) fn new(key: &str, name: &str) -> Self {
        let tidy = |text: &str| {
            text.split_whitespace().collect::<Vec<_>>().join(" ").nfc().collect::<String>()
        };
        Self {
            key: tidy(key),
            name: tidy(if name.trim().is_empty() { key } else { name }),
            place: None,
        }
    }

    pub(crate) fn numbered(number: usize) -> Self {
        Self::new(&number.to_string(), &format!("variant {number}"))
    }

    /// The key, unless the name shows it already.
    pub(crate) fn id(&self) -> Option<&str> {
        Some(&*self.key).filter(|key| self.name != *key && self.name != format!("variant {key}"))
    }

    /// One plain component of a path, on any system.
    pub(crate) fn folder(&self) -> String {
        let safe = |c: char| if c.is_alphanumeric() || "-_.@".contains(c) { c } else { '_' };
        let name: String = self.key.chars().map(safe).collect();
        let name = name[..name.floor_char_boundary(120)].trim_matches('.');
        let stem = name.split('.').next().unwrap_or_default().to_ascii_lowercase();
        let device = ["con", "prn", "aux", "nul"].contains(&stem.as_str())
            || matches!(stem.as_bytes(), [b'c', b'o', b'm', digit] | [b'l', b'p', b't', digit] if digit.is_ascii_digit());
        if device || name.is_empty() || name.starts_with('-') {
            format!("_{name}")
        } else {
            name.to_owned()
        }
    }
}
