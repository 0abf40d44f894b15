//! Cuts a matrix with too many columns to read, even when shrunk, into blocks of columns.

use super::parse::{Environment, Kind, Node, source};

const MOST_COLUMNS: usize = 64;

/// The LaTeX of each block, with the matrix's brackets on the first and the last.
pub fn column_blocks(node: &Node) -> Option<Vec<String>> {
    let (open, matrix, close) = bracketed_matrix(node)?;
    let columns = matrix.rows.iter().map(Vec::len).max().filter(|most| *most > MOST_COLUMNS)?;
    let size = columns.div_ceil(columns.div_ceil(MOST_COLUMNS));
    let block = |start: usize| {
        let row = |row: &Vec<Vec<Node>>| {
            let cells = row.iter().skip(start).take(size).map(|cell| source(cell));
            cells.collect::<Vec<_>>().join(" & ")
        };
        let body = matrix.rows.iter().map(row).collect::<Vec<_>>().join(" \\\\ ");
        let open = if start == 0 { open } else { "." };
        let (close, dots) = if start + size < columns { (".", "\\cdots") } else { (close, "") };
        format!("\\left{open} \\begin{{matrix}} {body} \\end{{matrix}} \\right{close} {dots} ")
    };
    Some((0..columns).step_by(size).map(block).collect())
}

fn bracketed_matrix<'a>(node: &'a Node<'a>) -> Option<(&'a str, &'a Environment<'a>, &'a str)> {
    match &node.kind {
        Kind::Environment(matrix) => match matrix.name {
            "pmatrix" => Some(("(", matrix, ")")),
            "bmatrix" => Some(("[", matrix, "]")),
            "vmatrix" => Some(("|", matrix, "|")),
            "matrix" | "array" => Some((".", matrix, ".")),
            _ => None,
        },
        Kind::Fenced(open, body, close) if body.len() == 1 => match bracketed_matrix(&body[0])? {
            (".", matrix, ".") => Some((open, matrix, close)),
            _ => None,
        },
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::super::nodes;
    use super::column_blocks;

    #[test]
    fn blocks_are_even_and_share_the_brackets() {
        let latex = format!("\\begin{{pmatrix}} {} \\end{{pmatrix}}", ["1"; 130].join(" & "));
        let blocks = column_blocks(&nodes(&latex)[0]).unwrap();
        let cells: Vec<usize> = blocks.iter().map(|block| block.matches('1').count()).collect();
        assert_eq!(cells, [44, 44, 42]);
        assert!(blocks[0].starts_with("\\left(") && blocks[2].contains("\\right)"));
    }
}
