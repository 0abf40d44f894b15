//! The command line.

mod build;
mod check;
mod completions;
mod inputs;
mod kinds;
mod mark;
mod options;
mod output;
mod progress;
mod scaffold;
mod schema;
mod serve;
mod solve;
mod terminal;
mod variants;
mod verify;
mod watch;

use std::ffi::OsString;
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::backstop;
use crate::report::{Error, ErrorKind};

/// Worked, machine-checked solutions for exercises on polynomial rings, finite fields and codes.
#[derive(Parser)]
#[command(name = "workings", version)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Solve, verify and render sheets and handouts
    Build(build::Build),
    /// Solve one exercise
    Solve(solve::Solve),
    /// Serve a page to this computer's browser, to solve, write sheets and practise in
    Serve(serve::Serve),
    /// Compare the output of sheets with their golden files
    Check(check::Check),
    /// Check a saved trace from the file alone
    Verify(verify::Verify),
    /// Make a different, equally hard sheet for each student
    Variants(variants::Variants),
    /// Mark students' answers and working, and write feedback
    Mark(mark::Mark),
    /// List the kinds of exercise and their methods
    Kinds(kinds::Kinds),
    /// Start a course folder, with a sheet and a handout to edit
    Init(scaffold::Init),
    /// Write out the built-in templates, to edit and use with `--templates`
    Templates(scaffold::Templates),
    /// Print the script that completes this command in a shell
    Completions(completions::Completions),
    /// Print a JSON Schema of sheets, for an editor to check and complete them with
    Schema,
}

/// Runs the `workings` command with these arguments, of which the first is the program's name.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    let command = match Cli::try_parse_from(arguments) {
        Ok(cli) => cli.command,
        Err(usage) => {
            usage.print().ok();
            return ExitCode::from(if usage.use_stderr() { 2 } else { 0 });
        }
    };
    // This thread works too, which saves starting another and waking this one after each stage.
    // A program that has set up its own pool keeps it.
    let mut pool = rayon::ThreadPoolBuilder::new().use_current_thread();
    if matches!(command, Command::Solve(_)) {
        pool = pool.num_threads(1);
    }
    // The server's first thread only waits, so its pool is left as it comes.
    if !matches!(command, Command::Serve(_)) {
        pool.build_global().ok();
    }
    backstop::silence_panics();
    let Err(error) = backstop::caught(|| execute(command)) else {
        return ExitCode::SUCCESS;
    };
    terminal::tell(&error.render(terminal::messages_coloured()));
    ExitCode::from(match error.kind() {
        ErrorKind::Fault => 1,
        ErrorKind::Input => 2,
    })
}

fn execute(command: Command) -> Result<(), Error> {
    match command {
        Command::Build(build) => build.run(),
        Command::Solve(solve) => solve.run(),
        Command::Serve(serve) => serve.run(),
        Command::Check(check) => check.run(),
        Command::Verify(verify) => verify.run(),
        Command::Variants(variants) => variants.run(),
        Command::Mark(mark) => mark.run(),
        Command::Kinds(kinds) => kinds.run(),
        Command::Init(init) => init.run(),
        Command::Templates(templates) => templates.run(),
        Command::Schema => schema::run(),
        Command::Completions(completions) => completions.run(),
    }
}
