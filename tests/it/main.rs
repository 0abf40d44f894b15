//! The tests that use workings from outside. They share one binary, so that they link once.

mod commands;
mod course;
mod layers;
mod support;
