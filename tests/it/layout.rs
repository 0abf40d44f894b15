//! A kind, or a step that kinds share, has a file of the same name in every layer.

use std::fs;
use std::path::Path;

use crate::support::root;

/// Each layer, with the trait that a kind implements there.
const LAYERS: [(&str, &str); 7] = [
    ("problem", "Given"),
    ("trace", "Proof"),
    ("solve", "Solve"),
    ("verify", "Check"),
    ("present", "Present"),
    ("mark/judge", "Judge"),
    ("variants/propose", "Vary"),
];

/// The name and text of each file in a layer's topics. A name is like `rings/bezout.rs`.
fn files(layer: &str) -> Vec<(String, String)> {
    let entries = |folder: &Path| fs::read_dir(folder).into_iter().flatten().flatten();
    let topics = entries(&root().join("src").join(layer));
    let files = topics.flat_map(|topic| {
        let topic_name = topic.file_name();
        entries(&topic.path()).filter_map(move |file| {
            let name = format!("{}/{}", topic_name.display(), file.file_name().display());
            Some((name, fs::read_to_string(file.path()).ok()?))
        })
    });
    files.filter(|(name, _)| !name.ends_with("/mod.rs")).collect()
}

/// The name that follows `opening` on each line that starts with it.
fn names_after<'a>(opening: &'a str, text: &'a str) -> impl Iterator<Item = &'a str> {
    let rests = text.lines().filter_map(move |line| line.strip_prefix(opening));
    rests.filter_map(|rest| rest.split(|c: char| !c.is_alphanumeric()).next())
}

#[test]
fn a_kind_has_a_file_named_after_it_in_every_layer() {
    for (layer, implemented) in LAYERS {
        let (opening, mut kinds) = (format!("impl {implemented} for "), 0);
        for (name, text) in files(layer) {
            for kind in names_after(&opening, &text) {
                let expected = format!("/{}.rs", kind.to_lowercase());
                assert!(
                    name.replace('_', "").ends_with(&expected),
                    "`{opening}{kind}` belongs in a file of that name, and not in {layer}/{name}"
                );
                kinds += 1;
            }
        }
        assert!(kinds > 0, "the search finds no kind in {layer}");
    }
}

#[test]
fn a_file_of_steps_has_a_namesake_in_solve_and_in_verify() {
    for layer in ["solve", "verify"] {
        let mut missing = files("trace");
        missing.retain(|(name, _)| !root().join("src").join(layer).join(name).is_file());
        let missing: Vec<_> = missing.into_iter().map(|(name, _)| name).collect();
        assert_eq!(missing, Vec::<String>::new(), "{layer} lacks these files of trace");
    }
}

#[test]
fn a_step_is_checked_in_the_namesake_of_the_file_that_declares_it() {
    let (traces, mut steps) = (files("trace"), 0);
    for (name, text) in files("verify") {
        let topic = name.split_inclusive('/').next().unwrap();
        let blocks = text.split("\nimpl ").skip(1).filter_map(|rest| rest.split("\n}").next());
        for block in blocks.filter(|block| block.contains("fn check(")) {
            let step = names_after("", block).next().unwrap();
            let declares = |text: &str| {
                let structs = names_after("pub(crate) struct ", text);
                structs.chain(names_after("pub(crate) enum ", text)).any(|name| name == step)
            };
            let home = traces.iter().find(|(home, text)| home.starts_with(topic) && declares(text));
            if let Some((home, _)) = home {
                assert_eq!(*home, name, "`{step}` is declared in one file and checked in another");
                steps += 1;
            }
        }
    }
    assert!(steps > 0, "the search finds no step");
}
