//! Words views with their templates, innermost first, so that a template sees only finished text.

use std::cell::Cell;

use tera::{Context, Value};

use super::globals::letters;
use super::sections::Sections;
use super::templates::{LONE_MARK, THEOREM_MARK, Template, Templates};
use crate::algebra::Ring;
use crate::present::{Content, Section, Slot, View};
use crate::report::{Diagnostic, suggestion};
use crate::sheet::Task;

pub(super) struct Wording<'a> {
    templates: &'a Templates,
    letters: Context,
    /// Whether a passage of the user's has been used.
    is_reworded: Cell<bool>,
}

impl<'a> Wording<'a> {
    pub(super) fn new(templates: &'a Templates, task: &Task, ring: &Ring) -> Self {
        Self { templates, letters: letters(task, ring), is_reworded: Cell::default() }
    }

    pub(super) fn sections(&self, views: &[(Section, View)]) -> Result<Sections, Diagnostic> {
        let mut sections = Sections::default();
        for (section, view) in views {
            let worded = self.view(view)?;
            let (cited, text) = citations(&worded);
            sections.cited.extend(cited);
            sections.get_mut(*section).extend([text, "\n\n"]);
        }
        Ok(Sections { is_reworded: self.is_reworded.get(), ..sections })
    }

    /// The statement of a theorem, and the theorems that it cites.
    pub(super) fn theorem(&self, template: &Template) -> Result<(String, Vec<String>), Diagnostic> {
        let worded = self.tidied(template, template.render(&Context::new())?)?;
        let (cited, text) = citations(&worded);
        Ok((text.to_owned(), cited))
    }

    /// The passage's text, after a mark for each theorem that it or its parts cite.
    fn view(&self, view: &View) -> Result<String, Diagnostic> {
        let passage = view.passage();
        let (stem, heading) = (passage.stem(), passage.heading);
        let template = self.templates.passage(stem, heading).ok_or_else(|| {
            let cause = format!("the template `{stem}` has no passage `{heading}`");
            Diagnostic::new(cause, "this is a bug in workings, so please report it")
        })?;
        self.is_reworded.set(self.is_reworded.get() || template.is_own());
        if !template.text().contains('<') {
            return Ok(template.text().trim().to_owned());
        }
        let parsed = template.parsed()?;
        let mut fields = Vec::with_capacity(parsed.fields.len());
        for name in &parsed.fields {
            let found = passage.fields.iter().find(|(known, _)| known == name);
            fields.push(found.ok_or_else(|| no_field(template, name, view))?);
        }
        let mut context = Context::new();
        context.insert_value("view", self.map(fields)?);
        for &name in &parsed.globals {
            match self.letters.get(name) {
                Some(letter) => context.insert_value(name, letter.clone()),
                None if name == "ring" => context.insert_value(name, self.map(&*passage.ring)?),
                None => {}
            }
        }
        self.tidied(template, template.render(&context)?)
    }

    fn map<'s>(
        &self,
        fields: impl IntoIterator<Item = &'s (&'static str, Slot)>,
    ) -> Result<Value, Diagnostic> {
        let entry = |(name, slot): &(&'static str, Slot)| Ok(((*name).into(), self.value(slot)?));
        Ok(fields.into_iter().map(entry).collect::<Result<tera::Map, Diagnostic>>()?.into())
    }

    fn value(&self, slot: &Slot) -> Result<Value, Diagnostic> {
        Ok(match slot.content() {
            Content::Flag(flag) => (*flag).into(),
            Content::Count(count) => (*count).into(),
            Content::Maths(text) | Content::Markup(text) => text.as_str().into(),
            Content::List(items) => {
                items.iter().map(|item| self.value(item)).collect::<Result<Vec<_>, _>>()?.into()
            }
            Content::Absent | Content::NoColumn | Content::Joined(_) | Content::View(_) => {
                let mut text = String::new();
                self.write(slot, &mut text)?;
                text.into()
            }
        })
    }

    fn write(&self, slot: &Slot, out: &mut String) -> Result<(), Diagnostic> {
        match slot.content() {
            Content::Absent | Content::NoColumn | Content::Flag(_) => {}
            Content::Count(count) => out.push_str(itoa::Buffer::new().format(*count)),
            Content::Maths(text) | Content::Markup(text) => out.push_str(text),
            Content::List(parts) | Content::Joined(parts) => {
                parts.iter().try_for_each(|part| self.write(part, out))?;
            }
            Content::View(view) => out.push_str(&self.view(view)?),
        }
        Ok(())
    }

    /// Moves the marks of theorems to the front, and drops the lines that came out empty.
    fn tidied(&self, template: &Template, text: String) -> Result<String, Diagnostic> {
        let (mut marks, mut body) = (String::new(), String::with_capacity(text.len()));
        let mut pieces = text.split(THEOREM_MARK);
        while let Some(words) = pieces.next() {
            body.push_str(words);
            let Some(theorem) = pieces.next() else { break };
            if self.templates.get(&["theorems/", theorem, ".md"].concat()).is_none() {
                let cause = format!("there is no template `theorems/{theorem}.md`");
                let fault = Diagnostic::new(cause, "add it, or mend the name");
                return Err(template.at_line(line_of(template, theorem), fault));
            }
            marks.push(THEOREM_MARK);
            marks.push_str(theorem);
            marks.push(THEOREM_MARK);
        }
        let mut lines = body.split(LONE_MARK);
        let first = lines.next().unwrap_or_default();
        let lines = lines.map(|rest| rest.strip_prefix('\n').unwrap_or(rest));
        Ok(marks + [first].into_iter().chain(lines).collect::<String>().trim())
    }
}

/// The theorems that are marked in front of some words, and the words.
fn citations(worded: &str) -> (Vec<String>, &str) {
    let (marks, text) = worded.rsplit_once(THEOREM_MARK).unwrap_or(("", worded));
    (marks.split(THEOREM_MARK).filter(|name| !name.is_empty()).map(str::to_owned).collect(), text)
}

fn no_field(template: &Template, name: &str, view: &View) -> Diagnostic {
    let known: Vec<_> = view.passage().fields.iter().map(|(known, _)| *known).collect();
    let fault =
        Diagnostic::new(format!("this view has no field `{name}`"), suggestion(name, &known));
    template.at_line(line_of(template, &format!("view.{name}")), fault)
}

fn line_of(template: &Template, text: &str) -> usize {
    template.text().lines().position(|line| line.contains(text)).map_or(0, |index| index + 1)
}
