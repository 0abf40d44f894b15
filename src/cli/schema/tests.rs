//! The schema against the table of kinds and the course's sheets.

use super::*;

/// Validates by the keywords that the schema uses, and fails on any other.
fn holds(rule: &Value, value: &Value, root: &Value) -> bool {
    let each = |list: &Value| list.as_array().cloned().unwrap_or_else(|| vec![list.clone()]);
    let fields = || value.as_object().into_iter().flatten();
    let Some(keywords) = rule.as_object() else { return rule == true };
    keywords.iter().all(|(keyword, argument)| match keyword.as_str() {
        "$schema" | "title" | "description" | "definitions" | "then" => true,
        "$ref" => holds(root.pointer(&argument.as_str().unwrap()[1..]).unwrap(), value, root),
        "allOf" => each(argument).iter().all(|rule| holds(rule, value, root)),
        "anyOf" => each(argument).iter().any(|rule| holds(rule, value, root)),
        "not" => !holds(argument, value, root),
        "if" => !holds(argument, value, root) || holds(&rule["then"], value, root),
        "enum" => each(argument).contains(value),
        "required" => each(argument).iter().all(|key| fields().any(|(name, _)| key == name)),
        "items" => value.as_array().into_iter().flatten().all(|item| holds(argument, item, root)),
        "properties" => fields()
            .all(|(key, field)| argument.get(key).is_none_or(|rule| holds(rule, field, root))),
        "additionalProperties" => fields().all(|(key, field)| {
            rule["properties"].get(key).is_some() || holds(argument, field, root)
        }),
        "type" => each(argument).iter().any(|name| match value {
            Value::Number(number) => name == "number" || name == "integer" && number.is_i64(),
            Value::String(_) => name == "string",
            Value::Bool(_) => name == "boolean",
            Value::Array(_) => name == "array",
            Value::Object(_) | Value::Null => name == "object",
        }),
        other => panic!("the keyword `{other}` is not checked"),
    })
}

fn accepts(schema: &Value, sheet: &str) -> bool {
    holds(schema, &toml::from_str(sheet).unwrap(), schema)
}

#[test]
fn the_course_fits_the_schema() {
    let schema = schema();
    let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/exercises")).unwrap();
    let paths = files.map(|file| file.unwrap().path());
    let sheets: Vec<_> =
        paths.filter(|path| path.extension().is_some_and(|end| end == "toml")).collect();
    assert!(!sheets.is_empty());
    for path in sheets {
        assert!(accepts(&schema, &std::fs::read_to_string(&path).unwrap()), "{path:?}");
    }
}

#[test]
fn each_kind_takes_its_own_keys_and_methods_only() {
    let schema = schema();
    for kind in Kind::all() {
        let takes = |line: String| {
            accepts(&schema, &format!("[[exercise]]\nkind = '{}'\n{line}", kind.name))
        };
        for key in Kind::all().flat_map(Kind::all_keys).filter(|key| !OWN_KEYS.contains(&key.name))
        {
            let own = kind.all_keys().find(|own| own.name == key.name);
            let value = match own.unwrap_or(key).shape {
                Shape::Flag => "true".into(),
                Shape::Choice(choices) => format!("'{}'", choices[0].0),
                _ => "'1'".into(),
            };
            assert_eq!(
                takes(format!("{} = {value}", key.name)),
                own.is_some(),
                "{} {}",
                kind.name,
                key.name
            );
        }
        assert!(kind.methods.iter().all(|(name, _)| takes(format!("method = '{name}'"))));
        assert!(!takes("method = 'guessing'".into()));
    }
    assert!(!accepts(&schema, "[[exercise]]\nkind = 'bezuot'"));
    assert!(!accepts(&schema, "titel = 'Rings'"));
}

#[test]
fn every_key_is_described() {
    for name in default_keys().into_iter().chain(OWN_KEYS).chain(SHEET_KEYS) {
        assert!(of_name(name)["description"].is_string(), "`{name}` has no description");
    }
}
