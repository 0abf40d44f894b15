mod answers;
mod course;
mod working;

use std::sync::Arc;

use super::{Marked, Response, Verdict, mark};
use crate::variants::Student;
use crate::{Edition, Format, Renderer, Sheet, SolvedSheet};

/// A sheet of one exercise, whose keys are given as `kind | ring = Z | f = 84`.
fn exercise(keys: &str) -> SolvedSheet {
    let line = |key: &str| match key.split_once(" = ") {
        Some((key, value)) => format!("{key} = '{value}'\n"),
        None => format!("kind = '{key}'\n"),
    };
    let text = format!("[[exercise]]\n{}", keys.split(" | ").map(line).collect::<String>());
    Sheet::parse(&text).and_then(|sheet| sheet.solve()).unwrap_or_else(|error| panic!("{error}"))
}

fn response(answer: &str, working: &str) -> Response {
    let answer = (!answer.is_empty()).then(|| (None, answer.to_owned()));
    Response { answer: answer.into_iter().collect(), working: working.into() }
}

fn marked(solved: &SolvedSheet, responses: Vec<Response>) -> Marked {
    mark(
        &solved.sheet,
        solved,
        Student::new("ann", "Ann"),
        responses.into_iter().map(Some).collect(),
    )
}

/// The slip where one is named, and otherwise the verdict.
fn outcome(verdict: &Verdict) -> String {
    verdict.slip().unwrap_or(verdict.name().to_owned())
}

fn feedback(solved: &SolvedSheet, marked: Marked, format: Format) -> String {
    let renderer = Renderer::new().with_feedback(Arc::new(marked));
    renderer.render(solved, format, Edition::Questions).unwrap_or_else(|error| panic!("{error}"))
}
