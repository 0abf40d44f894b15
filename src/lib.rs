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

mod algebra;
mod backstop;
mod class;
mod cli;
mod files;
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

pub use cli::run;
pub use render::{Edition, Format, Layout, Paper, Renderer};
pub use report::{Error, ErrorKind};
pub use sheet::{Detail, Sheet, SolvedSheet};
pub use trace_file::{Verdict, verify_trace};
