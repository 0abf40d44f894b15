//! A count of arithmetic work, so that no input can hang the program.
//!
//! The count is of operations and not of time, so an exercise is accepted or refused alike on
//! every machine. A unit is roughly a nanosecond. Running out unwinds to the nearest [`metered`],
//! which spares every arithmetic operator a `Result`.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

/// The work ran past its allowance.
#[derive(Debug)]
pub(crate) struct Exhausted;

thread_local! {
    static LEFT: Cell<u64> = const { Cell::new(u64::MAX) };
    #[cfg(test)]
    static CAP: Cell<u64> = const { Cell::new(u64::MAX) };
}

/// Charges work that is about to be done.
#[inline]
pub(crate) fn spend(units: u64) {
    match LEFT.get().checked_sub(units) {
        Some(left) => LEFT.set(left),
        None => exhaust(),
    }
}

/// Gives up on work that cannot fit any allowance.
pub(crate) fn exhaust() -> ! {
    if cfg!(panic = "abort") {
        // This is the end of the program, and only a panic can say why.
        panic!("the work is past its limit");
    }
    resume_unwind(Box::new(Exhausted))
}

/// Runs work that can be done without, and may well not fit. It is skipped where running out would
/// end the program.
pub(crate) fn optional<T>(allowance: u64, work: impl FnOnce() -> T) -> Option<T> {
    cfg!(panic = "unwind").then(|| metered(allowance, work).ok())?
}

/// Runs `work` on an allowance of its own, which the caller's is not charged for.
pub(crate) fn metered<T>(allowance: u64, work: impl FnOnce() -> T) -> Result<T, Exhausted> {
    #[cfg(test)]
    let allowance = allowance.min(CAP.get());
    let outer = LEFT.replace(allowance);
    let outcome = catch_unwind(AssertUnwindSafe(work));
    LEFT.set(outer);
    outcome.map_err(|payload| match payload.downcast::<Exhausted>() {
        Ok(exhausted) => *exhausted,
        Err(panic) => resume_unwind(panic),
    })
}

/// Runs bounded work whose result is shared, so that it matters not which exercise came first.
pub(super) fn unmetered<T>(work: impl FnOnce() -> T) -> T {
    let outer = LEFT.replace(u64::MAX);
    let result = work();
    LEFT.set(outer);
    result
}

/// Runs `work` with no allowance on this thread above `cap`.
#[cfg(test)]
pub(crate) fn capped<T>(cap: u64, work: impl FnOnce() -> T) -> T {
    let outer = CAP.replace(cap);
    let outcome = catch_unwind(AssertUnwindSafe(work));
    CAP.set(outer);
    outcome.unwrap_or_else(|panic| resume_unwind(panic))
}
