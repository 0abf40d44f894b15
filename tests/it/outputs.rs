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

#[test]
fn a_file_that_cannot_be_put_in_place_undoes_the_others() {
    // With its edition, this name is too long for the file system.
    let (long, sheet) = (format!("{}.toml", "z".repeat(248)), format!("[[exercise]]\n{GCD}"));
    let folder = Folder::with(&[("a.toml", &sheet), (&long, &sheet), ("out/a.md", "old")]);
    for out in ["out", "new/deeper"] {
        let build = format!("build . --edition solutions,questions --out {out}");
        folder.run(&build).fails(2, &["cannot write", "zzz"]);
    }
    assert_eq!((folder.list("out"), folder.read("out/a.md")), (vec!["a.md".into()], "old".into()));
    assert!(!folder.path("new").exists());
}

#[test]
fn names_must_differ_by_more_than_case() {
    let (sheet, notes) = (format!("[[exercise]]\n{GCD}"), format!("```exercise\n{GCD}```"));
    let folder = Folder::with(&[("Week1.toml", &sheet), ("week1.md", &notes)]);
    folder.run("build .").fails(2, &["Week1.toml", "week1.md", "case"]);
}

#[test]
fn the_exam_class_gets_only_points_that_it_can_add() {
    let exercise = |points| format!("[[exercise]]\n{GCD}points = {points}\n");
    let parts = format!("[[exercise]]\n{GCD}part = [{{ points = 2.5 }}, {{ points = 0.75 }}]");
    let sheet = ["2", "1.5", "0.5", "0.25"].map(exercise).concat() + &parts;
    let run =
        Folder::with(&[("a.toml", &sheet)]).run("build a.toml --format tex --layout exam --out -");
    let questions =
        ["[2]", "[1\\half]", "[\\half]", " (0.25 points)", "[2\\half]", "part (0.75 points)"];
    crate::folder::in_order(&run.stdout, &questions);
    run.fails(0, &["cannot add up 0.25 points"]);
}
