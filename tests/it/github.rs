//! The Markdown as GitHub is reported to read it: first as GFM, and then for maths in what is left.

use std::fs;

use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag, TagEnd};

use crate::folder::Folder;
use crate::support::{root, run};

/// The formulas that GitHub would set. It panics at a `$` that would be left as text.
fn formulas(page: &str) -> Vec<String> {
    // An escaped dollar is prose, and the parser does not say which were escaped.
    let page = page.replace("\\$", "＄");
    let options = Options::ENABLE_TABLES | Options::ENABLE_STRIKETHROUGH;
    let mut events = Parser::new_ext(&page, options).into_offset_iter();
    let (mut found, mut text, mut italics, mut links) = (Vec::new(), String::new(), 0, 0);
    while let Some((event, range)) = events.next() {
        let source = page[range.clone()].trim();
        match event {
            Event::Text(part) => text += &part,
            Event::SoftBreak => text.push(' '),
            Event::Code(code) if text.ends_with('$') && page[range.end..].starts_with('$') => {
                assert_eq!(links, 0, "maths in a link: {code}");
                text.pop();
                found.extend(in_text(&std::mem::take(&mut text), italics > 0));
                found.push(code.to_string());
                let Some((Event::Text(after), _)) = events.next() else { panic!("{code}") };
                text += &after[1..];
            }
            Event::Start(Tag::Paragraph) if source.starts_with("$$") => {
                for (inner, _) in events.by_ref() {
                    match inner {
                        Event::End(TagEnd::Paragraph) => break,
                        Event::Text(_) | Event::SoftBreak => {}
                        markup => panic!("{markup:?} in {source}"),
                    }
                }
                let eaten = ["\\{", "\\,", "\\#", "\\%", "\\&", "\\_"];
                assert!(!eaten.iter().any(|escape| source.contains(escape)), "{source}");
                found.push(source[2..].strip_suffix("$$").expect(source).trim().to_owned());
            }
            Event::Start(Tag::CodeBlock(kind)) => {
                let code = events.by_ref().map_while(|(event, _)| match event {
                    Event::Text(line) => Some(line.to_string()),
                    _ => None,
                });
                let code: String = code.collect();
                if kind == CodeBlockKind::Fenced("math".into()) {
                    found.push(code.trim().to_owned());
                }
            }
            other => {
                found.extend(in_text(&std::mem::take(&mut text), italics + links > 0));
                match other {
                    Event::Start(Tag::Emphasis) => italics += 1,
                    Event::End(TagEnd::Emphasis) => italics -= 1,
                    Event::Start(Tag::Link { .. }) => links += 1,
                    Event::End(TagEnd::Link) => links -= 1,
                    _ => {}
                }
            }
        }
    }
    for refused in ["\\operatorname", "phantom"] {
        assert!(!found.iter().any(|latex| latex.contains(refused)), "{refused}");
    }
    found
}

/// The formulas between bare dollars in one run of text.
fn in_text(text: &str, is_hidden: bool) -> Vec<String> {
    let pieces: Vec<_> = text.split('$').collect();
    assert!(pieces.len() % 2 == 1, "markup cuts a formula: {text}");
    let formula = |at: usize| {
        let opens = pieces[at - 1].ends_with([' ', '(']) || at == 1 && pieces[0].is_empty();
        let closes = !pieces[at + 1].starts_with(char::is_alphanumeric);
        assert!(opens && closes && !is_hidden, "${}$ stays text in: {text}", pieces[at]);
        pieces[at].to_owned()
    };
    (1..pieces.len()).step_by(2).map(formula).collect()
}

#[test]
fn the_model_of_github_misses_what_github_misses() {
    for page in ["$p$th", "non-$p$", "*a $p$ b*", "[$`p`$](a)", "$a~b~c$ ~d$ e~", "$$\n\\#a\n$$"] {
        assert!(std::panic::catch_unwind(|| formulas(page)).is_err(), "{page}");
    }
}

#[test]
fn every_edition_of_the_course_is_shown_whole() {
    let folder = tempfile::tempdir().unwrap();
    let (out, editions) = (folder.path().to_str().unwrap(), "solutions,hints,handout");
    let built = run(&["build", "--edition", editions, "--out", out]);
    assert!(built.status == 0 && !built.stderr.contains("GitHub"), "{}", built.stderr);
    for entry in fs::read_dir(out).unwrap() {
        let found = formulas(&fs::read_to_string(entry.as_ref().unwrap().path()).unwrap());
        let cost = found.len() + found.concat().matches('{').count();
        assert!((1..=2000).contains(&cost), "{entry:?} costs {cost}");
    }
}

#[test]
fn an_authors_formulas_arrive_unchanged() {
    let notes = r#"The $p$th power, degree-$n$, "$q$", $a$/$b$, *if $c$ is*, **$d$**, $e$$f$ and [$x^2$](a.md).

$\#S$, $5\%$, $a \& b$, $a\_b$, $a~b~c$, $\text{*a* b}$, $\phantom{0}1$ and \$5.

$$\#S = a~b~c$$

| $\begin{array}{c|c} 1 & 2 \end{array}$ |
|---|
"#;
    let folder = Folder::with(&[("a.md", notes)]);
    let page = folder.run("build a.md --out -").succeeds();
    let expected = r"p,n,q,a,b,c,d,e,f,\#S,5\%,a \& b,a\_b,a~b~c,\text{*a* b},\hspace{0.50em}1,\#S = a~b~c,\begin{array}{c|c} 1 & 2 \end{array}";
    assert_eq!(formulas(&page).join(","), expected, "{page}");
    assert!(page.contains("[x²](a.md)"), "{page}");
}

#[test]
fn a_page_past_the_budget_is_written_with_a_warning() {
    let sheet = fs::read_to_string(root().join("exercises/5-codes-bch.toml")).unwrap();
    let sheet = format!("intro = '{}'\n{sheet}", "$x^{10}$ ".repeat(900));
    let folder = Folder::with(&[("a.toml", &sheet)]);
    folder.run("build a.toml").fails(0, &["warning", "GitHub may not show the last", "a.toml"]);
    assert!(!folder.run("build a.toml --format html").stderr.contains("GitHub"));
}
