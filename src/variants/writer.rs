//! Writes a student's sheet: the original's keys, with the changes made.

use super::Student;
use super::search::{Changes, Level};
use crate::problem::{Entry, Input, Setting};
use crate::render::convert::{Target, escape};

pub(super) fn sheet(settings: &[Setting], changes: &[Changes], student: &Student) -> String {
    let find = |key: &str| {
        settings.iter().find(|setting| setting.key == key).map(|setting| &setting.entry)
    };
    let name = escape(&student.name, Target::Markdown);
    let title = find("title")
        .and_then(|title| title.text().ok())
        .map_or(name.clone(), |title| format!("{title} ({name})"));
    let mut out = format!("title = {}\n", toml::Value::String(title));
    lines(
        &mut out,
        settings
            .iter()
            .filter(|setting| !["title", "defaults", "exercise"].contains(&setting.key.as_str())),
    );
    if let Some(defaults) = find("defaults") {
        out.push_str("\n[defaults]\n");
        lines(&mut out, keys(defaults).iter());
    }
    for (exercise, changes) in find("exercise").map_or(&[][..], items).iter().zip(changes) {
        table(&mut out, "\n[[exercise]]\n", exercise, changes, Level::Exercise);
        let parts = keys(exercise).iter().find(|setting| setting.key == "part");
        for (index, part) in parts.map_or(&[][..], |parts| items(&parts.entry)).iter().enumerate() {
            table(&mut out, "[[exercise.part]]\n", part, changes, Level::Part(index));
        }
    }
    out
}

fn keys(table: &Entry) -> &[Setting] {
    if let Input::Table(settings) = &table.input { settings } else { &[] }
}

fn items(list: &Entry) -> &[Entry] {
    if let Input::List(items) = &list.input { items } else { &[] }
}

fn table(out: &mut String, header: &str, original: &Entry, changes: &Changes, level: Level) {
    let mut settings: Vec<Setting> =
        keys(original).iter().filter(|setting| setting.key != "part").cloned().collect();
    for ((_, key), value) in changes.iter().filter(|((at, _), _)| *at == level) {
        let entry = Entry::from_json(&value.to_json());
        match settings.iter_mut().find(|setting| setting.key == *key) {
            Some(setting) => setting.entry = entry,
            None => settings.push(Setting { key: (*key).into(), key_span: 0..0, entry }),
        }
    }
    out.push_str(header);
    lines(out, settings.iter());
}

fn lines<'a>(out: &mut String, settings: impl Iterator<Item = &'a Setting>) {
    out.extend(settings.map(|setting| assignment(setting) + "\n"));
}

fn assignment(Setting { key, entry, .. }: &Setting) -> String {
    let bare = key.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte));
    format!(
        "{} = {}",
        if bare { key.clone() } else { toml::Value::String(key.clone()).to_string() },
        value(entry)
    )
}

fn value(entry: &Entry) -> String {
    match &entry.input {
        Input::Text(text)
            if text == "true"
                || text == "false"
                || text.parse::<i32>().is_ok_and(|n| n.to_string() == *text) =>
        {
            text.clone()
        }
        Input::Text(text) => toml::Value::String(text.clone()).to_string(),
        Input::List(items) => {
            format!("[{}]", items.iter().map(value).collect::<Vec<_>>().join(", "))
        }
        Input::Table(settings) => {
            format!("{{ {} }}", settings.iter().map(assignment).collect::<Vec<_>>().join(", "))
        }
    }
}
