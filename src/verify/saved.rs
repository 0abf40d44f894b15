//! A solution as JSON: writing one, and checking one from that alone.

use serde::Serialize;
use serde_json::{Map, Value, json};

use super::{Checked, Fault, Verified, Within, ensure, verify};
use crate::algebra::{budget, limits};
use crate::notation::canonically;
use crate::problem::{Entry, Given, Keys, Kind, Problem, with_kinds};
use crate::trace::{Proof, Solution, Visitor, Worked};

/// The version of the trace format.
pub(crate) const VERSION: u64 = 1;

pub(crate) fn to_value(value: &impl Serialize) -> Value {
    serde_json::to_value(value).expect("a trace is made of strings, numbers and lists")
}

/// The givens as the keys of a sheet, in the canonical spelling.
pub(crate) fn given_keys(given: &impl Serialize) -> Value {
    let mut keys = to_value(given);
    if let Value::Object(keys) = &mut keys {
        keys.retain(|_, value| !value.is_null());
    }
    keys
}

/// The object that stands for a solution in a trace file.
pub(crate) fn save(id: &str, verified: &Verified) -> Value {
    describe(id, verified.solution())
}

/// The givens alone.
pub(crate) fn given(verified: &Verified) -> Value {
    struct Givens;
    impl Visitor for Givens {
        type Output = Value;
        fn visit<P: Proof>(self, given: &P::Given, _: &P) -> Value {
            canonically(&given.ring(), || given_keys(given))
        }
    }
    verified.solution().visit(Givens)
}

/// The answer alone, in the canonical spelling.
pub(crate) fn answer(verified: &Verified) -> Value {
    struct Answer;
    impl Visitor for Answer {
        type Output = Value;
        fn visit<P: Proof>(self, given: &P::Given, proof: &P) -> Value {
            canonically(&given.ring(), || to_value(&proof.answer(given)))
        }
    }
    verified.solution().visit(Answer)
}

/// A solution as it would be saved, for comparing it with another before it is checked.
pub(crate) fn describe(id: &str, solution: &Solution) -> Value {
    struct Saver<'a>(&'a str);
    impl Visitor for Saver<'_> {
        type Output = Value;
        fn visit<P: Proof>(self, given: &P::Given, proof: &P) -> Value {
            let values = canonically(&given.ring(), || {
                [given_keys(given), vec![to_value(proof)].into(), to_value(&proof.answer(given))]
            });
            let named = [("id", json!(self.0)), ("kind", json!(P::Given::KIND.name))];
            named.into_iter().chain(["given", "steps", "answer"].into_iter().zip(values)).collect()
        }
    }
    solution.visit(Saver(id))
}

pub(crate) fn save_written(id: &str, statement: &str, solution: &str) -> Value {
    let given = json!({ "statement": statement, "solution": solution });
    json!({ "id": id, "kind": Kind::WRITTEN.name, "given": given, "steps": [], "answer": {} })
}

/// Checks one saved solution. `None` is an author's own prose, which claims no proof.
pub(crate) fn restore(saved: &Value) -> Checked<Option<Verified>> {
    let id = saved["id"].as_str().ok_or_else(|| Fault::new("it has no `id`"))?;
    let kind = saved["kind"]
        .as_str()
        .and_then(Kind::named)
        .ok_or_else(|| Fault::new("its `kind` is unknown"))?;
    if kind.name == Kind::WRITTEN.name {
        let prose = |key: &str| saved["given"][key].as_str().unwrap_or_default();
        return same(saved, &save_written(id, prose("statement"), prose("solution")))
            .map(|()| None);
    }
    let problem = read_problem(kind, &saved["given"]).within("given")?;
    let Some([step]) = saved["steps"].as_array().map(Vec::as_slice) else {
        return Err(Fault::new("`steps` must hold one outermost step"));
    };
    let solution = budget::metered(limits::CHECKING_WORK, || read_solution(problem, step));
    let verified = verify(solution.unwrap_or(Err(Fault::PastLimit))?)?;
    // This covers the answer, and any field or spelling that reading passed over.
    same(saved, &save(id, &verified))?;
    Ok(Some(verified))
}

pub(crate) fn read_problem(kind: &'static Kind, given: &Value) -> Checked<Problem> {
    ensure(given.is_object(), "it must be an object")?;
    let settings = Entry::from_json(given).settings().unwrap_or_default();
    let reading = Keys::read(kind, &[&settings]);
    if reading.exhausted {
        return Err(Fault::PastLimit);
    }
    reading
        .problem
        .ok_or_else(|| Fault::new(reading.refusals.first().map_or("", |refusal| &refusal.cause)))
}

fn read_worked<P: Proof>(given: P::Given, step: &Value) -> Checked<Box<Worked<P>>> {
    let proof = canonically(&given.ring(), || serde_path_to_error::deserialize(step));
    let proof = proof.map_err(|error| Fault::new(error.to_string())).within("steps[0]")?;
    Ok(Box::new(Worked { given, proof }))
}

macro_rules! readers {
    ($($group:ident { $($kind:ident)* })*) => {
        fn read_solution(problem: Problem, step: &Value) -> Checked<Solution> {
            match problem { $($(Problem::$kind(given) => read_worked(*given, step).map(Solution::$kind),)*)* }
        }
    };
}
with_kinds!(readers);

/// Names the first place where the saved value is not the proved one.
fn same(saved: &Value, proved: &Value) -> Checked {
    match (saved, proved) {
        _ if saved == proved => Ok(()),
        (Value::Object(saved), Value::Object(proved)) => same_fields(saved, proved),
        (Value::Array(saved), Value::Array(proved)) if saved.len() == proved.len() => saved
            .iter()
            .zip(proved)
            .enumerate()
            .try_for_each(|(index, (a, b))| same(a, b).within_nth("item", index)),
        _ => Err(Fault::new(format!(
            "it is {:.80}, but the proof gives {:.80}",
            saved.to_string(),
            proved.to_string()
        ))),
    }
}

fn same_fields(saved: &Map<String, Value>, proved: &Map<String, Value>) -> Checked {
    proved.keys().chain(saved.keys()).try_for_each(|key| match (saved.get(key), proved.get(key)) {
        (Some(saved), Some(proved)) => same(saved, proved).within(key),
        (None, _) => Err(Fault::new(format!("`{key}` is missing"))),
        (_, None) => Err(Fault::new(format!("`{key}` does not belong here"))),
    })
}
