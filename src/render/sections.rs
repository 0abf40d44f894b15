//! The sections of a solution, which each edition chooses from.

use crate::present::Section;

/// What the templates wrote for one task, in Markdown. A written task has no sections.
#[derive(Debug, Default)]
pub(super) struct Sections {
    pub(super) texts: [String; 5],
    /// Whether a user's template has a part in the solution, so that only its trace is verified.
    pub(super) is_reworded: bool,
    /// The names of the theorems that the solution cites, in order.
    pub(super) cited: Vec<String>,
    /// The statements of those that no earlier task cites, if the edition shows them.
    pub(super) theorems: Vec<String>,
    /// What is said of a student's answer, in a marked document.
    pub(super) feedback: String,
}

impl Sections {
    pub(super) fn get_mut(&mut self, section: Section) -> &mut String {
        &mut self.texts[section as usize]
    }

    pub(super) fn get(&self, section: Section) -> &str {
        self.texts[section as usize].trim_ascii()
    }
}
