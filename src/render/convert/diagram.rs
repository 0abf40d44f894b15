//! The `diagram` block: formulas at given places, with lines and arrows between them.

pub(super) struct Diagram {
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
}

/// Places are in centimetres, to the right and upwards.
pub(super) struct Node {
    pub x: f32,
    pub y: f32,
    pub latex: String,
}

pub(super) struct Edge {
    pub from: usize,
    pub to: usize,
    pub is_arrow: bool,
}

/// No diagram is wider or taller than this.
const SIZE: f32 = 14.0;

impl Diagram {
    pub fn parse(text: &str) -> Result<Self, String> {
        let mut diagram = Self { nodes: Vec::new(), edges: Vec::new() };
        for line in text.lines().map(str::trim).filter(|line| !line.is_empty()) {
            diagram.add(line).ok_or_else(|| {
                format!("a diagram cannot have the line `{line}`; write `node X Y LATEX`, `line FROM TO` or `arrow FROM TO`")
            })?;
        }
        Ok(diagram)
    }

    fn add(&mut self, line: &str) -> Option<()> {
        let place = |text: &str| text.parse().ok().filter(|place| (0.0..=SIZE).contains(place));
        let index = |text: &str| text.parse().ok().filter(|&index| index < self.nodes.len());
        match line.splitn(4, ' ').collect::<Vec<_>>()[..] {
            ["node", x, y, latex] => {
                self.nodes.push(Node { x: place(x)?, y: place(y)?, latex: latex.into() })
            }
            [kind @ ("line" | "arrow"), from, to] => {
                self.edges.push(Edge {
                    from: index(from)?,
                    to: index(to)?,
                    is_arrow: kind == "arrow",
                });
            }
            _ => return None,
        }
        Some(())
    }

    /// The places of the rightmost and the highest node.
    pub fn extent(&self) -> (f32, f32) {
        self.nodes.iter().fold((0.0, 0.0), |(x, y), node| (node.x.max(x), node.y.max(y)))
    }
}
