//! Cuts a handout at its `exercise` blocks.

use super::tree::Block;
use crate::sheet::EXERCISE_BLOCK;

/// The first level has usually gone to the title, and then the second is LaTeX's `\section`.
pub(super) fn promote_headings(blocks: &mut [Block]) {
    if !blocks.iter().any(|block| matches!(block, Block::Heading { level: 1, .. })) {
        for block in blocks {
            if let Block::Heading { level, .. } = block {
                *level -= 1;
            }
        }
    }
}

/// What stands before, between and after the blocks. Whatever holds one stops there, and goes
/// on after it.
pub(super) fn passages(blocks: Vec<Block>) -> Vec<Vec<Block>> {
    let mut cut = Passages::default();
    for block in blocks {
        match block {
            Block::Code { language, .. } if language == EXERCISE_BLOCK => cut.close(),
            Block::Quote(body) => {
                cut.frame(body, |body| (!body.is_empty()).then_some(Block::Quote(body)))
            }
            Block::Titled { kind, mut title, body } => cut.frame(body, |body| {
                let (kind, title) = (kind.clone(), std::mem::take(&mut title));
                (!body.is_empty() || !title.is_empty()).then_some(Block::Titled {
                    kind,
                    title,
                    body,
                })
            }),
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

    fn frame(&mut self, body: Vec<Block>, mut framed: impl FnMut(Vec<Block>) -> Option<Block>) {
        for (index, body) in passages(body).into_iter().enumerate() {
            if index > 0 {
                self.close();
            }
            self.open.extend(framed(body));
        }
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
