//! A file of saved traces.

use rayon::prelude::*;
use serde_json::{Value, json};

use crate::backstop;
use crate::report::{Diagnostic, Error, Source};
use crate::sheet::{Body, Prose, SolvedSheet, Task};
use crate::verify::{Fault, Verified, saved};

pub(crate) fn write(solved: &SolvedSheet) -> String {
    let save = |(task, verified): (&Task, Option<&Verified>)| {
        let solution = match (verified, &task.body) {
            (Some(verified), _) => saved::save(&task.id, verified),
            (None, Body::Written(solution)) => saved::save_written(
                &task.id,
                &task.statement.as_ref().map(Prose::public).unwrap_or_default(),
                &solution.public(),
            ),
            (None, Body::Computed(_)) => {
                unreachable!("a solved sheet has a solution for each computed task")
            }
        };
        format!("    {solution:#}").replace('\n', "\n    ")
    };
    let solutions: Vec<String> =
        solved.tasks().collect::<Vec<_>>().into_par_iter().map(save).collect();
    let title = json!(solved.sheet.0.title.as_ref().map(Prose::public));
    format!(
        "{{\n  \"version\": {},\n  \"title\": {title},\n  \"solutions\": [\n{}\n  ]\n}}\n",
        saved::VERSION,
        solutions.join(",\n")
    )
}

/// How many solutions a trace file holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Verdict {
    /// Those whose proofs were checked.
    pub verified: usize,
    /// Those that are an author's prose, and so cannot be checked.
    pub written: usize,
}

/// Checks a saved trace from its text alone, without solving anything.
pub fn verify_trace(json: &str) -> Result<Verdict, Error> {
    verify_source(&Source::new("trace.json", json))
}

pub(crate) fn verify_source(source: &std::sync::Arc<Source>) -> Result<Verdict, Error> {
    let unusable = |cause: String| {
        Diagnostic::new(cause, "give a file written by `workings build --format json`")
    };
    let file: Value = serde_json::from_str(&source.text).map_err(|error| {
        let line_start: usize = source
            .text
            .split_inclusive('\n')
            .take(error.line().saturating_sub(1))
            .map(str::len)
            .sum();
        let at = (line_start + error.column().saturating_sub(1)).min(source.text.len());
        unusable(format!("this is not JSON: {error}")).at(source, at..at)
    })?;
    let path = source.path.display();
    let solutions = match (file["version"].as_u64(), file["solutions"].as_array()) {
        (Some(saved::VERSION), Some(solutions)) => solutions,
        (Some(version), _) if version > saved::VERSION => {
            return Err(Diagnostic::new(
                format!("{path} is a trace of version {version}"),
                "upgrade workings to read it",
            )
            .into());
        }
        _ => {
            return Err(
                unusable(format!("{path} lacks the `version` and `solutions` of a trace")).into()
            );
        }
    };
    let name = |index: usize| {
        let id = solutions[index]["id"].as_str().map_or((index + 1).to_string(), str::to_owned);
        format!("{path}: exercise {id}")
    };
    let check = |(index, solution)| {
        let locate = |cause, fix: &str| Diagnostic::new(format!("{}: {cause}", name(index)), fix);
        backstop::locating(locate, || saved::restore(solution)).map(|verified| verified.is_some())
    };
    let results: Vec<_> = solutions.par_iter().enumerate().map(check).collect();
    let faults = || {
        results
            .iter()
            .enumerate()
            .filter_map(|(index, result)| Some((index, result.as_ref().err()?)))
    };
    let diagnose = |(index, fault): (usize, &Fault)| {
        let (verdict, fix) = match fault {
            Fault::Unproved { .. } => ("is not proved", "build the trace again from its sheet"),
            Fault::PastLimit => ("is not checked", "use a smaller degree or smaller numbers"),
        };
        Diagnostic::new(format!("{} {verdict}: {fault}", name(index)), fix)
    };
    let diagnostics: Vec<_> = faults().map(diagnose).collect();
    if faults().any(|(_, fault)| matches!(fault, Fault::Unproved { .. })) {
        return Err(Error::fault(diagnostics));
    }
    let verified = results.iter().filter(|result| matches!(result, Ok(true))).count();
    if diagnostics.is_empty() {
        Ok(Verdict { verified, written: results.len() - verified })
    } else {
        Err(diagnostics.into())
    }
}
