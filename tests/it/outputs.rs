//! Which files are read, and which may be written.

use crate::folder::{Folder, GCD};
use crate::support::root;

fn course() -> Folder {
    let handout = format!("```exercise\n{GCD}```\n");
    Folder::with(&[
        ("a.toml", &format!("intro = '''\n{handout}'''\n[[exercise]]\n{GCD}")),
        ("notes.md", &handout),
        ("README.md", &handout),
        ("plain.md", "Only prose."),
    ])
}

#[test]
fn a_folder_gives_its_sheets_and_handouts_but_no_readme_or_earlier_output() {
    let folder = course();
    folder.run("build a.toml --out . --edition solutions,hints").succeeds();
    folder.run("build . ./a.toml").succeeds();
    assert_eq!(folder.list("out"), ["a.md", "notes.md"]);
}

#[test]
fn an_output_never_overwrites_an_input() {
    let folder = course();
    let before = folder.read("notes.md");
    let mut commands = vec![
        "build . --out .",
        "build notes.md --out new/..",
        "build plain.md --out .",
        "check notes.md --bless --golden .",
        "build elsewhere/notes.toml --out .",
    ];
    folder.write("elsewhere/notes.toml", folder.read("a.toml"));
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink(".", folder.path("here")).unwrap();
        std::os::unix::fs::symlink("../plain.md", folder.path("elsewhere/plain.md")).unwrap();
        commands.extend([
            "build notes.md --out here",
            "build elsewhere/plain.md --out .",
            "build plain.md --out elsewhere",
        ]);
    }
    for command in commands {
        folder.run(command).fails(2, &["would overwrite"]);
    }
    assert_eq!(
        (folder.read("notes.md"), folder.read("plain.md").as_str()),
        (before, "Only prose.")
    );
    folder.run("build notes.md --out . --format tex").succeeds();
}

#[test]
fn two_documents_never_share_a_file() {
    let folder = course();
    folder.write("a-hints.toml", folder.read("a.toml"));
    folder.run("build . --edition solutions,hints").fails(2, &["same file", "a-hints.md"]);
    folder.write("notes.toml", folder.read("a.toml"));
    folder.run("build .").fails(2, &["same file", "notes.md"]);
    assert!(!folder.path("out").exists());
}

#[test]
fn a_folder_in_the_way_stops_every_file_from_being_replaced() {
    let folder = course();
    folder.write("out/a.md", "earlier");
    folder.write("out/notes.md/kept", "");
    folder.run("build a.toml notes.md").fails(2, &["notes.md", "directory"]);
    assert_eq!(folder.read("out/a.md"), "earlier");
    assert_eq!(folder.list("out"), ["a.md", "notes.md"]);
}

#[test]
fn a_closed_pipe_is_quiet() {
    let folder = course();
    for arguments in ["build a.toml --out -", "kinds", "schema", "completions bash", "--help"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output = folder.command(arguments).stdout(writer).output().unwrap();
        let messages = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success() && messages.is_empty(), "{arguments}: {messages}");
    }
}

#[test]
fn the_number_of_threads_changes_nothing() {
    let sheet = std::fs::read_to_string(root().join("exercises/5-codes-bch.toml")).unwrap();
    let folder = Folder::with(&[("a.toml", &sheet)]);
    let [one, two, many] = ["1", "2", "16"].map(|threads| {
        let threads = [("RAYON_NUM_THREADS", threads)];
        folder.run_with(&threads, "build a.toml --edition handout --out -").succeeds()
    });
    assert!(one == two && one == many);
}
