//! Runs the user's TeX: without shell escape, in a fresh folder, and for a limited time.

mod process;

use std::io::{self, ErrorKind};
use std::path::Path;
use std::process::{Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};
use std::{env, fs};

use super::convert::Attachments;
use crate::report::{Diagnostic, suggestion};

struct Engine {
    program: &'static str,
    arguments: &'static str,
    /// How many times it may have to run before references settle.
    passes: usize,
}

/// In order of preference.
const ENGINES: [Engine; 3] = [
    Engine {
        program: "pdflatex",
        arguments: "-no-shell-escape -interaction=batchmode -halt-on-error",
        passes: 3,
    },
    Engine {
        program: "latexmk",
        arguments: "-norc -pdf -no-shell-escape -interaction=batchmode -halt-on-error",
        passes: 1,
    },
    Engine { program: "tectonic", arguments: "--untrusted --keep-logs", passes: 1 },
];

const LOG: &str = "sheet.log";
/// Takes what the engine prints.
const PRINTED: &str = "printed.txt";

const SECONDS: u64 = 120;

/// Leaves out the dates, the paths and the identifier, so that equal sources give equal bytes.
const REPRODUCIBLE: &str =
    r"\ifdefined\pdftrailerid\pdftrailerid{}\pdfinfoomitdate=1 \pdfsuppressptexinfo=-1 \fi";

const INSTALL: &str = "install TeX Live, MiKTeX or Tectonic (on Debian or Ubuntu: `apt install \
    texlive-latex-recommended texlive-latex-extra texlive-pictures lmodern`), or use `--format html`";

/// `sheet` is only for messages.
pub(super) fn compile(
    latex: &str,
    images: &Attachments,
    sheet: &Path,
) -> Result<Vec<u8>, Diagnostic> {
    let failed = |cause: String, fix: &str| {
        Diagnostic::new(format!("cannot make a PDF of {}: {cause}", sheet.display()), fix)
    };
    let unusable = |error: io::Error| {
        failed(error.to_string(), "check the temporary folder, and that TeX can be run")
    };
    let (engines, limit) = (engines()?, time_limit()?);
    let folder = tempfile::Builder::new().prefix("workings-").tempdir().map_err(unusable)?;
    let folder = folder.path();
    fs::write(folder.join("sheet.tex"), format!("{REPRODUCIBLE}{latex}")).map_err(unusable)?;
    images.copy_to(folder).map_err(unusable)?;
    for engine in &engines {
        let program = engine.program;
        return match engine.run(folder, limit) {
            Err(error) if error.kind() == ErrorKind::NotFound => continue,
            Err(error) => Err(unusable(error)),
            Ok(None) => Err(failed(
                format!("{program} is past the limit of {} s", limit.as_secs()),
                "split the sheet, or set WORKINGS_TEX_SECONDS to a longer time",
            )),
            Ok(Some(status)) => match fs::read(folder.join("sheet.pdf")) {
                Ok(pdf) if status.success() => Ok(pdf),
                _ => {
                    let (complaint, fix) = complaint(folder, status);
                    Err(failed(format!("{program} stopped: {complaint}"), fix))
                }
            },
        };
    }
    let names: Vec<_> = engines.iter().map(|engine| engine.program).collect();
    let cause = format!("a PDF needs TeX, and the PATH has none of: {}", names.join(", "));
    Err(Diagnostic::new(cause, INSTALL))
}

/// The engines to try: all of them, or the one that `WORKINGS_TEX` names.
fn engines() -> Result<Vec<&'static Engine>, Diagnostic> {
    let chosen = env::var("WORKINGS_TEX").unwrap_or_default();
    let wanted = |engine: &&Engine| chosen.is_empty() || chosen == engine.program;
    let engines: Vec<_> = ENGINES.iter().filter(wanted).collect();
    if engines.is_empty() {
        let fix = suggestion(&chosen, &ENGINES.map(|engine| engine.program));
        return Err(Diagnostic::new(format!("WORKINGS_TEX is `{chosen}`, which is unknown"), fix));
    }
    Ok(engines)
}

fn time_limit() -> Result<Duration, Diagnostic> {
    let seconds = env::var("WORKINGS_TEX_SECONDS").map_or(Ok(SECONDS), |typed| typed.parse());
    seconds.map(Duration::from_secs).map_err(|_| {
        Diagnostic::new("WORKINGS_TEX_SECONDS is not a whole number", "set it as in `600`")
    })
}

impl Engine {
    /// How the last pass ended, or `None` if the time ran out.
    fn run(&self, folder: &Path, limit: Duration) -> io::Result<Option<ExitStatus>> {
        let mut command = Command::new(self.program);
        command.args(self.arguments.split(' ')).arg("sheet.tex").current_dir(folder);
        let printed = fs::File::create(folder.join(PRINTED))?;
        command.stdin(Stdio::null()).stdout(printed.try_clone()?).stderr(printed);
        command.envs([("SOURCE_DATE_EPOCH", "0"), ("openout_any", "p"), ("max_print_line", "999")]);
        let start = Instant::now();
        let mut status = process::run(&mut command, limit.saturating_sub(start.elapsed()))?;
        for _ in 1..self.passes {
            if !status.is_some_and(|status| status.success()) || !asks_for_rerun(&read(folder, LOG))
            {
                break;
            }
            status = process::run(&mut command, limit.saturating_sub(start.elapsed()))?;
        }
        Ok(status)
    }
}

fn read(folder: &Path, name: &str) -> String {
    String::from_utf8_lossy(&fs::read(folder.join(name)).unwrap_or_default()).into_owned()
}

/// Any new label makes LaTeX ask for a rerun, but only a reference to one needs it.
fn asks_for_rerun(log: &str) -> bool {
    ["There were undefined references", "Table widths have changed"]
        .iter()
        .any(|request| log.contains(request))
}

/// The first error in the log, with the line that TeX had reached, and a fix.
fn complaint(folder: &Path, status: ExitStatus) -> (String, &'static str) {
    let log = read(folder, LOG);
    let mut lines = log.lines().skip_while(|line| !line.starts_with('!'));
    let Some(error) = lines.next().map(|line| line[1..].trim().to_owned()) else {
        let error = printed_error(&read(folder, PRINTED)).unwrap_or_else(|| status.to_string());
        return (error, "write `--format tex` and compile it, or name another TeX in WORKINGS_TEX");
    };
    if error.contains("not found") || error.contains("not loadable") {
        return (
            error,
            "install the package that holds this file; on Debian or Ubuntu, `apt install \
            texlive-latex-recommended texlive-latex-extra texlive-pictures lmodern` has them all",
        );
    }
    let place = lines.find(|line| line.starts_with("l.")).map(|line| format!(" ({})", line.trim()));
    (error + &place.unwrap_or_default(), "write `--format tex` and compile it to see the whole log")
}

/// Tectonic prints its errors and may leave no log, and so may any engine that cannot start.
fn printed_error(printed: &str) -> Option<String> {
    const MOST_LINES: usize = 4;
    let lines: Vec<_> = printed.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
    let first_error = lines.iter().position(|line| line.starts_with("error:"));
    let start = first_error.unwrap_or(lines.len().saturating_sub(MOST_LINES));
    let shown = lines[start..].iter().take(MOST_LINES);
    let shown: Vec<_> = shown.map(|line| line.trim_start_matches("error: ")).collect();
    (!shown.is_empty()).then(|| shown.join("; "))
}
