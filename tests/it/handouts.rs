//! Markdown with `exercise` blocks.

use crate::folder::{Folder, GCD, in_order, lacks};

fn block(keys: &str) -> String {
    format!("```exercise\n{keys}```\n")
}

fn notes(markdown: &str) -> Folder {
    Folder::with(&[("notes.md", markdown)])
}

fn printed(markdown: &str, format: &str) -> String {
    notes(markdown).run(&format!("build notes.md --out - --format {format}")).succeeds()
}

#[test]
fn each_block_is_worked_where_it_stands() {
    let gcd = block(GCD);
    let markdown = format!(
        "# Title\n\nFIRST \\(x^2\\)\n{gcd}\n## SECOND\n\n| A |\n|-|\n| CELL |\n\n{gcd}- LAST\n"
    );
    for format in ["md", "tex", "html", "text"] {
        let order =
            ["Title", "FIRST", "Exercise 1", "Answer", "SECOND", "CELL", "Exercise 2", "LAST"];
        in_order(&printed(&markdown, format), &order);
    }
    in_order(
        &printed(&markdown, "tex --layout exam"),
        &["\\end{questions}", "SECOND", "\\setcounter{question}{1}"],
    );
    in_order(
        &printed(&markdown, "json"),
        &["\"title\": \"Title\"", "\"id\": \"1\"", "\"id\": \"2\""],
    );
}

#[test]
fn blocks_take_defaults_parts_and_the_tables_of_a_sheet() {
    let blocks = [
        "[defaults]\nkind = 'gcd'\nring = 'Z'\nf = 12\n",
        "[[part]]\ng = 8\n[[part]]\ng = 9\n",
        "[defaults]\nf = 30\n",
        "g = 20\n[[exercise.part]]\npoints = 1\n",
        "[[exercise]]\ng = 6\n[[exercise]]\ng = 7\n",
    ];
    in_order(
        &printed(&blocks.map(block).concat(), "text"),
        &[
            "(a) Find gcd(12, 8)",
            "(b) Find gcd(12, 9)",
            "Exercise 2",
            "gcd(30, 20)",
            "Exercise 4. Find gcd(30, 7)",
        ],
    );
}

#[test]
fn front_matter_gives_the_title() {
    let markdown =
        format!("---\ntitle: \"Codes\"\nauthor: Ada\ntags: x\n---\n# One\n{}", block(GCD));
    assert!(printed(&markdown, "md").starts_with("# Codes\n\nAda\n\n# One\n"));
}

#[test]
fn a_block_may_stand_in_a_list_or_a_quote() {
    let within = |prefix: &str| {
        block(GCD).lines().map(|line| format!("{prefix}{line}\n")).collect::<String>()
    };
    let markdown = format!("1. ONE\n{}2. TWO\n\n> QUOTE\n{}> MORE\n", within("   "), within("> "));
    in_order(
        &printed(&markdown, "md"),
        &["1. ONE", "Exercise 1", "2. TWO", "> QUOTE", "Exercise 2", "> MORE"],
    );
    notes(&markdown.replace("> g = 54", "> g = 'y'"))
        .run("build notes.md")
        .fails(2, &["notes.md:15:8"]);
}

#[test]
fn errors_point_at_the_true_line() {
    let faults = [
        (block(&GCD.replace("84", "'8 +* 4'")), "notes.md:8:"),
        (block(&GCD.replace("g = 54", "g = = 54")), "notes.md:9:"),
        (block(&format!("{GCD}remark = '$\\nonsense$'\n")), "notes.md:10:11"),
        (block(""), "notes.md:5:1"),
        (format!("Then $\\input{{x}}$.\n{}", block(GCD)), "notes.md:5:6"),
        (format!("![](lost.png)\n{}", block(GCD)), "notes.md:5:1"),
    ];
    for (body, place) in faults {
        for line_end in ["\n", "\r\n"] {
            let markdown = format!("# Été\n\nProse.\n\n{body}").replace('\n', line_end);
            notes(&markdown).run("build notes.md").fails(2, &[place]);
        }
    }
}

#[test]
fn a_misspelt_or_quoted_block_is_only_code() {
    let folder = notes(&format!("```excercise\nA\n```\n\n````\n{}````\n", block("B\n")));
    folder.run("build .").succeeds();
    // The output is not a handout, so it may be replaced.
    folder.run("build .").succeeds();
    let run = folder.run("build . --out -");
    in_order(&run.stderr, &["warning", "notes.md:1:1", "did you mean `exercise`"]);
    lacks(&run.succeeds(), &["Exercise 1"]);
}

#[test]
fn links_and_images_lead_to_their_files_from_any_output_folder() {
    let prose = "[a][ref] ![b](pictures/b.png) [c](https://example.org/c) [d](#the-end)";
    let markdown = format!("{prose}\n{}\n## The end\n\n[ref]: a.pdf\n", block(GCD));
    let folder = Folder::with(&[("my notes/n.md", &markdown)]);
    folder.write("my notes/pictures/b.png", b"\x89PNG");
    let arguments = ["build", "my notes", "--out", "site/week", "--format", "md,tex,html"];
    crate::support::run_in(&folder.path(""), &arguments).succeeds();
    in_order(
        &folder.read("site/week/n.md"),
        &[
            "(../../my%20notes/a.pdf)",
            "(../../my%20notes/pictures/b.png)",
            "(https://example.org/c)",
            "(#the-end)",
        ],
    );
    in_order(
        &folder.read("site/week/n.tex"),
        &[
            "{../../my\\%20notes/a.pdf}",
            "{../../my notes/pictures/b.png}",
            "\\hyperref[the-end]",
            "\\label{the-end}",
        ],
    );
    in_order(
        &folder.read("site/week/n.html"),
        &["\"../../my%20notes/a.pdf\"", "src=\"data:image/png", "\"#the-end\"", "id=\"the-end\""],
    );
}
