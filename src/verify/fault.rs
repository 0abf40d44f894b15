//! Why a proof is rejected.

use std::fmt;

use dashu_int::{IBig, UBig};
use serde::Serialize;
use serde_json::Value;

use super::saved::to_value;

/// A message shows no more characters of a value than this.
const LONGEST_VALUE: usize = 120;

#[derive(Clone, Debug)]
pub(crate) enum Fault {
    /// The steps that lead to the fault, innermost first, and what is wrong there.
    Unproved { path: Vec<String>, cause: String },
    /// Checking would take more than its allowance of work.
    PastLimit,
}

pub(crate) type Checked<T = ()> = Result<T, Fault>;

impl Fault {
    pub(crate) fn new(cause: impl Into<String>) -> Self {
        Self::Unproved { path: Vec::new(), cause: cause.into() }
    }

    /// Two values that should be equal are not. They are spelt in the ring being checked.
    #[cold]
    pub(crate) fn unequal(cause: &str, sides: [Value; 2]) -> Self {
        let [left, right] = sides.map(spelt);
        Self::new(format!("{cause} (`{left}` is not `{right}`)"))
    }
}

fn spelt(value: Value) -> String {
    let text = value.to_string().replace('"', "").replace(',', ", ").replace(':', ": ");
    let cut = text.chars().nth(LONGEST_VALUE).map(|_| '…');
    text.chars().take(LONGEST_VALUE).chain(cut).collect()
}

impl fmt::Display for Fault {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Unproved { path, cause } => {
                path.iter().rev().try_for_each(|step| write!(formatter, "{step}: "))?;
                formatter.write_str(cause)
            }
            Self::PastLimit => {
                formatter.write_str("checking it is past the limit on the work of one solution")
            }
        }
    }
}

/// Rejects the proof, saying what is wrong, unless the condition holds.
pub(crate) fn ensure(holds: bool, otherwise: &str) -> Checked {
    if holds { Ok(()) } else { Err(Fault::new(otherwise)) }
}

/// One side of an equation. Big integers cannot be serialised, so they have a `spell` of their
/// own, which Rust prefers to that of [`Spell`].
pub(super) struct Side<'a, T: ?Sized>(pub(super) &'a T);

pub(super) trait Spell {
    fn spell(self) -> Value;
}

impl<T: Serialize + ?Sized> Spell for Side<'_, T> {
    fn spell(self) -> Value {
        // A number past 64 bits has no JSON value, but it does have a JSON text.
        serde_json::to_value(self.0)
            .unwrap_or_else(|_| serde_json::to_string(self.0).unwrap_or_default().into())
    }
}

impl Side<'_, IBig> {
    pub(super) fn spell(self) -> Value {
        self.0.to_string().into()
    }
}

impl Side<'_, UBig> {
    pub(super) fn spell(self) -> Value {
        self.0.to_string().into()
    }
}

/// Like [`ensure`], but if a condition `a == b` fails, the fault gives both values.
///
/// Each condition is tried only if those before it hold: `ensure_all!("cause", a == b, c < d)`.
macro_rules! ensure_all {
    ($cause:literal, $($conditions:tt)+) => {
        $crate::verify::ensure_all!(@read $cause [] $($conditions)+)
    };
    // A condition is read token by token into the brackets, up to an `==` or its end.
    (@read $cause:literal [$($left:tt)+] == $right:expr $(, $($rest:tt)*)?) => {
        match (&($($left)+), &($right)) {
            (left, right) if *left == *right => {
                $crate::verify::ensure_all!(@read $cause [] $($($rest)*)?)
            }
            (left, right) => {
                #[allow(unused_imports)]
                use $crate::verify::fault::{Side, Spell};
                Err($crate::verify::Fault::unequal($cause, [Side(left).spell(), Side(right).spell()]))
            }
        }
    };
    (@read $cause:literal [$($holds:tt)+] $(, $($rest:tt)*)?) => {
        match $crate::verify::ensure($($holds)+, $cause) {
            Ok(()) => $crate::verify::ensure_all!(@read $cause [] $($($rest)*)?),
            failed => failed,
        }
    };
    (@read $cause:literal []) => {
        $crate::verify::Checked::<()>::Ok(())
    };
    (@read $cause:literal [$($read:tt)*] || $($rest:tt)*) => {
        compile_error!("put brackets round a condition that has `||`")
    };
    (@read $cause:literal [$($read:tt)*] && $($rest:tt)*) => {
        compile_error!("put a comma for `&&`")
    };
    (@read $cause:literal [$($read:tt)*] $next:tt $($rest:tt)*) => {
        $crate::verify::ensure_all!(@read $cause [$($read)* $next] $($rest)*)
    };
}
pub(crate) use ensure_all;

/// Passes if two lists agree. Otherwise the fault gives the first items that differ.
pub(crate) fn ensure_items<T: PartialEq + Serialize>(
    found: impl IntoIterator<Item = T>,
    expected: impl IntoIterator<Item = T>,
    otherwise: &str,
) -> Checked {
    let (mut found, mut expected) = (found.into_iter(), expected.into_iter());
    loop {
        match (found.next(), expected.next()) {
            (None, None) => return Ok(()),
            (found, expected) if found == expected => {}
            (found, expected) => {
                return Err(Fault::unequal(otherwise, [to_value(&found), to_value(&expected)]));
            }
        }
    }
}

/// Names the step that a fault is in.
pub(crate) trait Within: Sized {
    fn within(self, step: impl fmt::Display) -> Self;

    /// For the member of a list at `index`, which people count from 1.
    fn within_nth(self, step: &str, index: usize) -> Self {
        self.within(format_args!("{step} {}", index + 1))
    }
}

impl<T> Within for Checked<T> {
    fn within(mut self, step: impl fmt::Display) -> Self {
        if let Err(Fault::Unproved { path, .. }) = &mut self {
            path.push(step.to_string());
        }
        self
    }
}
