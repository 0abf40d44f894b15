//! The fields of a kind's answer, with what marking and variants need to know about each.

#[derive(Clone, Copy, Debug)]
pub(crate) struct AnswerField {
    pub(crate) name: &'static str,
    /// What it holds. `None` if a student may state it, but it is no part of the saved answer.
    pub(crate) about: Option<&'static str>,
    /// Other names that students give it, with spaces between them.
    pub(crate) aliases: &'static str,
    /// Words that say that it is empty or zero, such as `no remainder`.
    pub(crate) denial: Option<&'static str>,
    pub(crate) stated: Stated,
    pub(crate) kept: Kept,
}

/// How a student states a field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stated {
    Value,
    /// A yes or a no that answers the whole question.
    Verdict,
    /// A yes or a no that its name alone affirms, as in `k = 4, cyclic`.
    Property,
}

/// What a variant keeps of a field. It always keeps a yes or a no, and the length of a list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kept {
    /// Whether each value needs i or a square root.
    Irrationals,
    /// That, and also each degree and multiplicity.
    Degrees,
    DegreeAndWhetherOne,
    WhetherZero,
    WhetherOne,
}

impl AnswerField {
    pub(crate) const fn new(name: &'static str, about: Option<&'static str>) -> Self {
        let (stated, kept) = (Stated::Value, Kept::Irrationals);
        Self { name, about, aliases: "", denial: None, stated, kept }
    }

    pub(crate) const fn also_called(self, aliases: &'static str) -> Self {
        Self { aliases, ..self }
    }

    pub(crate) const fn denied_by(self, words: &'static str) -> Self {
        Self { denial: Some(words), ..self }
    }

    pub(crate) const fn stated(self, stated: Stated) -> Self {
        Self { stated, ..self }
    }

    pub(crate) const fn kept(self, kept: Kept) -> Self {
        Self { kept, ..self }
    }
}

/// Declares a kind's answer: a struct, its `FIELDS`, and a constant with each field's name.
///
/// A field is `name: Type = "what it holds"`, then any methods of [`AnswerField`] after commas.
/// Under `derived` come the names of what a student may state too, though it is not saved.
macro_rules! answer {
    (
        $type:ident {$(
            $(#[$meta:meta])*
            $field:ident $(as $name:literal)?: $value:ty = $about:literal
            $(, $hint:ident($argument:expr))*;
        )*}
        $(derived { $($derived:ident)* })?
    ) => {
        #[derive(Clone, Debug, serde::Serialize)]
        pub(crate) struct $type {
            $($(#[$meta])* $(#[serde(rename = $name)])? pub(crate) $field: $value,)*
        }

        #[allow(non_upper_case_globals)]
        impl $type {
            $(pub(crate) const $field: &str = [$($name,)? stringify!($field)][0];)*
            $($(pub(crate) const $derived: &str = stringify!($derived);)*)?

            pub(crate) const FIELDS: &[$crate::problem::AnswerField] = &[
                $($crate::problem::AnswerField::new(Self::$field, Some($about))$(.$hint($argument))*,)*
                $($($crate::problem::AnswerField::new(Self::$derived, None),)*)?
            ];
        }
    };
}
pub(crate) use answer;
