//! The items of a long list that a page has room for.

use super::{Page, Shown, Slot};

/// In a view it is the length of the list if some of it is left out, and otherwise absent.
#[derive(Clone, Copy)]
pub(crate) struct Excerpt {
    len: usize,
    /// How many items are kept at each end, if the middle is left out.
    ends: Option<usize>,
}

impl Page<'_> {
    pub(crate) fn excerpt(&self, len: usize) -> Excerpt {
        self.excerpt_of(len, 24, 200)
    }

    /// Given the longest list that is shown whole, usually and in full detail.
    pub(crate) fn excerpt_of(&self, len: usize, usual: usize, full: usize) -> Excerpt {
        let most = if self.full() { full } else { usual }.max(4);
        Excerpt { len, ends: (len > most).then_some(most / 4) }
    }
}

impl Excerpt {
    /// The item for each index that is shown. A `None` stands for the middle.
    pub(crate) fn map<T>(self, mut item: impl FnMut(usize) -> T) -> Vec<Option<T>> {
        let (first, last) = self.ends.map_or((self.len, 0), |ends| (ends, ends));
        let indices = (0..first).map(Some).chain(self.ends.map(|_| None));
        let indices = indices.chain((self.len - last..self.len).map(Some));
        indices.map(|index| index.map(&mut item)).collect()
    }

    pub(crate) fn is_whole(self) -> bool {
        self.ends.is_none()
    }
}

impl Shown for Excerpt {
    fn shown(&self, page: &Page) -> Slot {
        self.ends.map(|_| self.len).shown(page)
    }
}
