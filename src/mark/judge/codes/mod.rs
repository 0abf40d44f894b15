//! Judges answers to the kinds of the topic `codes`.

mod decode;
mod describe_code;
mod encode;
mod rs_supercodes;
mod words;
