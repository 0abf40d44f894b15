//! Error-correcting codes.
//!
//! A decoder's checker returns what the steps have established. A failure is accepted only if the
//! steps are those which, by the decoder's theorem, reach any codeword within capacity.

mod algebraic;
mod arithmetic;
mod berlekamp_welch;
mod by_table;
mod decode;
mod describe_code;
mod distance;
mod encode;
mod error_values;
mod gao;
mod locators;
mod matrices;
mod remainder;
mod rs_supercodes;
mod setup;
mod shifting;

pub(crate) use locators::check_iterations;

use super::{Checked, Fault, ensure};

/// A part of a step that must be there.
pub(super) fn present<'a, T>(part: &'a Option<T>, name: &str) -> Checked<&'a T> {
    part.as_ref().ok_or_else(|| Fault::new(format!("`{name}` is missing")))
}

/// A part of a step that the steps before it give no occasion for.
pub(super) fn absent<T>(part: &Option<T>, name: &str) -> Checked {
    ensure(part.is_none(), &format!("`{name}` does not belong here"))
}

/// A part of a step that is there just if `cause` is, together with that.
pub(crate) fn paired<'a, T, C>(
    part: &'a Option<T>,
    cause: Option<C>,
    name: &str,
) -> Checked<Option<(&'a T, C)>> {
    match cause {
        Some(cause) => Ok(Some((present(part, name)?, cause))),
        None => absent(part, name).map(|()| None),
    }
}
