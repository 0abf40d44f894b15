//! `workings schema`: a JSON Schema of sheets, made from the table of kinds.

#[cfg(test)]
mod tests;

use serde_json::{Map, Value, json};

use super::terminal;
use crate::notation::{Integers, Notation};
use crate::problem::{Key, Kind, Shape};
use crate::report::Error;
use crate::sheet::{Detail, Look, OWN_KEYS, SHEET_KEYS, default_keys};

pub(super) fn run() -> Result<(), Error> {
    terminal::print(format!("{:#}\n", schema()))
}

/// No key of an exercise is required, since each may be inherited.
fn schema() -> Value {
    let common =
        || OWN_KEYS.into_iter().chain(Look::KEYS).chain(["kind", "vary", "partial-credit"]);
    let every_key = || common().chain(Kind::all().flat_map(Kind::all_keys).map(|key| key.name));
    let rules = Kind::all().map(|kind| {
        let own = kind.all_keys().map(|key| (key.name.to_owned(), of_key(key)));
        let keys: Map<_, _> =
            common().map(|name| (name.to_owned(), json!({}))).chain(own).collect();
        json!({
            "if": {
                "required": ["kind"],
                "properties": { "kind": { "enum": [kind.name] } },
                "not": { "required": ["part"] },
            },
            "then": { "properties": keys, "additionalProperties": false },
        })
    });
    let task = |keys: Value| json!({ "allOf": [keys, { "$ref": "#/definitions/kinds" }] });
    let mut sheet = table(SHEET_KEYS);
    sheet["$schema"] = json!("http://json-schema.org/draft-07/schema#");
    sheet["title"] = json!("A sheet of exercises for workings");
    sheet["definitions"] = json!({
        "exercise": task(table(every_key().chain(["part"]))),
        "part": task(table(every_key())),
        "kinds": { "allOf": rules.collect::<Vec<_>>() },
    });
    sheet
}

fn table(keys: impl IntoIterator<Item = &'static str>) -> Value {
    let keys: Map<_, _> = keys.into_iter().map(|name| (name.to_owned(), of_name(name))).collect();
    json!({ "type": "object", "properties": keys, "additionalProperties": false })
}

/// What a key may hold wherever it stands.
fn of_name(name: &str) -> Value {
    let text = || json!({ "type": "string" });
    let tables = |name: &str| json!({ "type": "array", "items": { "$ref": format!("#/definitions/{name}") } });
    let (about, mut schema) = match name {
        "title" => ("The title of the sheet", text()),
        "author" => ("Who wrote the sheet", text()),
        "date" => ("The date under the title", json!({})),
        "intro" => ("Markdown that comes before the exercises", text()),
        "defaults" => ("Values for each exercise whose kind takes the key", table(default_keys())),
        "exercise" => ("An exercise", tables(name)),
        "part" => ("A part, which inherits its exercise's keys", tables(name)),
        "kind" => ("What is asked", choice(Kind::all().map(|kind| kind.name))),
        "id" => (
            "A name for the exercise, in place of its number",
            json!({ "type": ["string", "number"] }),
        ),
        "points" => ("What it is worth", json!({ "type": ["number", "string"] })),
        "statement" => {
            ("The question in Markdown, in place of the one written from the givens", text())
        }
        "hint" => ("Your own hint, in Markdown", text()),
        "remark" => ("Markdown that follows the solution", text()),
        "detail" => ("How much working is shown", choice(Detail::NAMED.map(|(name, _)| name))),
        "notation" => {
            ("How field elements are shown", choice(Notation::NAMED.map(|(name, _)| name)))
        }
        "integers" => (
            "What a decimal integer is in an expression over GF(q)",
            choice(Integers::NAMED.map(|(name, _)| name)),
        ),
        "vary" => ("Whether `workings variants` may change it", of_shape(Shape::Flag)),
        "partial-credit" => (
            "Whether each right field of the answer earns a share of the points, or their weights",
            serde_json::json!({ "type": ["boolean", "object"] }),
        ),
        "without" => (
            "Theorems that the class has not met",
            serde_json::json!({ "type": ["array", "string"] }),
        ),
        "names" => ("Other letters for the solution to use", of_shape(Shape::Table)),
        _ => return of_every_kind(name),
    };
    schema["description"] = about.into();
    schema
}

/// Whatever some kind takes for a key. The rule of the exercise's own kind narrows it.
fn of_every_kind(name: &str) -> Value {
    let keys: Vec<Key> =
        Kind::all().flat_map(Kind::all_keys).filter(|key| key.name == name).collect();
    let mut shapes = Vec::new();
    for shape in keys.iter().map(|key| of_shape(key.shape)) {
        if !shapes.contains(&shape) {
            shapes.push(shape);
        }
    }
    json!({ "description": keys.first().map(|key| key.about), "anyOf": shapes })
}

fn of_key(key: Key) -> Value {
    let mut schema = of_shape(key.shape);
    schema["description"] = key.about.into();
    schema
}

fn of_shape(shape: Shape) -> Value {
    let value = json!({ "type": ["string", "number"] });
    match shape {
        // A polynomial of a code may be the list of its coefficients.
        Shape::Maths | Shape::List => {
            json!({ "type": ["string", "number", "array"], "items": value })
        }
        Shape::Number => json!({ "type": ["integer", "string"] }),
        Shape::Flag => json!({ "type": "boolean" }),
        Shape::Table => json!({ "type": ["object", "string"], "additionalProperties": value }),
        Shape::Choice(choices) => choice(choices.iter().map(|(name, _)| *name)),
        Shape::Text => json!({ "type": "string" }),
    }
}

fn choice(names: impl IntoIterator<Item = &'static str>) -> Value {
    json!({ "enum": names.into_iter().collect::<Vec<_>>() })
}
