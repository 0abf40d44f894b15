//! Worked solutions for exercises on polynomial rings, finite fields and error-correcting codes.
//!
//! A [`Sheet`] is solved step by step, an independent checker verifies the steps, and only then
//! can a [`Renderer`] write them out.
//!
//! ```
//! use workings::{Edition, Format, Renderer, Sheet};
//!
//! let sheet = Sheet::parse(
//!     r#"
//!     [[exercise]]
//!     kind = "gcd"
//!     ring = "Z"
//!     f = 84
//!     g = 54
//!     "#,
//! )?;
//! let markdown = Renderer::new().render(&sheet.solve()?, Format::Markdown, Edition::Solutions)?;
//! assert!(markdown.contains(r"\gcd(84, 54) = 6"));
//! # Ok::<(), workings::Error>(())
//! ```
//!
//! [`Sheet::single`] sets one problem of any [`Kind`]. A [`Solution`] gives its answer and trace as
//! data, and marks an answer. [`SolvedSheet::variant`] gives a student other numbers, and
//! [`Error::messages`] says where an input is wrong. [`respond`] offers all of it as one JSON call.
//!
//! The default feature `cli` adds the command. Without it the library also builds for WebAssembly.
//!
//! Work that passes its limit is stopped by unwinding, and becomes an [`Error`]. A program that is
//! built with `panic = "abort"` ends there instead. Nothing else relies on unwinding.

// Some helpers of the lower layers serve only the command.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

mod algebra;
mod backstop;
mod call;
#[cfg(feature = "cli")]
mod class;
#[cfg(feature = "cli")]
mod cli;
mod facade;
mod files;
#[cfg(feature = "cli")]
mod golden;
mod mark;
mod notation;
mod present;
mod problem;
mod render;
mod report;
mod sheet;
mod solve;
#[cfg(test)]
mod testing;
#[cfg(test)]
mod tests;
mod trace;
mod trace_file;
mod variants;
mod verify;

pub use call::respond;
#[cfg(feature = "cli")]
pub use cli::run;
pub use facade::{Key, Kind, Mark, Outcome, Solution};
pub use render::{Edition, Format, Layout, Paper, Renderer};
pub use report::{Error, ErrorKind, Message, Severity};
pub use sheet::{Detail, Sheet, SolvedSheet};
pub use trace_file::{Verdict, verify_trace};
