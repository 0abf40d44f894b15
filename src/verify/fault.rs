//! Why a proof is rejected.

use std::fmt;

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
