//! The sheets that are timed.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::job::Bench;

fn folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("exercises")
}

/// The saved solutions of the computed exercises on the course's sheets.
pub fn course(bench: &Bench) -> Vec<Value> {
    let folder = fs::read_dir(folder()).unwrap();
    let mut sheets: Vec<_> = folder.map(|entry| entry.unwrap().path()).collect();
    sheets.retain(|path| path.extension().is_some_and(|extension| extension == "toml"));
    sheets.sort();
    let solutions = sheets.iter().flat_map(|sheet| bench.solutions(sheet.to_str().unwrap()));
    solutions.filter(|solution| solution["kind"] != "written").collect()
}

/// The saved solutions of the exercises that `core.toml` names.
pub fn core(bench: &Bench) -> Vec<Value> {
    let sheets: BTreeMap<String, String> = toml::from_str(include_str!("core.toml")).unwrap();
    let chosen = |(stem, ids): (String, String)| {
        let path = folder().join(format!("{stem}.toml"));
        let solutions = bench.solutions(path.to_str().unwrap());
        let find = |id| solutions.iter().find(|solution| solution["id"] == id).expect(id).clone();
        ids.split_whitespace().map(find).collect::<Vec<_>>()
    };
    sheets.into_iter().flat_map(chosen).collect()
}

/// An exercise of a sheet, from a saved solution.
pub fn exercise(solution: &Value) -> String {
    let keys = assignments(&solution["given"]).join("\n");
    format!("[[exercise]]\nkind = {}\n{keys}\n", solution["kind"])
}

fn assignments(table: &Value) -> Vec<String> {
    let assignment = |(key, value): (&String, &Value)| match value {
        Value::Object(_) => format!("{key} = {{ {} }}", assignments(value).join(", ")),
        _ => format!("{key} = {value}"),
    };
    table
        .as_object()
        .unwrap()
        .iter()
        .filter(|(_, value)| !value.is_null())
        .map(assignment)
        .collect()
}

/// Writes a sheet that decodes a word of RS(255, 223) with 16 errors, and checks that it does so.
pub fn write_decoding(bench: &Bench, name: &str) {
    let answer = |kind: &str, given: String| {
        let code = "code = 'reed-solomon'\nfield = 'GF(256)'\nk = 223";
        bench.write(name, &format!("[[exercise]]\nkind = '{kind}'\n{code}\n{given}\n"));
        bench.solutions(name)[0]["answer"].take()
    };
    let message: Vec<String> =
        (0..223).map(|at| format!("alpha^{}", (at * at + 7) % 255)).collect();
    let sent = answer("encode", format!("message = {message:?}"))["codeword"].take();
    let mut word: Vec<String> = serde_json::from_value(sent.clone()).unwrap();
    for error in 0..16 {
        word[16 * error + 3] += &format!(" + alpha^{}", 11 * error + 5);
    }
    let decoded = answer("decode", format!("word = {word:?}"));
    assert_eq!(decoded["codeword"], sent, "the sixteen errors are corrected");
}
