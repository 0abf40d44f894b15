//! The tableau and the shift register in LaTeX.

use super::{characters, environment};
use crate::render::convert::diagram::Diagram;
use crate::render::convert::division::Division;
use crate::render::convert::maths;
use crate::render::convert::register::{Register, Tap};

pub fn division(division: &Division) -> String {
    let mut lines = Vec::new();
    for row in 0..division.rows.len() {
        let start = if row == 1 {
            format!("{} & \\divisionbracket", division.divisor)
        } else {
            "&".to_owned()
        };
        let cells = (0..division.filled(row).end)
            .map(|column| format!(" & {}", division.spaced_cell(row, column)));
        // The divisor and the bracket take the first two columns, and the top rule meets the bracket.
        let rule = match division.rule_under(row) {
            rule if rule.is_empty() => String::new(),
            rule => format!(
                " \\cline{{{}-{}}}",
                if row == 0 { 2 } else { rule.start + 3 },
                rule.end + 2
            ),
        };
        lines.push(format!("{start}{} \\\\{rule}", cells.collect::<String>()));
    }
    let gap = if division.bits { "\\," } else { "" };
    let arguments = format!("{{{}}}{{{gap}}}", division.columns());
    characters::in_maths(&environment("longdivision", &arguments, &lines.join("\n")))
}

pub fn register(register: &Register) -> String {
    let mut lines = vec!["\\node (in) at (-0.7, 0) {in};".to_owned()];
    let (mut x, mut previous) = (0.0, "in".to_owned());
    let mut advance = |name: String,
                       style: &str,
                       label: &str,
                       width: f32,
                       lines: &mut Vec<String>| {
        lines.push(format!("\\node[{style}] ({name}) at ({:.2}, 0) {{{label}}};", x + width / 2.0));
        lines.push(format!("\\draw[->] ({previous}) -- ({name});"));
        x += width;
        previous = name;
    };
    for (index, tap) in register.taps.iter().enumerate() {
        let width = match tap {
            Tap::Multiplier(latex) => {
                (0.36 * maths::width(&maths::nodes(latex)) - 0.6).clamp(0.7, 8.0)
            }
            _ => 0.7,
        };
        if !matches!(tap, Tap::Absent) {
            advance(format!("sum{index}"), "register sum", "$+$", width, &mut lines);
        }
        advance(
            format!("cell{index}"),
            "register cell",
            &format!("$r_{{{index}}}$"),
            1.05,
            &mut lines,
        );
    }
    lines.push(format!("\\node (out) at ({:.2}, 0) {{out}};", x + 1.1));
    lines.push(format!("\\draw[->] ({previous}) -- (out);"));
    if let Some(first) = register.first_tap() {
        lines.push(format!("\\coordinate (top) at ({:.2}, 1.6);", x + 0.2));
        lines.push(format!("\\draw ({:.2}, 0) -- (top) -- (top -| sum{first});", x + 0.2));
    }
    for (index, tap) in register.taps.iter().enumerate() {
        let label = match tap {
            Tap::Absent => continue,
            Tap::Wire => String::new(),
            Tap::Multiplier(latex) => {
                format!(" node[register factor] {{${}$}}", characters::in_maths(latex))
            }
        };
        lines.push(format!("\\draw[->] (top -| sum{index}) --{label} (sum{index});"));
    }
    environment("shiftregister", "", &lines.join("\n"))
}

pub fn diagram(diagram: &Diagram) -> String {
    let nodes = diagram.nodes.iter().enumerate().map(|(index, node)| {
        format!(
            "\\node[inner sep=2pt] (n{index}) at ({:.2}, {:.2}) {{${}$}};",
            node.x,
            node.y,
            characters::in_maths(&node.latex)
        )
    });
    let edges = diagram.edges.iter().map(|edge| {
        format!(
            "\\draw{} (n{}) -- (n{});",
            if edge.is_arrow { "[-stealth]" } else { "" },
            edge.from,
            edge.to
        )
    });
    let circles = diagram
        .circles
        .iter()
        .map(|[x, y, radius]| format!("\\draw ({x:.2}, {y:.2}) circle ({radius:.2});"));
    environment(
        "center",
        "",
        &environment(
            "tikzpicture",
            "",
            &nodes.chain(edges).chain(circles).collect::<Vec<_>>().join("\n"),
        ),
    )
}
