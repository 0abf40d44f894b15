//! `workings kinds`.

use std::fmt::Write;

use clap::Args;

use super::{solve, terminal};
use crate::problem::{Key, Kind};
use crate::report::Error;

#[derive(Args)]
pub(super) struct Kinds {
    /// Print the whole reference, as Markdown
    #[arg(long)]
    reference: bool,
}

impl Kinds {
    pub(super) fn run(self) -> Result<(), Error> {
        terminal::print(if self.reference { reference() } else { summary() })
    }
}

fn summary() -> String {
    let mut out = String::new();
    for kind in Kind::all() {
        let shown =
            |key: &Key| if key.required { key.name.to_owned() } else { format!("[{}]", key.name) };
        let keys: Vec<_> = kind.keys.iter().map(shown).collect();
        writeln!(out, "{}: {}\n    keys     {}", kind.name, kind.about, keys.join(", ")).ok();
        if !kind.methods.is_empty() {
            let methods: Vec<_> = kind.methods.iter().map(|(name, _)| *name).collect();
            writeln!(out, "    methods  {}", methods.join(", ")).ok();
        }
    }
    out + "\n`workings solve KIND --help` explains a kind's keys, with an example.\n"
}

/// The text of `docs/kinds.md`.
fn reference() -> String {
    let mut out = String::from(
        "# Kinds of exercise\n\nThis page is the output of `workings kinds --reference`. A key in brackets is optional. \
         With no `method`,\nthe one a teacher would choose is used. [Sheets](sheets.md) has the keys that every kind takes.\n",
    );
    for kind in Kind::all() {
        writeln!(
            out,
            "\n## `{}`\n\n{}.\n\n```sh\n{}\n```",
            kind.name,
            kind.about,
            solve::example(kind)
        )
        .ok();
        out.push_str("\n| Key | Holds |\n|---|---|\n");
        for key in kind.keys {
            let (open, close) = if key.required { ("", "") } else { ("[", "]") };
            writeln!(out, "| {open}`{}`{close} | {} |", key.name, key.about.replace('|', "\\|"))
                .ok();
        }
        let answer: Vec<_> =
            kind.all_fields().iter().filter_map(|field| Some((field.name, field.about?))).collect();
        for (header, rows) in [("Method | Does", kind.methods), ("Answer | Holds", &answer)] {
            if !rows.is_empty() {
                writeln!(out, "\n| {header} |\n|---|---|").ok();
                out.extend(rows.iter().map(|(name, about)| {
                    format!("| `{name}` | {} |\n", about.replace('|', "\\|"))
                }));
            }
        }
    }
    out
}
