//! The ring laws, on every ring.
