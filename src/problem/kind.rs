//! The description of a kind, from which sheets, flags, help and the reference are made.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::{AnswerField, COMPUTED, Keys, Problem, Stated};
use crate::notation::plain_name;

#[derive(Debug)]
pub(crate) struct Kind {
    pub(crate) name: &'static str,
    /// What the exercise asks, as an instruction.
    pub(crate) about: &'static str,
    /// Every key but `method`.
    pub(crate) keys: &'static [Key],
    /// Each method's name and what it does.
    pub(crate) methods: &'static [(&'static str, &'static str)],
    pub(crate) answer: &'static [AnswerField],
    /// Keys with their values as they are typed after a flag.
    pub(crate) example: &'static [(&'static str, &'static str)],
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Key {
    pub(crate) name: &'static str,
    pub(crate) shape: Shape,
    pub(crate) required: bool,
    pub(crate) about: &'static str,
}

/// What sort of value a key takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    /// A ring, a field, an element or a polynomial.
    Maths,
    Number,
    Flag,
    /// An array, or one string of items or symbols.
    List,
    Table,
    Choice(&'static [(&'static str, &'static str)]),
    Text,
}

impl Key {
    pub(crate) const fn required(name: &'static str, shape: Shape, about: &'static str) -> Self {
        Self { name, shape, required: true, about }
    }

    pub(crate) const fn optional(name: &'static str, shape: Shape, about: &'static str) -> Self {
        Self { name, shape, required: false, about }
    }
}

impl Kind {
    /// The one kind that is not computed.
    pub(crate) const WRITTEN: Self = Self {
        name: "written",
        about: "Set a question with your own solution, which is marked as not machine-checked",
        keys: &[
            Key::required("statement", Shape::Text, "The question, in Markdown"),
            Key::required("solution", Shape::Text, "Its solution, in Markdown"),
        ],
        methods: &[],
        answer: &[],
        example: &[
            ("statement", "Show that $0a = 0$."),
            ("solution", "Cancel $0a$ from $0a + 0a = 0a$."),
        ],
    };

    pub(crate) fn all() -> impl Iterator<Item = &'static Self> {
        let forms = COMPUTED.iter().map(|(kind, _)| *kind).enumerate();
        let is_first = |(index, kind): &(usize, &Self)| {
            COMPUTED[..*index].iter().all(|(earlier, _)| earlier.name != kind.name)
        };
        forms.filter(is_first).map(|(_, kind)| kind).chain([&Self::WRITTEN])
    }

    pub(crate) fn named(typed: &str) -> Option<&'static Self> {
        Self::all().find(|kind| same_name(typed, kind.name))
    }

    /// The keys, with `method` where there is a choice of one.
    pub(crate) fn all_keys(&self) -> impl Iterator<Item = Key> {
        let method = Key::optional("method", Shape::Choice(self.methods), "How to solve it");
        self.keys.iter().copied().chain((!self.methods.is_empty()).then_some(method))
    }

    pub(crate) fn takes(&self, key: &str) -> bool {
        self.all_keys().any(|known| known.name == key)
    }

    /// Whether the answer has this field, and students state it in this way.
    pub(crate) fn states(&self, name: &str, stated: Stated) -> bool {
        self.answer.iter().any(|field| field.name == name && field.stated == stated)
    }

    /// The fields of the answers of all its forms.
    pub(crate) fn all_fields(&self) -> Vec<&'static AnswerField> {
        let mut fields: Vec<&AnswerField> = Vec::new();
        let forms = COMPUTED.iter().filter(|(kind, _)| kind.name == self.name);
        for field in forms.flat_map(|(kind, _)| kind.answer) {
            if fields.iter().all(|known| known.name != field.name) {
                fields.push(field);
            }
        }
        fields
    }

    /// Reads the last of a computed kind's forms that the keys call for.
    pub(super) fn read(&self, keys: &Keys) -> Option<Problem> {
        let mut forms = COMPUTED.iter().rev().filter(|(kind, _)| kind.name == self.name);
        forms.find_map(|(_, read)| read(keys))?.ok()
    }
}

/// Names match in either case, without accents, and with `_`, a dash or a space for `-`.
pub(super) fn same_name(typed: &str, name: &str) -> bool {
    let plain =
        |byte: u8| if matches!(byte, b'_' | b' ') { b'-' } else { byte.to_ascii_lowercase() };
    let matches = |typed: &str| typed.trim().bytes().map(plain).eq(name.bytes());
    let folded = || plain_name(typed).nfd().filter(|&c| !is_combining_mark(c)).collect::<String>();
    matches(typed) || !typed.is_ascii() && matches(&folded())
}

/// One of a few named alternatives, such as a kind's methods.
pub(crate) trait Choice: Copy + PartialEq + 'static {
    const ALL: &'static [Self];
    /// The name and description of each, in the order of `ALL`.
    const NAMED: &'static [(&'static str, &'static str)];

    fn name(self) -> &'static str {
        Self::NAMED[Self::ALL.iter().position(|other| *other == self).expect("`ALL` is complete")].0
    }
}

/// Declares an enum that is a [`Choice`].
macro_rules! choices {
    ($(#[$meta:meta])* $type:ident { $($variant:ident = $name:literal: $about:literal,)* }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
        pub(crate) enum $type {
            $(#[serde(rename = $name)] $variant,)*
        }

        impl $crate::problem::Choice for $type {
            const ALL: &'static [Self] = &[$(Self::$variant),*];
            const NAMED: &'static [(&'static str, &'static str)] = &[$(($name, $about)),*];
        }
    };
}
pub(crate) use choices;
