//! The tests that use workings from outside. They share one binary, so that they link once.

mod class;
mod commands;
mod course;
mod editions;
mod encodings;
mod folder;
mod formats;
mod github;
mod handouts;
mod injection;
mod layers;
mod layout;
mod marking;
mod notes;
mod outputs;
mod own_course;
mod pdf;
mod positions;
mod released_templates;
mod saved;
mod serving;
mod support;
mod variants;
mod watch;
