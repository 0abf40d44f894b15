//! Proposes new givens for the kinds of the topic `codes`.

mod decode;
mod encode;
mod words;
