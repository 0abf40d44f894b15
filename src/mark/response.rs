//! What a student has handed in for one exercise.

/// Which part of a response a text is.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Slot {
    Answer,
    Field(String),
    Working,
}

impl Slot {
    pub(crate) fn named(label: &str) -> Self {
        match label.trim().to_lowercase().as_str() {
            "" | "answer" | "response" => Self::Answer,
            "working" | "workings" | "work" | "steps" => Self::Working,
            _ => Self::Field(label.trim().to_owned()),
        }
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Response {
    /// Each text that was given, with the name of its field if it came under one.
    pub(super) answer: Vec<(Option<String>, String)>,
    pub(super) working: String,
}

impl Response {
    pub(crate) fn is_blank(&self) -> bool {
        self.answer.is_empty() && self.working.is_empty()
    }

    pub(crate) fn add(&mut self, slot: &Slot, text: &str) {
        match slot {
            // A dash is how people leave a cell empty.
            _ if matches!(text.trim(), "" | "-") => {}
            Slot::Answer => self.answer.push((None, text.trim().to_owned())),
            Slot::Field(label) => self.answer.push((Some(label.clone()), text.trim().to_owned())),
            Slot::Working if self.working.is_empty() => text.clone_into(&mut self.working),
            Slot::Working => self.working.extend(["\n", text]),
        }
    }

    /// The answer as the student gave it.
    pub(crate) fn typed(&self) -> String {
        let line = |(label, text): &(Option<String>, String)| match label {
            Some(label) => format!("{label} = {text}"),
            None => text.clone(),
        };
        self.answer.iter().map(line).collect::<Vec<_>>().join("\n")
    }
}
