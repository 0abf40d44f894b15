//! The course, its golden files, and the reference of kinds.

use std::fs;

use crate::support::{root, run};

#[test]
fn the_course_matches_its_golden_files() {
    run(&["check"]).succeeds();
}

#[test]
fn every_golden_trace_verifies() {
    let paths = fs::read_dir(root().join("golden")).unwrap().map(|entry| entry.unwrap().path());
    let traces: Vec<_> = paths.filter(|path| path.extension().unwrap() == "json").collect();
    assert!(!traces.is_empty());
    for trace in traces {
        assert!(run(&["verify", trace.to_str().unwrap()]).succeeds().contains("verified"));
    }
}

#[test]
fn the_reference_is_current() {
    let written = fs::read_to_string(root().join("docs/kinds.md")).unwrap();
    let current = run(&["kinds", "--reference"]).succeeds();
    assert!(
        written.lines().eq(current.lines()),
        "write `workings kinds --reference` to docs/kinds.md"
    );
}

/// Splits a command at its spaces, outside single quotes.
fn words(command: &str) -> Vec<&str> {
    let pieces = command.split('\'').enumerate();
    pieces
        .flat_map(
            |(index, piece)| {
                if index % 2 == 1 { vec![piece] } else { piece.split_whitespace().collect() }
            },
        )
        .collect()
}

#[test]
fn the_sample_in_the_readme_is_current() {
    let readme = fs::read_to_string(root().join("README.md")).unwrap();
    let sample = readme.split_once("$ workings ").unwrap().1.split_once("```").unwrap().0;
    let (command, shown) = sample.split_once('\n').unwrap();
    assert!(run(&words(command)).succeeds().lines().eq(shown.lines()));
}

#[test]
fn every_example_in_the_reference_is_solved() {
    let reference = run(&["kinds", "--reference"]).succeeds();
    let examples: Vec<_> =
        reference.lines().filter(|line| line.starts_with("workings solve ")).collect();
    assert_eq!(examples.len(), reference.matches("\n## ").count());
    for example in examples {
        assert!(run(&words(example)[1..]).succeeds().contains("Solution"), "{example}");
    }
}

#[test]
fn the_map_of_the_course_leads_to_its_exercises() {
    let read = |name: &str| std::fs::read_to_string(root().join("exercises").join(name)).unwrap();
    let map = read("README.md");
    let rows: Vec<Vec<_>> = map
        .lines()
        .filter(|line| line.contains(".toml`"))
        .map(|line| line.split('`').collect())
        .collect();
    for row in &rows {
        assert!(
            read(row[1]).contains(&format!("\nid = \"{}\"\n", row[3])),
            "{} has no exercise `{}`",
            row[1],
            row[3]
        );
    }
    assert!(rows.len() > 60 && map.matches("\n## ").count() == 5);
}
