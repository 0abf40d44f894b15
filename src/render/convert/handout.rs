//! Cuts a handout at its `exercise` blocks.

use super::tree::Block;
use crate::sheet::EXERCISE_BLOCK;

/// The first level has usually gone to the title, and then the second is LaTeX's `\section`.
pub(super) fn promote_headings(blocks: &mut [Block]) {
    if !blocks.iter().any(|block| matches!(block, Block::Heading(1, _))) {
        for block in blocks {
            if let Block::Heading(level, _) = block {
                *level -= 1;
            }
        }
    }
}

/// What stands before, between and after the blocks. A quote or a list that holds one stops there,
/// and goes on after it.
pub(super) fn passages(blocks: Vec<Block>) -> Vec<Vec<Block>> {
    let mut cut = Passages::default();
    for block in blocks {
        match block {
            Block::Code { language, .. } if language == EXERCISE_BLOCK => cut.close(),
            Block::Quote(body) => {
                for (index, body) in passages(body).into_iter().enumerate() {
                    if index > 0 {
                        cut.close();
                    }
                    cut.open.extend((!body.is_empty()).then_some(Block::Quote(body)));
                }
            }
            Block::List { start, items } => cut.list(start, items),
            block => cut.open.push(block),
        }
    }
    cut.close();
    cut.closed
}

#[derive(Default)]
struct Passages {
    closed: Vec<Vec<Block>>,
    open: Vec<Block>,
}

impl Passages {
    fn close(&mut self) {
        self.closed.push(std::mem::take(&mut self.open));
    }

    fn list(&mut self, mut start: Option<u64>, all: Vec<Vec<Block>>) {
        let mut items = Vec::new();
        for item in all {
            let mut pieces = passages(item).into_iter();
            items.extend(pieces.next());
            for rest in pieces {
                let (count, items) = (items.len() as u64, std::mem::take(&mut items));
                self.open.extend((count > 0).then_some(Block::List { start, items }));
                start = start.map(|start| start + count);
                self.close();
                self.open = rest;
            }
        }
        self.open.extend((!items.is_empty()).then_some(Block::List { start, items }));
    }
}
