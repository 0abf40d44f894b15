//! Error-correcting codes.
