//! `init`, `templates`, overrides, `names` and `completions`.

use crate::folder::{Folder, in_order, lacks};

#[test]
fn init_starts_a_course_that_builds_and_never_overwrites() {
    let folder = Folder::with(&[]);
    folder.run("init .").succeeds();
    folder.run("build").succeeds();
    assert_eq!(folder.list("out"), ["notes.md", "tutorial.md"]);
    folder.write("exercises/notes.md", "mine");
    folder.run("init .").fails(2, &["already exists"]);
    assert_eq!(folder.read("exercises/notes.md"), "mine");
}

#[test]
fn the_templates_that_are_written_out_can_be_edited() {
    let (folder, solve) = (Folder::with(&[]), "solve gcd --ring Z --f 4 --g 6 --templates own");
    folder.run("templates own").succeeds();
    let path = "own/formats/text/exercise.txt";
    folder.write(path, folder.read(path).replace("Answer.", "Antwort."));
    assert!(folder.run(solve).succeeds().contains("Antwort. gcd(4, 6) = 2"));
    folder.run("templates own").fails(2, &["already exists"]);
}

fn with_override(files: &[(&str, &str)]) -> crate::support::Run {
    Folder::with(files).run("solve gcd --ring Z --f 4 --g 6 --templates .")
}

#[test]
fn a_misnamed_override_is_refused() {
    with_override(&[("steps/euclide.md", "")]).fails(2, &["euclide.md", "`steps/euclid.md`"]);
    with_override(&[("gcd.md", "")]).fails(2, &["`kinds/gcd.md`"]);
    with_override(&[("kinds/gcd.md", ""), ("kinds/rings/gcd.md", "")]).fails(2, &["both replace"]);
    let calls = ("kinds/gcd.md", "<< section(name='answer') >><< 'mine' | snippet >>");
    let own = with_override(&[calls, ("snippets/mine.md", "MINE"), ("README.md", "")]);
    assert!(own.succeeds().contains("MINE"));
}

#[test]
fn a_broken_override_gets_its_file_and_line() {
    with_override(&[("steps/euclid.md", "a\nb\n<< step.nothing >>")]).fails(2, &["euclid.md:3:"]);
    with_override(&[("formats/text/document.txt", "\n<< 1 | nothing >>")])
        .fails(2, &["document.txt:2:"]);
    // No gcd needs this one.
    with_override(&[("kinds/bezout.md", "a\n<% if %>")]).fails(2, &["bezout.md:2:"]);
}

#[test]
fn names_are_inherited_and_stay_distinct() {
    let sheet = "[defaults]\nnames = { f = 'p', alpha = 'omega' }\n\
        [[exercise]]\nkind = 'bezout'\nring = 'GF(4)[x]'\nf = 'x^2 + alpha'\ng = 'x'\nnames = { g = 'G' }\n";
    let folder = Folder::with(&[("a.toml", sheet)]);
    let markdown = folder.run("build a.toml --out -").succeeds();
    in_order(&markdown, &["p(x) = x^2 + \\omega", "p(x)g(x) + G(x)q(x)"]);
    lacks(&markdown, &["alpha"]);
    let solve =
        |names: &str| folder.run(&format!("solve gcd --ring Q[t] --f t --g t --names {names}"));
    assert!(solve("f=g,g=f").succeeds().contains("gcd(g, f)"));
    let order = folder.run("solve order --field GF(16) --element alpha+1 --names alpha=gamma");
    in_order(&order.succeeds(), &["write γ for the class of x", "Write α for γ + 1"]);
    solve("f=h,g=h").fails(2, &["already the name for `f`"]);
    solve("f=t").fails(2, &["already the indeterminate"]);
    solve("alfa=w").fails(2, &["`alfa`", "alpha"]);
}

#[test]
fn completions_know_the_flags_of_each_kind() {
    for shell in ["bash", "zsh", "fish"] {
        let script = Folder::with(&[]).run(&format!("completions {shell}")).succeeds();
        assert!(["edition", "bezout", "ring"].iter().all(|word| script.contains(word)), "{shell}");
    }
}
