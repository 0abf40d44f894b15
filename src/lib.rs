//! Worked solutions, proved right.
