//! The last resort for a bug that panics: a short message that says what was being worked on.

use std::any::Any;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind, set_hook};

use crate::report::{Diagnostic, Error};

const FIX: &str = "please report it with the input; `RUST_BACKTRACE=1` shows where it is";

/// A panic on its way up, once it is known where to point.
struct Located(Diagnostic);

/// Leaves a panic to be told by [`caught`] alone, unless a backtrace is asked for.
pub(crate) fn silence_panics() {
    if std::env::var_os("RUST_BACKTRACE").is_none_or(|value| value == "0") {
        set_hook(Box::new(|_| {}));
    }
}

/// Runs `work`. If it panics, the panic goes on with the message that `locate` makes of a cause and
/// a fix.
pub(crate) fn locating<T>(
    locate: impl FnOnce(String, &str) -> Diagnostic,
    work: impl FnOnce() -> T,
) -> T {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|panic| match panic.is::<Located>() {
        true => resume_unwind(panic),
        false => resume_unwind(Box::new(Located(locate(cause(&*panic), FIX)))),
    })
}

/// Runs `work`, and turns a panic into an error.
pub(crate) fn caught<T>(work: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|panic| match panic.downcast() {
        Ok(located) => {
            let Located(diagnostic) = *located;
            Err(diagnostic.into())
        }
        Err(panic) => Err(Diagnostic::new(cause(&*panic), FIX).into()),
    })
}

fn cause(panic: &(dyn Any + Send)) -> String {
    let formatted = panic.downcast_ref::<String>().map(String::as_str);
    let message = formatted.or(panic.downcast_ref::<&str>().copied());
    match message.and_then(|message| message.lines().next()) {
        Some(line) => format!("a bug in workings stopped it: {line:.200}"),
        None => "a bug in workings stopped it".into(),
    }
}

#[cfg(test)]
mod tests {
    use rayon::prelude::*;

    use super::*;
    use crate::report::{ErrorKind, Source};

    #[test]
    fn a_panic_on_any_thread_is_an_error_at_the_innermost_place() {
        let source = Source::new("sheet.toml", "first\nsecond\n");
        let at = |span| |cause, fix: &str| Diagnostic::new(cause, fix).at(&source, span);
        let exercise = |index: usize| locating(at(6..12), || assert!(index != 7, "index {index}"));
        let sheet = || (0..100).into_par_iter().map(exercise).count();
        let error = caught(|| Ok(locating(at(0..5), sheet))).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Input);
        let message = error.to_string();
        assert!(message.contains("index 7") && message.contains("sheet.toml:2"), "{message}");
    }

    #[test]
    fn a_panic_with_no_place_or_message_is_an_error_too() {
        let error = caught::<()>(|| resume_unwind(Box::new(0))).unwrap_err();
        assert!(error.to_string().contains("a bug in workings"));
    }
}
