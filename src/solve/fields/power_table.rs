//! The kind `power-table`, which is one table of powers.

use super::powers::powers;
use crate::problem::{Refusal, fields as given};
use crate::solve::Solve;
use crate::trace::fields::PowerTable;

impl Solve for PowerTable {
    fn solve(given: &given::PowerTable) -> Result<Self, Refusal> {
        Ok(Self { table: powers(given.field, &given.base) })
    }
}
