//! What a template is given: the name of a passage, and its finished formulas and counts.

use std::sync::Arc;

use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::Page;
use super::maths::Formula;
use crate::algebra::{Field, Poly, Ring, Scalar};
use crate::notation::Int;

/// Builds a [`View`], as in `view!(page, "unit", last = self.last, gcd)`. Its words are under that
/// heading, in the template that has the name of the Rust file.
macro_rules! view {
    ($page:expr, $heading:expr $(, $field:ident $(= $value:expr)?)* $(,)?) => {{
        let page: &$crate::present::Page = $page;
        let fields = vec![$((
            stringify!($field),
            $crate::present::Shown::shown(&view!(@value $field $($value)?), page),
        )),*];
        page.view(file!(), $heading, fields)
    }};
    (@value $field:ident) => { $field };
    (@value $field:ident $value:expr) => { $value };
}
pub(crate) use view;

pub(crate) type Fields = Vec<(&'static str, Slot)>;

/// One passage of a solution, ready to be worded.
#[derive(Clone, Debug)]
pub(crate) struct View(pub(super) Arc<Passage>);

#[derive(Debug)]
pub(crate) struct Passage {
    /// The path of the Rust file that made it.
    pub(super) file: &'static str,
    pub(crate) heading: &'static str,
    pub(crate) fields: Fields,
    /// What a template may say about the ring that the passage is worked in.
    pub(crate) ring: Arc<Fields>,
}

impl Passage {
    /// The name that the Rust file and the template share.
    pub(crate) fn stem(&self) -> &'static str {
        self.file.rsplit(['/', '\\']).next().unwrap_or_default().trim_end_matches(".rs")
    }
}

impl View {
    pub(crate) fn passage(&self) -> &Passage {
        &self.0
    }
}

/// A field of a view, as it will be printed. Only `present` can make one.
#[derive(Clone, Debug)]
pub(crate) struct Slot(Content);

#[derive(Clone, Debug)]
pub(crate) enum Content {
    Absent,
    /// The cell of a column that its table does not have.
    NoColumn,
    Flag(bool),
    Count(u64),
    /// LaTeX, without dollar signs.
    Maths(String),
    /// The Markdown of a table or a figure.
    Markup(String),
    List(Vec<Slot>),
    /// Parts that are printed one after another.
    Joined(Vec<Slot>),
    View(View),
}

impl Slot {
    pub(crate) fn content(&self) -> &Content {
        &self.0
    }

    pub(super) fn maths(latex: String) -> Self {
        Self(Content::Maths(latex))
    }

    pub(super) fn markup(markdown: impl Into<String>) -> Self {
        Self(Content::Markup(markdown.into()))
    }

    pub(super) fn no_column() -> Self {
        Self(Content::NoColumn)
    }

    pub(super) fn joined(parts: Vec<Self>) -> Self {
        Self(Content::Joined(parts))
    }

    /// As it stands in a sentence or a cell: a formula in dollar signs, and a list with commas.
    pub(super) fn in_prose(self) -> Self {
        match self.0 {
            Content::Maths(latex) => Self::markup(format!("${latex}$")),
            Content::Count(count) => Self::markup(format!("${count}$")),
            Content::List(items) => Self::between(items.into_iter().map(Self::in_prose), ", "),
            _ => self,
        }
    }

    pub(super) fn between(items: impl Iterator<Item = Self>, separator: &str) -> Self {
        let parts = items.flat_map(|item| [Self::markup(separator), item]);
        Self::joined(parts.skip(1).collect())
    }
}

/// Passages, with a blank line between each and the next. With none, it is absent.
pub(crate) fn paragraphs(views: impl IntoIterator<Item = View>) -> Option<Slot> {
    in_turn(views, "\n\n")
}

/// Passages that run on in one paragraph. With none, it is absent.
pub(crate) fn sentences(views: impl IntoIterator<Item = View>) -> Option<Slot> {
    in_turn(views, "\n")
}

fn in_turn(views: impl IntoIterator<Item = View>, separator: &str) -> Option<Slot> {
    let mut views = views.into_iter().map(|view| Slot(Content::View(view))).peekable();
    views.peek().is_some().then(|| Slot::between(views, separator))
}

/// Whatever can be a field of a view. Text cannot, so words stay in the templates.
pub(crate) trait Shown {
    fn shown(&self, page: &Page) -> Slot;
}

impl Shown for Slot {
    fn shown(&self, _: &Page) -> Slot {
        self.clone()
    }
}

impl Shown for View {
    fn shown(&self, _: &Page) -> Slot {
        Slot(Content::View(self.clone()))
    }
}

impl Shown for bool {
    fn shown(&self, _: &Page) -> Slot {
        Slot(Content::Flag(*self))
    }
}

impl Shown for usize {
    fn shown(&self, page: &Page) -> Slot {
        (*self as u64).shown(page)
    }
}

impl Shown for u64 {
    fn shown(&self, _: &Page) -> Slot {
        Slot(Content::Count(*self))
    }
}

impl Shown for Formula {
    fn shown(&self, page: &Page) -> Slot {
        Slot::maths(self.print(&page.ink()))
    }
}

macro_rules! values {
    ($($value:ty)*) => {$(
        impl Shown for $value {
            fn shown(&self, page: &Page) -> Slot {
                Formula::from(self).shown(page)
            }
        }
    )*};
}
values!(Poly Scalar Ring Field Int IBig UBig RBig i32 i64 u32 u128);

impl<T: Shown + ?Sized> Shown for &T {
    fn shown(&self, page: &Page) -> Slot {
        (**self).shown(page)
    }
}

impl<T: Shown> Shown for Option<T> {
    fn shown(&self, page: &Page) -> Slot {
        self.as_ref().map_or(Slot(Content::Absent), |present| present.shown(page))
    }
}

impl<T: Shown> Shown for [T] {
    fn shown(&self, page: &Page) -> Slot {
        Slot(Content::List(self.iter().map(|item| item.shown(page)).collect()))
    }
}

impl<T: Shown> Shown for Vec<T> {
    fn shown(&self, page: &Page) -> Slot {
        self[..].shown(page)
    }
}
