//! Markdown that GitHub leaves intact.

use super::*;

fn github(markdown: &str) -> String {
    template(markdown, Target::Markdown)
}

#[test]
fn maths_avoids_what_github_eats() {
    assert_eq!(
        github(r"$\{a\,b\} < |c| * \operatorname{ord}(R[x](y))$"),
        r"$\lbrace a\thinspace b\rbrace \lt \vert c\vert \ast \mathrm{ord}(R[x] (y))$"
    );
}

#[test]
fn the_star_of_a_command_is_not_a_product() {
    assert_eq!(github(r"$a \hspace*{2pt} b * c$"), r"$a \hspace{2pt} b \ast c$");
}

#[test]
fn a_display_stands_between_blank_lines() {
    assert_eq!(github("So $$a$$ and"), "So\n\n$$\na\n$$\n\nand");
}

#[test]
fn folds_become_quotes() {
    assert_eq!(
        github("::: A\nb\n::: C\nd\n:::\n:::\ne"),
        "> **A**\n>\n> b\n>\n> > **C**\n> >\n> > d\n\ne"
    );
}

#[test]
fn a_tableau_is_ruled_without_cline_or_phantom() {
    let tableau = github(samples::DIVISION);
    assert!(tableau.contains(r"\underline{x^2}"), "{tableau}");
    assert!(!tableau.contains("cline") && !tableau.contains("phantom"), "{tableau}");
}
