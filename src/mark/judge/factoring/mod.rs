//! Judges answers to the kinds of the topic `factoring`.

mod factor;
mod irreducible;
mod irreducibles;
mod roots;

pub(super) use irreducible::IRREDUCIBLE;
