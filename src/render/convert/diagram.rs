//! The `diagram` block: formulas at given places, with lines and arrows between them.

pub(super) struct Diagram {
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
    /// The centre and the radius of each.
    pub circles: Vec<[f32; 3]>,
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
        let mut diagram = Self { nodes: Vec::new(), edges: Vec::new(), circles: Vec::new() };
        for line in text.lines().map(str::trim).filter(|line| !line.is_empty()) {
            diagram.add(line).ok_or_else(|| {
                format!("a diagram cannot have the line `{line}`; write `node X Y LATEX`, `line FROM TO`, `arrow FROM TO` or `circle X Y RADIUS`")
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
            ["circle", x, y, radius] => {
                let [x, y, radius] = [place(x)?, place(y)?, place(radius)?];
                self.circles.push((radius <= x.min(y)).then_some([x, y, radius])?);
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

    /// How far it reaches to the right and upwards.
    pub fn extent(&self) -> (f32, f32) {
        let corners = self.circles.iter().map(|[x, y, radius]| (x + radius, y + radius));
        let places = self.nodes.iter().map(|node| (node.x, node.y)).chain(corners);
        places.fold((0.0, 0.0), |(right, top), (x, y)| (x.max(right), y.max(top)))
    }
}
