//! A sheet of one exercise, from the flags of `solve`.

use super::{Form, Sheet, read};
use crate::problem::{Entry, Input, Kind, Setting};
use crate::report::{Error, Source};

impl Sheet {
    /// Messages point into the command line, written out again from the keys and their values.
    pub(crate) fn from_flags(kind: &Kind, flags: &[(&str, &str)]) -> Result<Self, Error> {
        let setting = |key: &str, entry: Entry| Setting {
            key: key.into(),
            key_span: entry.span.clone(),
            entry,
        };
        let mut line = String::from("workings solve ");
        let kind_entry = Entry::verbatim(kind.name, line.len());
        line.push_str(kind.name);
        let mut settings = vec![setting("kind", kind_entry.clone())];
        for (key, value) in flags {
            line.push_str(&format!(" --{key} '"));
            settings.push(setting(key, Entry::verbatim(value, line.len())));
            line.push_str(&format!("{value}'"));
        }
        let holding = |input| Entry { input, verbatim_at: None, ..kind_entry.clone() };
        let exercises = holding(Input::List(vec![holding(Input::Table(settings))]));
        read::sheet(
            Source::new("command line", line),
            &[setting("exercise", exercises)],
            Form::Flags,
        )
    }
}
