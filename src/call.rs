//! The one JSON call that the page makes, whether to the server or to WebAssembly.

use serde::Deserialize;
use serde_json::{Map, Value, json};

use crate::backstop;
use crate::facade::Kind;
use crate::render::{Edition, Format, Renderer};
use crate::report::{Diagnostic, Error, suggestion};
use crate::sheet::{Detail, Sheet};

/// In bytes.
pub(crate) const LONGEST_REQUEST: usize = 1 << 20;
const MOST_EXERCISES: usize = 200;

#[derive(Deserialize)]
#[serde(tag = "call", rename_all = "kebab-case", deny_unknown_fields)]
enum Call {
    Kinds,
    Render {
        input: Input,
        format: String,
        edition: Option<String>,
        detail: Option<String>,
    },
    Variant {
        input: Input,
        seed: u64,
        student: String,
    },
    Mark {
        input: Input,
        id: String,
        answer: String,
        #[serde(default)]
        working: String,
    },
}

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Input {
    Sheet(String),
    Handout(String),
    Problem { kind: String, givens: Map<String, Value> },
}

/// Answers one request, as `workings serve` does. It reads no file and runs no TeX. The requests are
/// listed in `docs/page.md`.
///
/// ```
/// let problem = r#"{"problem": {"kind": "gcd", "givens": {"f": "391", "g": "323"}}}"#;
/// let reply = workings::respond(&format!(r#"{{"call": "render", "input": {problem}, "format": "text"}}"#));
/// assert!(reply.contains(r#""ok":true"#) && reply.contains("= 17"));
/// ```
pub fn respond(request: &str) -> String {
    let refusal = |error: Error| json!({"ok": false, "messages": error.messages()});
    backstop::caught(|| answer(request)).unwrap_or_else(refusal).to_string()
}

fn answer(request: &str) -> Result<Value, Error> {
    if request.len() > LONGEST_REQUEST {
        let cause = format!("this is past the limit of {} MiB", LONGEST_REQUEST >> 20);
        return Err(Diagnostic::new(cause, "split it, or use `workings build`").into());
    }
    let call = serde_json::from_str(request).map_err(|error| {
        Diagnostic::new(format!("this is not a request: {error}"), "see docs/page.md")
    })?;
    let renderer = Renderer::new().without_files().keeping_warnings();
    let (mut reply, sheet) = match call {
        Call::Kinds => {
            let row = |it: Kind| json!({"name": it.name(), "about": it.about(), "keys": it.keys()});
            (json!({"kinds": Kind::all().map(row).collect::<Vec<_>>()}), None)
        }
        Call::Render { input, format, edition, detail } => {
            let formats: Vec<_> =
                Format::NAMED.into_iter().filter(|it| it.1 != Format::Pdf).collect();
            let format = named("format", &format, &formats)?;
            let edition =
                named("edition", edition.as_deref().unwrap_or("solutions"), &Edition::NAMED)?;
            let detail = named("detail", detail.as_deref().unwrap_or("normal"), &Detail::NAMED)?;
            let sheet = input.read()?;
            let document =
                renderer.clone().with_detail(detail).render(&sheet.solve()?, format, edition)?;
            (json!({"document": document}), Some(sheet))
        }
        Call::Variant { input, seed, student } => {
            let sheet = input.read()?;
            let variant = sheet.solve()?.variant(seed, &student)?;
            let task = |solution: crate::facade::Solution| json!({"id": solution.id(), "index": solution.index});
            let tasks: Vec<_> = variant.solutions().map(task).collect();
            (json!({"sheet": variant.sheet().text(), "tasks": tasks}), Some(sheet))
        }
        Call::Mark { input, id, answer, working } => {
            let solved = input.read()?.solve()?;
            let solutions: Vec<_> = solved.solutions().map(|it| (it.id(), it)).collect();
            let mark = named("exercise", &id, &solutions)?.mark(&answer, &working);
            let reply = json!({
                "outcome": mark.outcome(),
                "slip": mark.slip(),
                "false-line": mark.false_line(),
                "comment": mark.comment(&renderer, Format::Html)?,
            });
            (reply, None)
        }
    };
    let mut messages = sheet.map(|sheet| sheet.messages()).unwrap_or_default();
    messages.extend(renderer.warnings.take().iter().map(Diagnostic::message));
    reply["ok"] = true.into();
    reply["messages"] = json!(messages);
    Ok(reply)
}

fn named<T: Copy>(what: &str, typed: &str, choices: &[(&str, T)]) -> Result<T, Diagnostic> {
    choices.iter().find(|(name, _)| *name == typed).map(|(_, value)| *value).ok_or_else(|| {
        let names: Vec<_> = choices.iter().map(|(name, _)| *name).collect();
        Diagnostic::new(
            format!("there is no {what} `{typed:.100}` here"),
            suggestion(typed, &names),
        )
    })
}

impl Input {
    fn read(&self) -> Result<Sheet, Error> {
        let sheet = match self {
            Self::Sheet(text) => Sheet::parse(text)?,
            Self::Handout(text) => Sheet::parse_handout(text)?,
            Self::Problem { kind, givens } => {
                let kinds: Vec<_> = Kind::all().map(|kind| (kind.name(), kind)).collect();
                let text =
                    |value: &Value| value.as_str().map_or_else(|| value.to_string(), str::to_owned);
                let values: Vec<_> = givens.values().map(text).collect();
                let givens: Vec<_> =
                    givens.keys().zip(&values).map(|(key, value)| (&**key, &**value)).collect();
                Sheet::single(named("kind", kind, &kinds)?, &givens)?
            }
        };
        if sheet.tasks().count() > MOST_EXERCISES {
            let cause = format!("this is past the limit of {MOST_EXERCISES} exercises on the page");
            return Err(Diagnostic::new(cause, "split it, or use `workings build`").into());
        }
        Ok(sheet)
    }
}
