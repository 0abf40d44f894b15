//! The text of an answer that a learning system has exported as HTML.

const TAGS: [(&str, &str); 8] = [
    ("sup", "^("),
    ("/sup", ")"),
    ("sub", "_{"),
    ("/sub", "}"),
    ("br", "\n"),
    ("/p", "\n"),
    ("/div", "\n"),
    ("/li", "\n"),
];
const ENTITIES: [(&str, &str); 8] = [
    ("&nbsp;", " "),
    ("&lt;", "<"),
    ("&gt;", ">"),
    ("&quot;", "\""),
    ("&#39;", "'"),
    ("&minus;", "-"),
    ("&alpha;", "α"),
    ("&amp;", "&"),
];

pub(super) fn plain(cell: &str) -> String {
    let is_html = ["<p>", "<p ", "<div", "<span"].iter().any(|tag| cell.starts_with(tag))
        || cell.contains("</sup>");
    if !is_html {
        // Blackboard writes this in place of a blank.
        return if cell == "<Unanswered>" { String::new() } else { cell.to_owned() };
    }
    let mut pieces = cell.split('<');
    let first = pieces.next().unwrap_or_default().to_owned();
    let text = pieces.fold(first, |text, piece| {
        let Some((tag, after)) = piece.split_once('>') else { return text + "<" + piece };
        let name = tag.split(' ').next().unwrap_or_default().trim_end_matches('/');
        // An equation editor leaves a picture, with the LaTeX as its description.
        let described = || tag.split_once("data-equation-content=\"")?.1.split('"').next();
        let put = TAGS.iter().find(|(known, _)| *known == name).map_or("", |(_, put)| put);
        text + if name == "img" { described().unwrap_or(" (a picture) ") } else { put } + after
    });
    ENTITIES.iter().fold(text, |text, (entity, sign)| text.replace(entity, sign))
}
