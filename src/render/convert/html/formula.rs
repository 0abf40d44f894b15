//! MathML that wraps. Browsers do not break a `<math>`, so a long formula becomes several.

use std::sync::LazyLock;

use math_core::{LatexToMathML, MathCoreConfig, MathDisplay};

use super::escape;
use crate::render::convert::maths::{self, Fragment, Node};
use crate::render::convert::text;

/// The widest formula, in ems, that stays whole. It fits a phone even inside folds.
const WIDEST_UNBROKEN: f32 = 11.0;
/// Neighbouring pieces share an element up to this width, which keeps the file small.
const SHARED: f32 = 5.0;

/// math-core cannot set a class, so these commands set a colour that is then swapped for one.
const CLASSES: [(&str, &str, &str); 4] = [
    ("crossed", r"{\color[RGB]{1,2,6}#1}", "style=\"color:#010206;\""),
    ("changed", r"{\color[RGB]{1,2,3}\boldsymbol{#1}}", "style=\"color:#010203;\""),
    ("boxed", r"{\color[RGB]{1,2,4}#1}", "style=\"color:#010204;\""),
    ("smallmatrix", r"{\color[RGB]{1,2,5}#1}", "style=\"color:#010205;\""),
];

/// The other commands that authors may use and math-core lacks.
const MACROS: [(&str, &str); 6] = [
    ("dotsb", r"\cdots"),
    ("dotsc", r"\ldots"),
    ("pod", r"\quad(#1)"),
    ("smallsetminus", r"\setminus"),
    ("substack", r"\begin{subarray}{c}#1\end{subarray}"),
    ("textcolor", r"{\color{#1}#2}"),
];

/// Opens a formula that math-core cannot read.
const PLAIN: &str = "<span class=\"plain-maths\">";

static CONVERTER: LazyLock<LatexToMathML> = LazyLock::new(|| {
    let macros = CLASSES.map(|(name, body, _)| (name, body)).into_iter().chain(MACROS);
    let macros = macros.map(|(name, body)| (name.to_owned(), body.to_owned())).collect();
    let config = MathCoreConfig { macros, allow_unreliable_rendering: true, ..Default::default() };
    LatexToMathML::new(config).expect("the macros above are sound")
});

/// math-core panics on a script with nothing after it, and on one with nothing before it in a cell.
/// Both are kept from it, and any other panic costs only the one formula.
fn try_mathml(latex: &str) -> Option<String> {
    maths::parse(latex).ok()?;
    let mut based = String::with_capacity(latex.len());
    for letter in latex.chars() {
        let starts_cell = || based.trim_end().ends_with('&') || based.trim_end().ends_with("\\\\");
        if matches!(letter, '\'' | '^' | '_') && starts_cell() {
            based.push_str("{}");
        }
        based.push(letter);
    }
    based = based.replace("\\hspace*", "\\hspace");
    if based.contains("{smallmatrix}") {
        based = based
            .replace("\\begin{smallmatrix}", "\\smallmatrix{\\begin{matrix}")
            .replace("\\end{smallmatrix}", "\\end{matrix}}");
    }
    let convert = || CONVERTER.convert_with_local_state(&based, MathDisplay::Inline).ok();
    Some(std::panic::catch_unwind(convert).ok()??.mathml)
}

/// One `<math>`, or the formula in Unicode if math-core cannot read it.
pub fn mathml(latex: &str, display_style: bool) -> String {
    let Some(mut mathml) = try_mathml(latex) else {
        return format!("{PLAIN}{}</span>", escape(&text::formula(latex)));
    };
    for (name, _, colour) in CLASSES {
        if latex.contains(name) {
            mathml = mathml.replace(colour, &format!("class=\"{name}\""));
        }
    }
    if display_style {
        mathml.insert_str("<math".len(), " displaystyle=\"true\"");
    }
    mathml
}

/// The formulas of a finished page that are not MathML.
pub(crate) fn plain_formulas(page: &str) -> impl Iterator<Item = &str> {
    page.split(PLAIN).skip(1).filter_map(|rest| Some(rest.split_once("</span>")?.0))
}

/// Inline maths, with the punctuation that must stay on its line.
pub fn inline(latex: &str, punctuation: &str) -> String {
    let mut parts = parts(&maths::nodes(latex), false, "");
    if let Some(last) = parts.last_mut().filter(|_| !punctuation.is_empty()) {
        *last = format!("<span class=\"together\">{last}{punctuation}</span>");
    }
    parts.join("<wbr>")
}

pub fn display(latex: &str) -> String {
    let nodes = maths::nodes(latex);
    let Some(rows) = maths::Rows::of(&nodes) else {
        return format!(
            "<div class=\"wide display\">{}</div>",
            parts(&nodes, true, "").join("<wbr>")
        );
    };
    let maths::Environment { name, rows: cells, .. } = rows.environment;
    let mut out = format!("<div class=\"wide\"><table class=\"{name}\" role=\"presentation\">\n");
    for (index, row) in cells.iter().enumerate() {
        out += "<tr>";
        for (column, cell) in row.iter().enumerate() {
            let is_last = index + 1 == cells.len() && column + 1 == row.len();
            let latex = maths::source(cell) + if is_last { &rows.punctuation } else { "" };
            let before = if column % 2 == 1 { "{}" } else { "" };
            out +=
                &format!("<td>{}</td>", parts(&maths::nodes(&latex), true, before).join("<wbr>"));
        }
        out += "</tr>\n";
    }
    out + "</table></div>"
}

/// The elements of a formula, between which a line may break. `before` goes before the first.
fn parts(nodes: &[Node], display_style: bool, before: &str) -> Vec<String> {
    if nodes.is_empty() {
        return Vec::new();
    }
    if maths::width(nodes) <= WIDEST_UNBROKEN {
        return vec![mathml(&format!("{before}{}", maths::source(nodes)), display_style)];
    }
    let mut groups: Vec<Fragment> = Vec::new();
    for mut piece in maths::pieces(nodes, WIDEST_UNBROKEN) {
        match groups.last_mut() {
            Some(last) if last.width + piece.width <= SHARED => last.append(&piece),
            last => {
                // An empty group keeps the spaces round a sign at either end.
                let start = if last.is_none() {
                    before
                } else if piece.starts_with_sign() {
                    "{}"
                } else {
                    ""
                };
                piece.latex.insert_str(0, start);
                groups.push(piece);
            }
        }
    }
    let element = |group: &Fragment| {
        let end = if group.latex.ends_with([',', ';']) { "{}" } else { "" };
        match mathml(&format!("{}{end}", group.latex), display_style) {
            wide if group.width > WIDEST_UNBROKEN + 1.0 => {
                format!("<span class=\"wide\" style=\"--width: {:.0}\">{wide}</span>", group.width)
            }
            narrow => narrow,
        }
    };
    groups.iter().map(element).collect()
}
