//! Standard output and standard error.

use std::io::{self, IsTerminal, Write};

use crate::report::{Diagnostic, Error};
use crate::sheet::Sheet;

/// Writes to standard output. A reader that has stopped reading is no error.
pub(super) fn print(output: impl AsRef<[u8]>) -> Result<(), Error> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(output.as_ref()).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(Diagnostic::new(
            format!("cannot write to standard output: {error}"),
            "check where it is sent",
        )
        .into()),
        _ => Ok(()),
    }
}

/// Writes a line to standard error. If that fails there is nowhere left to say so.
pub(super) fn tell(message: &str) {
    writeln!(io::stderr().lock(), "{message}").ok();
}

pub(super) fn warn_about(sheet: &Sheet) {
    warn(&sheet.0.warnings);
}

pub(super) fn warn(warnings: &[Diagnostic]) {
    if !warnings.is_empty() {
        tell(&Error::from(warnings.to_vec()).render(messages_coloured()));
    }
}

/// How wide printed text may be: `COLUMNS`, or else the width of the terminal.
pub(super) fn columns() -> Option<usize> {
    let set = std::env::var("COLUMNS").ok().and_then(|columns| columns.parse().ok());
    let measured = || console::Term::stdout().size_checked().map(|(_, columns)| columns.into());
    set.filter(|columns| *columns > 0).or_else(measured)
}

pub(super) fn messages_coloured() -> bool {
    let set =
        |name: &str| std::env::var_os(name).is_some_and(|value| !value.is_empty() && value != "0");
    !set("NO_COLOR") && (set("CLICOLOR_FORCE") || io::stderr().is_terminal())
}
