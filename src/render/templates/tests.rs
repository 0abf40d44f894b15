//! The built-in templates hold words, which someone who knows no algebra could reword.

use std::collections::BTreeSet;
use std::path::Path;

use super::{BUILT_IN, Template};

const LONGEST_LINE: usize = 160;
const MOST_BRANCHES: usize = 5;
const SIGNS: [&str; 7] = ["=", "\\equiv", "\\ne ", "\\le ", "\\ge ", " < ", " > "];

/// Each passage, with the stem of its file and its heading.
fn passages() -> impl Iterator<Item = (&'static str, &'static str, &'static Template)> {
    let files = BUILT_IN.passages.iter();
    files.flat_map(|(stem, file)| {
        file.all().iter().map(move |(heading, passage)| (&**stem, &**heading, passage))
    })
}

fn between<'a>(text: &'a str, opener: &'a str, closer: &'a str) -> impl Iterator<Item = &'a str> {
    text.split(opener).skip(1).filter_map(move |rest| Some(rest.split_once(closer)?.0.trim()))
}

fn is_name(text: &str) -> bool {
    text.chars().all(|c| c.is_ascii_alphabetic() || "._".contains(c))
}

/// A placeholder prints a name, or a list, and computes nothing.
fn is_plain_placeholder(tag: &str) -> bool {
    let (value, filter) = tag.split_once(" | ").unwrap_or((tag, "listing"));
    tag.starts_with("uses(")
        || is_name(value) && (filter.starts_with("listing") || filter == "capitalize")
}

/// A branch asks whether a field is there, or whether a count is some number.
fn is_plain_statement(tag: &str) -> bool {
    match tag.split(' ').collect::<Vec<_>>()[..] {
        ["else" | "endif"] => true,
        ["if" | "elif", name] | ["if" | "elif", "not", name] => is_name(name),
        ["if" | "elif", name, "==" | "!=", count] => is_name(name) && count.parse::<u8>().is_ok(),
        _ => false,
    }
}

fn branches(text: &str) -> usize {
    between(text, "<%", "%>").filter(|tag| tag.starts_with("if") || tag.starts_with("elif")).count()
}

fn faults(text: &str) -> Vec<String> {
    let mut faults: Vec<_> = between(text, "<<", ">>")
        .filter(|tag| !is_plain_placeholder(tag))
        .map(|tag| format!("computes `{tag}`"))
        .collect();
    faults.extend(
        between(text, "<%", "%>")
            .filter(|tag| !is_plain_statement(tag))
            .map(|tag| format!("tests `{tag}`")),
    );
    faults.extend((branches(text) > MOST_BRANCHES).then(|| "has too many branches".to_owned()));
    for line in text.lines() {
        faults.extend(
            (line.chars().count() > LONGEST_LINE).then(|| format!("has a long line: {line}")),
        );
        // The number of an item in a list ends no sentence.
        let line = line.trim_start_matches(char::is_numeric).trim_start_matches(". ");
        let runs_on =
            line.match_indices(". ").any(|(at, _)| line[at + 2..].starts_with(char::is_uppercase));
        faults.extend(runs_on.then(|| format!("has two sentences on a line: {line}")));
    }
    let text = text.replace("$$", "$").replace("<< ", "«").replace(" >>", "»");
    // A display may hold a relation from its view, a comma, and then a general remark.
    let formulas = text.split('$').skip(1).step_by(2).flat_map(|formula| formula.split("\\qquad"));
    let unchecked = formulas.filter(|formula| {
        formula.contains("«view.") && SIGNS.iter().any(|sign| formula.contains(sign))
    });
    faults.extend(
        unchecked.map(|formula| format!("makes a relation that nothing checks: {formula}")),
    );
    faults
}

#[test]
fn a_passage_holds_only_words() {
    let each = passages().flat_map(|(stem, heading, passage)| {
        faults(passage.text()).into_iter().map(move |fault| format!("{stem} `{heading}` {fault}"))
    });
    assert_eq!(each.collect::<Vec<_>>(), Vec::<String>::new());
    let (count, total) = passages().fold((0, 0), |(count, total), (.., passage)| {
        (count + 1, total + branches(passage.text()))
    });
    assert!(total < count, "{count} passages have {total} branches");
}

#[test]
fn the_lint_finds_each_kind_of_fault() {
    for text in [
        "<< view.n + 1 >>",
        "<% if view.f == \"0\" %>",
        "<% for a in view.all %>",
        "One. Two.",
        "$<< view.f >> = 0$",
    ] {
        assert_eq!(faults(text).len(), 1, "{text}");
    }
}

#[test]
fn every_passage_parses_and_is_named_by_the_rust_file_of_its_stem() {
    let entries = |folder: &Path| {
        std::fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path())
    };
    let present = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/present");
    let sources: Vec<_> = entries(&present)
        .flat_map(|path| entries(&path).chain([path]))
        .filter(|path| path.is_file())
        .collect();
    let source = |stem: &str| {
        let namesakes =
            sources.iter().filter(|path| path.file_stem().is_some_and(|own| own == stem));
        namesakes.map(|path| std::fs::read_to_string(path).unwrap()).collect::<String>()
    };
    let mut seen = BTreeSet::new();
    for (stem, heading, passage) in passages() {
        assert!(seen.insert((stem, heading)), "{stem} has `{heading}` twice");
        assert!(
            source(stem).contains(&format!("\"{heading}\"")),
            "no view in {stem}.rs has the heading `{heading}`"
        );
        passage.parsed().unwrap_or_else(|fault| panic!("{stem} `{heading}`: {fault:?}"));
    }
    for stem in BUILT_IN.passages.keys() {
        let source = source(stem);
        let calls = source.split("view!(").skip(1).filter_map(|call| call.split(',').nth(1));
        for heading in calls
            .flat_map(|choice| choice.split('"').skip(1).step_by(2))
            .filter(|text| !text.contains(' '))
        {
            assert!(
                seen.contains(&(stem, heading)),
                "the template of {stem}.rs has no passage `{heading}`"
            );
        }
    }
}
