//! Standard output and standard error.

use std::ffi::OsString;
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
    is_coloured(|name| std::env::var_os(name).unwrap_or_default(), io::stderr().is_terminal())
}

/// The usual conventions, strongest first. An empty variable counts as one that is not set.
fn is_coloured(variable: impl Fn(&str) -> OsString, is_terminal: bool) -> bool {
    let force = variable("CLICOLOR_FORCE");
    let is_forced = !force.is_empty() && force != "0";
    let is_wanted = is_terminal && variable("CLICOLOR") != "0" && variable("TERM") != "dumb";
    variable("NO_COLOR").is_empty() && (is_forced || is_wanted)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn colour_follows_the_environment() {
        let with = |settings: &str, is_terminal| {
            let value = |name: &str| {
                let mut settings = settings.split(' ').filter_map(|pair| pair.split_once('='));
                settings.find(|pair| pair.0 == name).unwrap_or_default().1.into()
            };
            is_coloured(value, is_terminal)
        };
        for settings in ["NO_COLOR=0", "CLICOLOR=0", "TERM=dumb", "NO_COLOR=1 CLICOLOR_FORCE=1"] {
            assert!(!with(settings, true), "{settings}");
        }
        assert!(with("NO_COLOR= TERM=xterm", true) && with("CLICOLOR_FORCE=1 TERM=dumb", false));
        assert!(!with("", false) && !with("CLICOLOR_FORCE=0", false));
    }
}
