//! The typed givens of each kind of exercise, and the one table of kinds.

mod answer;
pub(crate) mod codes;
mod entry;
pub(crate) mod factoring;
pub(crate) mod fields;
mod hints;
mod keys;
mod keys_maths;
mod kind;
pub(crate) mod linear;
pub(crate) mod numbers;
pub(crate) mod rings;
mod supported;
mod theorem;

use std::ops::Range;
pub(crate) use theorem::Theorem;

use serde::Serialize;

pub(crate) use answer::{AnswerField, Kept, Stated, answer};
pub(crate) use entry::{Entry, Input, Setting};
pub(crate) use hints::{Expected, Hints, MarkedByComparison, NeverVaried};
pub(crate) use keys::{Keys, Read};
pub(crate) use kind::{Choice, Key, Kind, Shape, choices};

use crate::algebra::Ring;
use crate::notation::Notation;

/// Hands every computed kind to a macro. A kind has one name in `problem` and in `trace`.
macro_rules! with_kinds {
    ($then:ident) => {
        $then! {
            rings {
                Evaluate Divide Gcd Bezout Inverse Congruence Crt Interpolate Units Elements
            }
            factoring {
                Roots Factor Irreducible Irreducibles
            }
            fields {
                IsField ConstructField Order PrimitiveElements PowerTable Conjugates
                MinimalPolynomial CyclotomicCosets Isomorphisms PolynomialOrder CountIrreducibles
                Subfields TraceAndNorm ShiftRegister ShortestRegister
            }
            codes {
                DescribeCode Encode Decode RsSupercodes
            }
            linear {
                DescribeLinear EncodeLinear DecodeLinear CheckWord CosetLeaders HammingDistance
                CodeBounds CyclicCodes
            }
            numbers {
                FactorInteger PrimeInteger Totient UnitOrder PrimitiveRoots DiscreteLog Diophantine
                Rsa FactorGaussian IrreducibleQuadratic AlgebraicNumber
            }
        }
    };
}
pub(crate) use with_kinds;

/// The givens of one kind. They serialise as the keys of a sheet, which `read` takes back.
pub(crate) trait Given: Serialize + Sized {
    /// Declared with [`answer!`].
    type Answer: Serialize;

    const KIND: Kind;

    /// For a second form of a kind, whether these keys call for it and not for the first.
    fn is_called_for(_: &Keys) -> bool {
        true
    }

    fn read(keys: &Keys) -> Read<Self>;

    /// The ring that the values of the givens and of the trace are written in.
    fn ring(&self) -> Ring;

    /// How field elements read best in this exercise, unless the sheet says otherwise.
    fn notation(&self) -> Notation {
        Notation::Polynomial
    }

    fn hints(&self) -> Hints {
        Hints::default()
    }
}

macro_rules! problems {
    ($($group:ident { $($kind:ident)* })*) => {
        #[derive(Clone, Debug, Serialize)]
        #[serde(untagged)]
        pub(crate) enum Problem {
            $($($kind(Box<$group::$kind>),)*)*
        }

        /// Every form of every computed kind, with its reader. That passes over another form's keys.
        const COMPUTED: &[(&Kind, fn(&Keys) -> Option<Read<Problem>>)] = &[
            $($((&$group::$kind::KIND, |keys| {
                let read = || $group::$kind::read(keys).map(Problem::from);
                $group::$kind::is_called_for(keys).then(read)
            }),)*)*
        ];

        impl Problem {
            pub(crate) fn kind(&self) -> &'static Kind {
                match self { $($(Self::$kind(_) => &$group::$kind::KIND,)*)* }
            }

            pub(crate) fn ring(&self) -> Ring {
                match self { $($(Self::$kind(given) => given.ring(),)*)* }
            }

            pub(crate) fn notation(&self) -> Notation {
                match self { $($(Self::$kind(given) => given.notation(),)*)* }
            }

            pub(crate) fn hints(&self) -> Hints {
                match self { $($(Self::$kind(given) => given.hints(),)*)* }
            }
        }

        $($(impl From<$group::$kind> for Problem {
            fn from(given: $group::$kind) -> Self {
                Self::$kind(Box::new(given))
            }
        })*)*
    };
}
with_kinds!(problems);

/// Why an exercise cannot be taken as it stands.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Refusal {
    pub(crate) place: Place,
    pub(crate) cause: String,
    pub(crate) fix: String,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Place {
    Exercise,
    Key(&'static str),
    /// Bytes of the sheet.
    Span(Range<usize>),
}

impl Refusal {
    pub(crate) fn new(place: Place, cause: impl Into<String>, fix: impl Into<String>) -> Self {
        Self { place, cause: cause.into(), fix: fix.into() }
    }

    /// A refusal that points at a key's value, or at the exercise if it lacks the key.
    pub(crate) fn at(key: &'static str, cause: impl Into<String>, fix: impl Into<String>) -> Self {
        Self::new(Place::Key(key), cause, fix)
    }

    /// The chosen method cannot settle the exercise, for the reason given, and the others can.
    pub(crate) fn method<M: Choice>(
        chosen: M,
        reason: &str,
        able: impl IntoIterator<Item = M>,
    ) -> Self {
        let able: Vec<_> = able.into_iter().map(|method| format!("`{}`", method.name())).collect();
        let fix = match able[..] {
            [] => "leave `method` out".to_owned(),
            _ => format!("use {}, or leave `method` out", able.join(" or ")),
        };
        Self::at(
            "method",
            format!("the method `{}` cannot settle this: {reason}", chosen.name()),
            fix,
        )
    }

    pub(crate) fn too_much_work() -> Self {
        let cause = "this exercise is past the limit on the work of one solution";
        Self::new(Place::Exercise, cause, "use a smaller degree or smaller numbers")
    }
}
