//! `workings solve`, whose flags come from the table of kinds.

use clap::{Arg, ArgMatches, Args, Command, FromArgMatches};

use super::options::Rendering;
use super::terminal;
use crate::problem::{Key, Kind, Shape};
use crate::render::{Edition, Format};
use crate::report::{Diagnostic, Error};
use crate::sheet::Sheet;

/// The keys of every kind that make sense for a single exercise.
const COMMON: [Key; 1] = [Key::optional(
    "notation",
    Shape::Text,
    "How field elements are shown: power, polynomial, vector or integer",
)];

pub(super) struct Solve {
    kind: &'static Kind,
    flags: Vec<(&'static str, String)>,
    rendering: Rendering,
}

impl Solve {
    pub(super) fn run(self) -> Result<(), Error> {
        let [format] = self.rendering.formats(Format::Text)[..] else {
            return Err(Diagnostic::new("`solve` prints one document", "name one format").into());
        };
        let flags: Vec<_> = self.flags.iter().map(|(key, value)| (*key, value.as_str())).collect();
        let sheet = Sheet::from_flags(self.kind, &flags)?;
        terminal::warn_about(&sheet);
        terminal::print(self.rendering.renderer()?.render(
            &sheet.solve()?,
            format,
            Edition::Solutions,
        )?)
    }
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
    let flags = kind.all_keys().chain(COMMON).map(flag);
    Rendering::augment_args(command.args(flags))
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
        let flags = kind.all_keys().chain(COMMON).filter_map(given).collect();
        Ok(Self { kind, flags, rendering: Rendering::from_arg_matches(matches)? })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|solve| *self = solve)
    }
}
