//! Each topic, tested through sheets.

mod codes;
mod factoring;
mod fields;
mod fixes;
pub(crate) mod fuzz;
mod lettering;
mod linear;
mod numbers;
mod reading;
mod rings;
mod teacher;

/// The rules that a file of `trace/` declares, as serde names them.
fn rules_in(source: &str) -> Vec<String> {
    let quoted = |text: &str| Some(text.split_once("rename = \"")?.1.split_once('"')?.0.to_owned());
    let kebab = |line: &str| {
        let name = line.strip_prefix("    ")?.split(|c: char| !c.is_alphanumeric()).next()?;
        let words = name
            .chars()
            .map(|c| if c.is_uppercase() { format!("-{}", c.to_lowercase()) } else { c.into() });
        words.collect::<String>().strip_prefix('-').map(str::to_owned)
    };
    let items =
        source.split("#[serde(tag = \"rule\"").skip(1).filter_map(|rest| rest.split("\n}").next());
    let rules = |item: &str| -> Vec<_> {
        if item.starts_with(", rename_all") {
            item.lines().filter_map(kebab).collect()
        } else {
            item.lines().filter_map(quoted).collect()
        }
    };
    items.flat_map(rules).collect()
}

/// The course is what the checker is tampered with, so it must leave out no step.
#[test]
fn the_course_uses_every_rule() {
    let course = serde_json::json!(crate::testing::course_traces("")).to_string();
    let entries = |folder: std::path::PathBuf| {
        std::fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path())
    };
    let files =
        entries([env!("CARGO_MANIFEST_DIR"), "src/trace"].iter().collect()).flat_map(entries);
    let mut rules: Vec<_> =
        files.flat_map(|path| rules_in(&std::fs::read_to_string(path).unwrap())).collect();
    assert!(rules.len() > 100);
    rules.retain(|rule| !course.contains(&format!("\"rule\":\"{rule}\"")));
    assert_eq!(rules, Vec::<String>::new(), "no exercise has these rules");
}
