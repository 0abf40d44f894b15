//! What each edition shows.

use crate::folder::{Folder, GCD, in_order, lacks};

const SHEET: &str = r#"
title = "Week 1"

[[exercise]]
ring = "Z"
f = 84
g = 54
[[exercise.part]]
kind = "gcd"
points = 1
remark = "REMARK"
[[exercise.part]]
kind = "bezout"
points = 2.5
hint = "OWN HINT"

[[exercise]]
kind = "written"
statement = "QUESTION"
solution = "PROOF"
points = 4
"#;

const EDITIONS: [&str; 5] = ["solutions", "questions", "answers", "hints", "handout"];

fn printed(options: &str) -> String {
    let document = Folder::with(&[("a.toml", SHEET)])
        .run(&format!("build a.toml --out - {options}"))
        .succeeds();
    // A preamble or a style sheet is the same in every edition.
    let starts = ["\\begin{document}", "<body"];
    document[starts.iter().find_map(|start| document.find(start)).unwrap_or(0)..].to_owned()
}

#[test]
fn files_are_named_for_their_edition() {
    let folder = Folder::with(&[("week.1.toml", SHEET)]);
    folder.run("build week.1.toml --edition hints,solutions,hints --format tex,text").succeeds();
    assert_eq!(
        folder.list("out"),
        ["week.1-hints.tex", "week.1-hints.txt", "week.1.tex", "week.1.txt"]
    );
}

#[test]
fn each_edition_shows_its_own_passages_in_every_format() {
    let passages = ["OWN HINT", "Solution.", "PROOF", "Answer.", "REMARK", "identity."];
    let shown: [&[&str]; 5] = [
        &["Solution.", "PROOF", "Answer.", "REMARK"],
        &[],
        &["Answer."],
        &["OWN HINT"],
        &["Solution.", "PROOF", "Answer.", "REMARK", "identity."],
    ];
    for (edition, shown) in EDITIONS.iter().zip(shown) {
        for format in ["md", "tex", "html", "text"] {
            let document = printed(&format!("--edition {edition} --format {format}"));
            assert!(document.contains("QUESTION"));
            for passage in passages {
                let folded = (*edition, format, passage) == ("solutions", "html", "OWN HINT");
                let expected = shown.contains(&passage) || folded;
                assert_eq!(document.contains(passage), expected, "{passage} in:\n{document}");
            }
        }
    }
}

#[test]
fn points_and_numbers_agree_across_editions() {
    for edition in EDITIONS {
        in_order(
            &printed(&format!("--edition {edition}")),
            &[
                "Total: 7.5 points",
                "## Exercise 1 (3.5 points)",
                "**(a)** (1 point)",
                "**(b)** (2.5 points)",
                "## Exercise 2 (4 points)",
            ],
        );
    }
}

#[test]
fn only_the_authors_own_work_is_marked_as_unchecked() {
    let mark = "(the author's own, not machine-checked). ";
    let markdown = printed("--format md");
    in_order(
        &markdown,
        &[&format!("{mark}REMARK"), &format!("{mark}PROOF"), "Except where marked"],
    );
    assert_eq!(markdown.matches(mark).count(), 2);
    assert_eq!(printed("--format html").matches("not machine-checked").count(), 2);
    assert_eq!(printed("--format tex --layout exam").matches("\\unchecked").count(), 2);
    let folder = Folder::with(&[]);
    lacks(&folder.run("solve written --statement A --solution B").succeeds(), &["verified"]);
    in_order(&folder.run("solve gcd --ring Z --f 4 --g 6").succeeds(), &["Every step", "verified"]);
}

#[test]
fn a_theorem_is_stated_once_before_its_first_use() {
    let handout = printed("--edition handout");
    in_order(
        &handout,
        &["> **The Euclidean algorithm.**", "> **Bézout's identity.**", "Exercise 1"],
    );
    assert_eq!(handout.matches("**The Euclidean algorithm.**").count(), 1);
}

/// Each section shows a table, or cites the exercise that has shown it.
fn citing(sections: &[&str], first: &str, edition: &str) -> String {
    let section = |name: &&str| {
        format!(
            "<< section(name='{name}') >>\n<% set place = earlier(key='table') %>\n\
             <% if place %>CITES << place >><% else %>SHOWS<% endif %> in << label >>.\n"
        )
    };
    let folder = Folder::with(&[
        ("own/kinds/gcd.md", &sections.iter().map(section).collect::<String>()),
        ("a.toml", &format!("[[exercise]]\n{GCD}{first}\n[[exercise]]\n{GCD}")),
    ]);
    folder.run(&format!("build a.toml --out - --templates own --edition {edition}")).succeeds()
}

#[test]
fn a_citation_never_points_at_what_is_left_out() {
    in_order(&citing(&["hint", "working"], "", "solutions"), &["SHOWS in 1", "CITES 1 in 2"]);
    in_order(&citing(&["working", "answer"], "", "answers"), &["SHOWS in 1", "CITES 1 in 2"]);
    let replaced = citing(&["statement"], "statement = 'Own words.'", "questions");
    in_order(&replaced, &["Own words.", "SHOWS in 2"]);
}
