//! Finite fields.
