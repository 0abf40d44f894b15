//! How TeX is run, with a script standing in for it. `.ci/render-checks` runs the real one.
#![cfg(unix)]

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use crate::folder::{Folder, GCD, in_order};
use crate::support::Run;

fn build(program: &str, script: &str, seconds: &str) -> (Folder, Run) {
    let program = format!("bin/{program}");
    let folder = Folder::with(&[("a.toml", &format!("[[exercise]]\n{GCD}")), ("script", script)]);
    // A child copies it, since a file that this process has open for writing cannot be run.
    folder.write("source", "#!/bin/sh\nPATH=/usr/bin:/bin\n. \"${0%/*}/../script\"\n");
    fs::create_dir(folder.path("bin")).unwrap();
    let mut copy = std::process::Command::new("cp");
    assert!(copy.args([folder.path("source"), folder.path(&program)]).status().unwrap().success());
    fs::set_permissions(folder.path(&program), fs::Permissions::from_mode(0o755)).unwrap();
    let path = folder.path("bin");
    let variables =
        [("PATH", path.to_str().unwrap()), ("WORKINGS_TEX", ""), ("WORKINGS_TEX_SECONDS", seconds)];
    let run = folder.run_with(&variables, "build a.toml --format pdf,md --layout fragment");
    (folder, run)
}

#[test]
fn each_engine_runs_without_shell_escape_in_a_folder_that_is_then_removed() {
    let safe = "-no-shell-escape";
    for (program, flag) in [("pdflatex", safe), ("latexmk", safe), ("tectonic", "--untrusted")] {
        let (folder, run) =
            build(program, "{ pwd; echo \"$@\"; cat sheet.tex; } > sheet.pdf", "60");
        run.succeeds();
        let seen = folder.read("out/a.pdf");
        in_order(&seen, &[flag, "\\pdftrailerid{}", "\\documentclass", "\\end{document}"]);
        assert!(!Path::new(seen.lines().next().unwrap()).exists());
        assert_eq!(folder.list("out"), ["a.md", "a.pdf"]);
    }
}

#[test]
fn without_tex_it_says_what_to_install_and_writes_nothing() {
    let (folder, run) = build("other", "", "60");
    run.fails(2, &["pdflatex", "install TeX Live", "--format html"]);
    assert!(!folder.path("out").exists());
}

#[test]
fn an_error_of_tex_is_passed_on() {
    let failing = |log: &str| {
        build("pdflatex", &format!("echo '{log}' > sheet.log; touch sheet.pdf; exit 1"), "60").1
    };
    failing("! Double superscript.\nl.7 x^2^3").fails(2, &["a.toml", "Double superscript", "l.7"]);
    failing("! LaTeX Error: File `tikz.sty not found.").fails(2, &["tikz.sty", "install"]);
}

#[test]
fn a_run_that_never_ends_is_stopped() {
    build("pdflatex", "exec sleep 600", "1").1.fails(2, &["limit of 1 s"]);
}

#[test]
fn what_an_engine_started_is_stopped_with_it() {
    // Reading the pipe ends only when nothing holds it open, and the child writes if it survives.
    let folder = Folder::with(&[]);
    let pipe = folder.path("pipe");
    assert!(std::process::Command::new("mkfifo").arg(&pipe).status().unwrap().success());
    let script = format!("(sleep 20; echo survived) > '{}' & wait", pipe.display());
    let reader = std::thread::spawn(move || fs::read_to_string(pipe).unwrap());
    build("latexmk", &script, "3").1.fails(2, &["limit of 3 s"]);
    assert_eq!(reader.join().unwrap(), "");
}

#[test]
fn an_error_that_is_only_printed_is_passed_on() {
    let script = "echo 'note: starting'; echo 'error: no bundle is cached' >&2; exit 1";
    build("tectonic", script, "60").1.fails(2, &["tectonic stopped: no bundle is cached"]);
}

#[test]
#[ignore = "needs pdflatex"]
fn an_image_reaches_a_pdf_whatever_its_path() {
    let folder = Folder::with(&[("C# course/a.md", "![](50%25%20%231.png)")]);
    folder.write("C# course/50% #1.png", include_bytes!("../../docs/page.png"));
    crate::support::run_in(&folder.path("C# course"), &["build", "a.md", "--format", "pdf"])
        .succeeds();
    let pdf = fs::read(folder.path("C# course/out/a.pdf")).unwrap();
    assert!(String::from_utf8_lossy(&pdf).contains("/Subtype /Image"));
}
