//! Roots, factors and irreducibility.
