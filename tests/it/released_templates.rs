//! The templates of version 1 still build the course of version 1, and users can reword passages.

use std::fs;
use std::path::{Path, PathBuf};

use workings::{Edition, Format, Renderer, Sheet, SolvedSheet};

use crate::folder::{Folder, lacks};
use crate::support::root;

const MARK: &str = "<# mine #>";
const TRACE_ONLY: &str = "The trace behind each computed solution was verified";

/// Each file below a folder, by its path from there.
fn files(folder: &Path) -> Vec<(PathBuf, String)> {
    let below = |entry: fs::DirEntry| match fs::read_to_string(entry.path()) {
        Ok(text) => vec![(entry.file_name().into(), text)],
        Err(_) => files(&entry.path())
            .into_iter()
            .map(|(path, text)| (Path::new(&entry.file_name()).join(path), text))
            .collect(),
    };
    let mut all: Vec<_> = fs::read_dir(folder).unwrap().flatten().flat_map(below).collect();
    all.sort();
    all
}

/// The retired templates are those of the release, but for the ones that `tests/saved` has.
fn released() -> Vec<(String, String)> {
    let saved = files(&root().join("tests/saved/1/templates"));
    let retired = files(&root().join("templates/retired")).into_iter();
    let retired: Vec<_> =
        retired.filter(|(path, _)| saved.iter().all(|(known, _)| known != path)).collect();
    // An unchanged copy would be passed over, so each gets a comment.
    let changed = |(path, text): (PathBuf, String)| {
        let is_verbatim = ["preamble.tex", "page.tex", "style.css", "page.css"]
            .iter()
            .any(|name| path.ends_with(name));
        (path.to_string_lossy().into_owned(), if is_verbatim { text } else { text + MARK })
    };
    saved.into_iter().chain(retired).map(changed).collect()
}

fn course() -> Vec<SolvedSheet> {
    let folder = root().join("tests/saved/1/course");
    files(&folder)
        .iter()
        .map(|(path, _)| Sheet::load(folder.join(path)).unwrap().solve().unwrap())
        .collect()
}

fn build(course: &[SolvedSheet], templates: &[(String, String)], formats: &[Format]) -> String {
    let folder =
        Folder::with(&templates.iter().map(|(path, text)| (&**path, &**text)).collect::<Vec<_>>());
    let renderer = Renderer::new().with_templates(folder.path("")).unwrap();
    let documents = course.iter().flat_map(|sheet| {
        formats.iter().map(|format| renderer.render(sheet, *format, Edition::Handout))
    });
    documents
        .map(|document| document.unwrap_or_else(|error| panic!("{}: {error}", templates[0].0)))
        .collect()
}

#[test]
fn all_together_they_build_the_course() {
    let built = build(
        &course(),
        &released(),
        &[Format::Markdown, Format::Latex, Format::Html, Format::Text],
    );
    assert!(built.contains("Apply the Euclidean algorithm") && built.contains("Forney"));
}

fn each_alone(stride: usize) {
    let course = course();
    for template in released().into_iter().step_by(stride) {
        assert!(build(&course, &[template], &[Format::Markdown]).contains("**Answer.**"));
    }
}

#[test]
fn some_of_them_alone_build_the_course() {
    each_alone(60);
}

#[test]
#[ignore = "it builds the course once for each template"]
fn any_one_of_them_alone_builds_the_course() {
    each_alone(1);
}

fn gcd_with(file: &str, text: &str) -> crate::support::Run {
    let sheet = "[[exercise]]\nkind = 'gcd'\nring = 'Z'\nf = 84\ng = 54";
    let folder = Folder::with(&[(&format!("own/{file}"), text), ("sheet.toml", sheet)]);
    folder.run("solve gcd --ring Z --f 84 --g 54 --templates own")
}

#[test]
fn one_passage_can_be_reworded_and_then_only_the_trace_is_claimed() {
    let text = gcd_with("steps/euclid.md", "=== opening\nDivise encore<< view.arithmetic >>.")
        .succeeds()
        .to_owned();
    assert!(
        text.contains("Divise encore.")
            && text.contains("84 = 1 · 54 + 30")
            && text.contains(TRACE_ONLY),
        "{text}"
    );
    let retired = gcd_with("steps/euclid.md", "The gcd is << step.gcd >>.").succeeds().to_owned();
    assert!(retired.contains("The gcd is 6.") && retired.contains(TRACE_ONLY), "{retired}");
    lacks(&gcd_with("kinds/crt.md", "=== unique\nUnique.").succeeds().to_owned(), &[TRACE_ONLY]);
}

#[test]
fn a_fault_in_a_passage_gets_its_line() {
    gcd_with("steps/euclid.md", "\n=== openning\nText.").fails(2, &["euclid.md:2:", "`opening`"]);
    gcd_with("steps/euclid.md", "=== opening\nText\n<% if view.arithmetc %>x<% endif %>")
        .fails(2, &["euclid.md:3:", "`arithmetic`"]);
    gcd_with("steps/euclid.md", "=== opening\n<< uses(theorem='none') >>")
        .fails(2, &["euclid.md:2:", "theorems/none.md"]);
    gcd_with("steps/euclid.md", "=== cited\n\n<% if %>").fails(2, &["euclid.md:3:"]);
}
