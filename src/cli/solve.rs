//! `workings solve`, whose flags come from the table of kinds.

use std::path::PathBuf;

use clap::{Arg, ArgMatches, Args, Command, FromArgMatches, value_parser};

use super::options::Rendering;
use super::output::Destination;
use super::terminal;
use crate::problem::{Key, Kind, Shape};
use crate::render::Format;
use crate::report::Error;
use crate::sheet::Sheet;

/// The keys of every kind that make sense for a single exercise.
const PRESENTATION: [Key; 8] = [
    Key::optional(
        "notation",
        Shape::Text,
        "How field elements are shown: power, polynomial, vector, integer or hex",
    ),
    Key::optional(
        "integers",
        Shape::Text,
        "What a decimal integer is in an expression over GF(q): multiples (of 1), or elements",
    ),
    Key::optional("names", Shape::Table, "Other letters to use, as in 'f = p, alpha = omega'"),
    Key::optional(
        "without",
        Shape::Text,
        "Theorems that the class has not met, as in 'eisenstein, fermat'",
    ),
    Key::optional("statement", Shape::Text, "The question in your own words, in Markdown"),
    Key::optional("hint", Shape::Text, "Your own hint, in Markdown"),
    Key::optional("remark", Shape::Text, "A remark to follow the answer, in Markdown"),
    Key::optional("points", Shape::Number, "What the exercise is worth"),
];

pub(super) struct Solve {
    kind: &'static Kind,
    flags: Vec<(&'static str, String)>,
    out: PathBuf,
    rendering: Rendering,
}

impl Solve {
    pub(super) fn run(self) -> Result<(), Error> {
        let (plan, out) = (self.rendering.plan(Format::Text)?, Destination::new(&self.out));
        out.admit(&plan, 1)?;
        let flags: Vec<_> = self.flags.iter().map(|(key, value)| (*key, value.as_str())).collect();
        let sheet = Sheet::from_flags(self.kind, &flags)?;
        terminal::warn_about(&sheet);
        let mut files = plan.files(&sheet.solve()?, self.kind.name.as_ref(), out.folder())?;
        plan.tell_warnings();
        files.extend(plan.companion(out.folder()));
        out.deliver(&files)
    }
}

fn presentation(kind: &Kind) -> impl Iterator<Item = Key> {
    PRESENTATION.into_iter().filter(|key| !kind.takes(key.name))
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
    let command = command.args(kind.all_keys().map(flag)).next_help_heading("Presentation");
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
        Ok(Self { kind, flags, out, rendering: Rendering::from_arg_matches(matches)? })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|solve| *self = solve)
    }
}
