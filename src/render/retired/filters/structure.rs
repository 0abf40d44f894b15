//! Nesting, sections, theorems and shared work.

use tera::{Context, Error, Kwargs, State, Tera, TeraResult, Value};

use crate::present::Section;
use crate::render::retired::SECTION_MARK;
use crate::render::retired::session::Session;

pub(super) fn register(tera: &mut Tera) {
    tera.register_filter("show", show);
    tera.register_filter("snippet", snippet);
    tera.register_function("section", section);
    tera.register_function("uses", uses);
    tera.register_function("earlier", earlier);
}

/// The ring and the exercise that the calling template is in.
fn inherited(state: &State) -> TeraResult<Context> {
    let mut context = Context::new();
    for name in ["ring", "given"] {
        context.insert_value(name, state.get::<Value>(name)?.unwrap_or_else(Value::none));
    }
    Ok(context)
}

fn render(
    session: &Session,
    name: &str,
    mut context: Context,
    arguments: &Kwargs,
) -> TeraResult<Value> {
    for (key, value) in arguments.iter() {
        context.insert_value(
            key.as_str().map_or_else(|| key.to_string(), str::to_owned),
            value.clone(),
        );
    }
    Ok(session.render(name, context)?.trim().into())
}

/// Renders a step with the template of its rule, where it is called `step`.
fn show(mut step: &Value, arguments: Kwargs, state: &State) -> TeraResult<Value> {
    Session::with(|session| {
        let mut context = inherited(state)?;
        let rule = loop {
            let rule = step.get_from_path("rule").and_then(Value::as_str);
            match (rule, step.get_from_path("ring"), step.get_from_path("step")) {
                (Some("over"), Some(ring), Some(inner)) => {
                    context.insert_value("ring", ring.clone());
                    step = inner;
                }
                _ => break rule.ok_or_else(|| Error::message("`show` needs a step"))?,
            }
        };
        context.insert_value("step", step.clone());
        render(session, &["steps/", rule, ".md"].concat(), context, &arguments)
    })
}

fn snippet(name: &str, arguments: Kwargs, state: &State) -> TeraResult<Value> {
    Session::with(|session| {
        render(session, &["snippets/", name, ".md"].concat(), inherited(state)?, &arguments)
    })
}

fn section(arguments: Kwargs, _: &State) -> TeraResult<String> {
    let name = arguments.must_get::<&str>("name")?;
    let section = crate::render::retired::section(name).ok_or_else(|| {
        let known = Section::NAMED.map(|(name, _)| name).join(", ");
        Error::message(format!("`{name}` is not one of the sections {known}"))
    })?;
    Session::with(|session| {
        session.section.set(section);
        Ok(format!("{SECTION_MARK}{name}{SECTION_MARK}"))
    })
}

/// Notes that the working relies on a theorem, and prints nothing.
fn uses(arguments: Kwargs, _: &State) -> TeraResult<&'static str> {
    let theorem = arguments.must_get::<&str>("theorem")?;
    Session::with(|session| {
        let name = ["theorems/", theorem, ".md"].concat();
        session
            .templates
            .get(&name)
            .ok_or_else(|| Error::message(format!("there is no template `{name}`")))?;
        session.theorems.borrow_mut().push(theorem.to_owned());
        Ok("")
    })
}

/// The label of the exercise that has shown this work already. If there is none, the caller must show it.
fn earlier(arguments: Kwargs, _: &State) -> TeraResult<Value> {
    let key = arguments.must_get::<&Value>("key")?.to_string();
    Session::with(|session| {
        // Work that this edition leaves out must not be cited later.
        if !session.is_shown() {
            return Ok(Value::none());
        }
        let mut shown = session.shown.borrow_mut();
        let place = shown.get(&key).map(String::as_str).into();
        shown.entry(key).or_insert_with(|| session.label.clone());
        Ok(place)
    })
}
