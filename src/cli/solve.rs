//! `workings solve`, whose flags come from the table of kinds.

use std::path::PathBuf;

use clap::{Arg, ArgMatches, Args, Command, FromArgMatches, value_parser};

use super::options::Rendering;
use super::output::Destination;
use super::terminal;
use crate::problem::{Key, Kind, Shape};
use crate::render::Format;
use crate::report::{Diagnostic, Error, near_miss};
use crate::sheet::{Sheet, presentation};

/// One argument for each, since one that takes many would swallow the flags after `-5`.
const POSITIONS: [&str; 7] = ["1", "2", "3", "4", "5", "6", "7"];

pub(super) struct Solve {
    kind: &'static Kind,
    flags: Vec<(&'static str, String)>,
    /// The givens that were typed without their flags.
    bare: Vec<String>,
    out: PathBuf,
    rendering: Rendering,
}

impl Solve {
    pub(super) fn run(self) -> Result<(), Error> {
        let (plan, out) = (self.rendering.plan(Format::Text)?, Destination::new(&self.out));
        out.admit(&plan, 1)?;
        let sheet = Sheet::from_flags(self.kind, &self.givens()?)?;
        terminal::warn_about(&sheet);
        let mut files = plan.files(&sheet.solve()?, self.kind.name.as_ref(), out.folder())?;
        plan.tell_warnings();
        files.extend(plan.companion(out.folder()));
        out.deliver(&files)
    }

    /// The bare givens fill the positions that no flag has. If they are too few, the ring is passed over.
    fn givens(&self) -> Result<Vec<(&'static str, &str)>, Diagnostic> {
        if let Some(typed) = self.bare.iter().find_map(|given| given.strip_prefix("--")) {
            let flags = self.kind.all_keys().chain(presentation(self.kind)).map(|key| key.name);
            let shared = ["format", "edition", "detail", "layout", "paper", "templates", "out"];
            let fix = match near_miss(typed, flags.chain(shared)) {
                Some(flag) => format!("did you mean `--{flag}`?"),
                None => format!("`workings solve {} --help` lists them", self.kind.name),
            };
            return Err(Diagnostic::new(
                format!("`{}` has no flag `--{typed}`", self.kind.name),
                fix,
            ));
        }
        let is_free = |key: &&str| self.flags.iter().all(|(flag, _)| flag != key);
        let mut free: Vec<_> = positions(self.kind).filter(is_free).collect();
        if let Some(extra) = self.bare.get(free.len()) {
            let cause = format!("`{extra}` is one given too many for `{}`", self.kind.name);
            let fix =
                format!("put a given that has spaces in quotes, as in {}", example(self.kind));
            return Err(Diagnostic::new(cause, fix));
        }
        if self.bare.len() < free.len() {
            free.retain(|key| *key != "ring");
        }
        let flags = self.flags.iter().map(|(key, value)| (*key, value.as_str()));
        Ok(free.into_iter().zip(self.bare.iter().map(String::as_str)).chain(flags).collect())
    }
}

/// The keys that may be given by position: those that are required, and those of the example.
fn positions(kind: &Kind) -> impl Iterator<Item = &'static str> {
    let is_usual =
        |key: &&Key| key.required || kind.example.iter().any(|(name, _)| *name == key.name);
    kind.keys.iter().filter(is_usual).filter(|key| key.shape != Shape::Flag).map(|key| key.name)
}

pub(super) fn example(kind: &Kind) -> String {
    let flag = |(key, value): &(&str, &str)| match value
        .bytes()
        .all(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte))
    {
        true => format!(" --{key} {value}"),
        false => format!(" --{key} '{value}'"),
    };
    format!("workings solve {}{}", kind.name, kind.example.iter().map(flag).collect::<String>())
}

fn flag(key: Key) -> Arg {
    let needed = if key.required { " (required)" } else { "" };
    let flag = Arg::new(key.name)
        .long(key.name)
        .value_name("VALUE")
        .help(format!("{}{needed}", key.about));
    match key.shape {
        Shape::Flag => flag.num_args(0..=1).default_missing_value("true").value_name("BOOL"),
        Shape::Choice(choices) => {
            let listed: String =
                choices.iter().map(|(name, about)| format!("\n  {name}: {about}")).collect();
            flag.help(format!("{}{needed}{listed}", key.about))
        }
        Shape::Maths | Shape::Number | Shape::List | Shape::Table | Shape::Text => {
            flag.allow_hyphen_values(true)
        }
    }
}

fn with_flags(command: Command) -> Command {
    let kind = Kind::named(command.get_name()).expect("each subcommand is a kind");
    let out = Arg::new("out")
        .long("out")
        .value_name("DIR")
        .value_parser(value_parser!(PathBuf))
        .default_value("-")
        .help("The folder to write `<kind>.<ext>` to, or `-` to print the document");
    let bare = POSITIONS.map(|id| Arg::new(id).allow_hyphen_values(true).hide(true));
    let usage = positions(kind).map(|key| format!(" [{}]", key.to_uppercase())).collect::<String>();
    let command = command.override_usage(format!("workings solve {}{usage} [OPTIONS]", kind.name));
    let command =
        command.args(bare).args(kind.all_keys().map(flag)).next_help_heading("Presentation");
    Rendering::augment_args(command.args(presentation(kind).map(flag)))
        .arg(out)
        .about(kind.about)
        .after_help(format!("Example:\n  {}", example(kind)))
}

impl Args for Solve {
    fn augment_args(command: Command) -> Command {
        // Only the kind that is asked for has its flags built.
        let subcommand = |kind: &Kind| {
            Command::new(kind.name)
                .alias(kind.name.to_uppercase())
                .about(kind.about)
                .defer(with_flags)
        };
        let command = command.subcommand_value_name("KIND").subcommand_help_heading("Kinds");
        command
            .subcommands(Kind::all().map(subcommand))
            .subcommand_required(true)
            .arg_required_else_help(true)
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for Solve {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let (name, matches) = matches.subcommand().expect("a kind is required");
        let kind = Kind::named(name).expect("each subcommand is a kind");
        let given = |key: Key| Some((key.name, matches.get_one::<String>(key.name)?.clone()));
        let flags = kind.all_keys().chain(presentation(kind)).filter_map(given).collect();
        let out = matches.get_one::<PathBuf>("out").expect("it has a default").clone();
        let bare =
            POSITIONS.iter().filter_map(|id| matches.get_one::<String>(id).cloned()).collect();
        Ok(Self { kind, flags, bare, out, rendering: Rendering::from_arg_matches(matches)? })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|solve| *self = solve)
    }
}
