//! The public face of the inner layers, for programs that want more than documents.

mod kinds;
mod mark;
mod solution;

pub use kinds::{Key, Kind};
pub use mark::{Mark, Outcome};
pub use solution::Solution;
