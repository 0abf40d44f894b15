//! Each module imports only from those before it, and the checker never from a solver.

use std::fs;
use std::path::{Path, PathBuf};

use crate::support::root;

const ORDER: [&str; 20] = [
    "report",
    "backstop",
    "files",
    "algebra",
    "notation",
    "problem",
    "trace",
    "verify",
    "solve",
    "sheet",
    "trace_file",
    "present",
    "render",
    "golden",
    "variants",
    "mark",
    "class",
    "facade",
    "call",
    "cli",
];

fn sources(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| sources(&entry.unwrap().path())).collect(),
        Err(_) => {
            vec![path.with_extension("rs")].into_iter().filter(|file| file.is_file()).collect()
        }
    }
}

/// The top-level modules that a file's own code names.
fn imports(file: &Path) -> Vec<String> {
    let text = fs::read_to_string(file).unwrap();
    let name = |text: &str| {
        text.trim_start().chars().take_while(|c| c.is_alphanumeric() || *c == '_').collect()
    };
    let named = |rest: &str| match rest.strip_prefix('{') {
        Some(list) => list[..list.find(';').unwrap()].split(',').map(name).collect(),
        None => vec![name(rest)],
    };
    text.split("crate::")
        .skip(1)
        .chain(text.split("super::super::").skip(1))
        .flat_map(named)
        .collect()
}

fn importers(module: &str, of: &[&str]) -> Vec<PathBuf> {
    let mut files = sources(&root().join("src").join(module));
    files.retain(|file| !file.to_string_lossy().contains("tests"));
    files.retain(|file| imports(file).iter().any(|import| of.contains(&import.as_str())));
    files
}

#[test]
fn modules_import_only_from_earlier_ones() {
    for (index, module) in ORDER.iter().enumerate() {
        assert_eq!(
            importers(module, &ORDER[index + 1..]),
            Vec::<PathBuf>::new(),
            "`{module}` imports a later module"
        );
    }
}

#[test]
fn the_checker_and_the_solvers_share_no_code() {
    assert!(!importers("sheet", &["solve"]).is_empty(), "the search for imports finds nothing");
    assert_eq!(importers("verify", &["solve"]), Vec::<PathBuf>::new());
    assert_eq!(importers("solve", &["verify"]), Vec::<PathBuf>::new());
}
