//! The sections of a solution, which each edition chooses from.

/// Stands on both sides of a section's name in a template's output.
pub(super) const SECTION_MARK: char = '\u{1}';

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Section {
    /// The field, code or convention that the question is set in.
    Setting,
    Statement,
    Hint,
    Working,
    Answer,
}

impl Section {
    pub(super) const NAMED: [(&str, Self); 5] = [
        ("setting", Self::Setting),
        ("statement", Self::Statement),
        ("hint", Self::Hint),
        ("working", Self::Working),
        ("answer", Self::Answer),
    ];

    pub(super) fn named(name: &str) -> Option<Self> {
        Self::NAMED.iter().find(|(known, _)| *known == name).map(|(_, section)| *section)
    }
}

/// What the templates wrote for one task, in Markdown. A written task has no sections.
#[derive(Debug, Default)]
pub(super) struct Sections {
    texts: [String; 5],
    /// The names of the theorems that the solution cites, in order.
    pub(super) cited: Vec<String>,
    /// The statements of those that no earlier task cites, if the edition shows them.
    pub(super) theorems: Vec<String>,
    /// What is said of a student's answer, in a marked document.
    pub(super) feedback: String,
}

impl Sections {
    pub(super) fn split(text: &str, cited: Vec<String>) -> Self {
        let mut sections = Self { cited, ..Self::default() };
        let mut pieces = text.split(SECTION_MARK).skip(1);
        while let (Some(name), Some(body)) = (pieces.next(), pieces.next()) {
            if let Some(section) = Section::named(name) {
                sections.texts[section as usize].push_str(body);
            }
        }
        sections
    }

    pub(super) fn get_mut(&mut self, section: Section) -> &mut String {
        &mut self.texts[section as usize]
    }

    pub(super) fn get(&self, section: Section) -> &str {
        self.texts[section as usize].trim_ascii()
    }
}
