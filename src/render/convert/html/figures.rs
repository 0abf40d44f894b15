//! The tableau as a table, and the shift register as SVG.

use super::escape;
use super::formula::mathml;
use crate::render::convert::diagram::Diagram;
use crate::render::convert::division::Division;
use crate::render::convert::register::{Register, Tap};
use crate::render::convert::text;

pub fn division(division: &Division) -> String {
    let bits = if division.bits { " bits" } else { "" };
    // Print cannot scroll, so the style sheet scales the type by the width in ems.
    let mut out = format!(
        "<div class=\"wide\"><table class=\"division{bits}\" style=\"--width: {:.0}\" aria-label=\"Long division\">\n",
        division.width()
    );
    for (index, row) in division.rows.iter().enumerate() {
        out += &match index {
            1 => format!("<tr><td class=\"divisor\">{}</td>", mathml(&division.divisor, false)),
            _ => "<tr><td></td>".to_owned(),
        };
        let rule = division.rule_under(index);
        for (column, cell) in row.iter().enumerate().take(division.filled(index).end.max(rule.end))
        {
            out += if rule.contains(&column) { "<td class=\"ruled\">" } else { "<td>" };
            if cell.is_empty() || (division.bits && cell.bytes().all(|byte| byte.is_ascii_digit()))
            {
                out += cell;
            } else {
                out += &mathml(&division.spaced_cell(index, column), false);
            }
            out += "</td>";
        }
        out += "</tr>\n";
    }
    out + "</table></div>"
}

/// The heights of the feedback line and of the cells' centres.
const TOP: usize = 6;
const AXIS: usize = 76;
const WIRE: usize = 16;
const CELL: usize = 32;
const RADIUS: usize = 8;

pub fn register(register: &Register) -> String {
    let mut shapes = vec![label(10, AXIS, "in")];
    let mut x = 22;
    let mut feedback_end = None;
    for (index, tap) in register.taps.iter().enumerate() {
        if !matches!(tap, Tap::Absent) {
            let factor = match tap {
                Tap::Multiplier(latex) => text::formula(latex),
                _ => String::new(),
            };
            let half = 4 * factor.chars().count() + 7;
            let centre = x + (WIRE + RADIUS).max(half.saturating_sub(WIRE));
            shapes.push(arrow_right(x, centre - RADIUS));
            shapes.push(adder(centre));
            if !factor.is_empty() {
                shapes.push(format!(
                    "<rect x=\"{}\" y=\"22\" width=\"{}\" height=\"24\" rx=\"12\"/>",
                    centre - half,
                    2 * half
                ));
                shapes.push(label(centre, 34, &factor));
            }
            let wire = if factor.is_empty() { String::new() } else { "V22m0 24".to_owned() };
            shapes.push(format!(
                "<path d=\"M{centre} {TOP}{wire}V{}m-3-6l3 6l3-6\"/>",
                AXIS - RADIUS
            ));
            feedback_end.get_or_insert(centre);
            x = centre + RADIUS;
        }
        shapes.push(arrow_right(x, x + WIRE));
        x += WIRE;
        shapes.push(format!(
            "<rect x=\"{x}\" y=\"{}\" width=\"{CELL}\" height=\"{CELL}\"/>",
            AXIS - CELL / 2
        ));
        shapes.push(label(x + CELL / 2, AXIS, &text::formula(&format!("r_{{{index}}}"))));
        x += CELL;
    }
    shapes
        .extend(feedback_end.map(|end| format!("<path d=\"M{} {AXIS}V{TOP}H{end}\"/>", x + WIRE)));
    shapes.push(arrow_right(x, x + 2 * WIRE));
    shapes.push(label(x + 3 * WIRE, AXIS, "out"));
    let width = x + 4 * WIRE;
    format!(
        "<div class=\"wide\"><svg class=\"register\" viewBox=\"0 0 {width} 96\" width=\"{width}\" \
         role=\"img\" aria-label=\"Shift register\">\n{}\n</svg></div>",
        shapes.join("\n")
    )
}

fn label(x: usize, y: usize, text: &str) -> String {
    format!("<text x=\"{x}\" y=\"{}\">{}</text>", y + 5, escape(text))
}

fn arrow_right(from: usize, to: usize) -> String {
    format!("<path d=\"M{from} {AXIS}H{to}m-6-3l6 3l-6 3\"/>")
}

fn adder(x: usize) -> String {
    format!(
        "<circle cx=\"{x}\" cy=\"{AXIS}\" r=\"{RADIUS}\"/><path d=\"M{x} {AXIS}m-5 0h10m-5-5v10\"/>"
    )
}

pub fn diagram(diagram: &Diagram) -> String {
    const PIXELS: f32 = 44.0;
    /// The room that a line leaves round a label.
    const CLEARANCE: f32 = 16.0;
    let (width, height) = diagram.extent();
    let place = |index: usize| {
        ((diagram.nodes[index].x + 1.0) * PIXELS, (height - diagram.nodes[index].y + 0.5) * PIXELS)
    };
    let labels = diagram.nodes.iter().enumerate().map(|(index, node)| {
        label(place(index).0 as usize, place(index).1 as usize, &text::formula(&node.latex))
    });
    let edges = diagram.edges.iter().map(|edge| {
        let ((x, y), (to_x, to_y)) = (place(edge.from), place(edge.to));
        let (angle, end) = ((to_y - y).atan2(to_x - x).to_degrees(), (to_x - x).hypot(to_y - y) - CLEARANCE);
        let head = if edge.is_arrow { "m-7 -3l7 3l-7 3" } else { "" };
        format!("<path transform=\"translate({x:.0} {y:.0}) rotate({angle:.0})\" d=\"M{CLEARANCE} 0H{end:.0}{head}\"/>")
    });
    let circles = diagram.circles.iter().map(|[x, y, radius]| {
        let (x, y, radius) = ((x + 1.0) * PIXELS, (height - y + 0.5) * PIXELS, radius * PIXELS);
        format!("<circle cx=\"{x:.0}\" cy=\"{y:.0}\" r=\"{radius:.0}\" style=\"fill:none\"/>")
    });
    let (width, height) = ((width + 2.0) * PIXELS, (height + 1.0) * PIXELS);
    format!(
        "<div class=\"wide\"><svg class=\"register\" viewBox=\"0 0 {width:.0} {height:.0}\" width=\"{width:.0}\" \
         role=\"img\" aria-label=\"Diagram\">\n{}\n</svg></div>",
        labels.chain(edges).chain(circles).collect::<Vec<_>>().join("\n")
    )
}
