//! The right answer, as a student could type it.

use serde_json::Value;

/// A saved answer or one of its fields, as in `gcd = 6; p = 2; q = -3`.
pub(crate) fn as_typed(value: &Value) -> String {
    match value {
        Value::Null => "none".into(),
        Value::String(text) => text.clone(),
        Value::Array(items) => {
            format!("[{}]", items.iter().map(as_typed).collect::<Vec<_>>().join(", "))
        }
        // A factor reads best as it stands in a product.
        Value::Object(fields) if fields.contains_key("factor") => match &fields["power"] {
            power if power == 1 => as_typed(&fields["factor"]),
            power => format!("({})^{power}", as_typed(&fields["factor"])),
        },
        Value::Object(fields) => fields
            .iter()
            .map(|(key, field)| format!("{key} = {}", as_typed(field)))
            .collect::<Vec<_>>()
            .join("; "),
        Value::Bool(_) | Value::Number(_) => value.to_string(),
    }
}
