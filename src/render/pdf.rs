//! Runs the user's TeX: without shell escape, in a fresh folder, and for a limited time.

use std::io::{self, ErrorKind};
use std::path::Path;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};
use std::{env, fs, thread};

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

const SECONDS: u64 = 120;

/// Leaves out the dates, the paths and the identifier, so that equal sources give equal bytes.
const REPRODUCIBLE: &str =
    r"\ifdefined\pdftrailerid\pdftrailerid{}\pdfinfoomitdate=1 \pdfsuppressptexinfo=-1 \fi";

const INSTALL: &str = "install TeX Live, MiKTeX or Tectonic (on Debian or Ubuntu: `apt install \
    texlive-latex-recommended texlive-latex-extra texlive-pictures lmodern`), or use `--format html`";

/// `sheet` is only for messages.
pub(super) fn compile(latex: &str, sheet: &Path) -> Result<Vec<u8>, Diagnostic> {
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
                    let (complaint, fix) = complaint(&log(folder), status);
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
        command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
        command.envs([("SOURCE_DATE_EPOCH", "0"), ("openout_any", "p"), ("max_print_line", "999")]);
        let start = Instant::now();
        let mut status = wait(command.spawn()?, start, limit)?;
        for _ in 1..self.passes {
            if !status.is_some_and(|status| status.success()) || !asks_for_rerun(&log(folder)) {
                break;
            }
            status = wait(command.spawn()?, start, limit)?;
        }
        Ok(status)
    }
}

fn wait(mut child: Child, start: Instant, limit: Duration) -> io::Result<Option<ExitStatus>> {
    while start.elapsed() < limit {
        if let Some(status) = child.try_wait()? {
            return Ok(Some(status));
        }
        thread::sleep(Duration::from_millis(5));
    }
    child.kill()?;
    child.wait().map(|_| None)
}

fn log(folder: &Path) -> String {
    String::from_utf8_lossy(&fs::read(folder.join("sheet.log")).unwrap_or_default()).into_owned()
}

/// Any new label makes LaTeX ask for a rerun, but only a reference to one needs it.
fn asks_for_rerun(log: &str) -> bool {
    ["There were undefined references", "Table widths have changed"]
        .iter()
        .any(|request| log.contains(request))
}

/// The first error in a log, with the line that TeX had reached, and a fix.
fn complaint(log: &str, status: ExitStatus) -> (String, &'static str) {
    let mut lines = log.lines().skip_while(|line| !line.starts_with('!'));
    let error = lines.next().map_or(status.to_string(), |line| line[1..].trim().to_owned());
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
