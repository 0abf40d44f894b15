//! Every exercise of the course is varied.
