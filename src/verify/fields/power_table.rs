//! The kind `power-table`, which is one table of powers.

use crate::problem::fields as given;
use crate::trace::fields::PowerTable;
use crate::verify::{Check, Checked};

impl Check for PowerTable {
    fn proves(&self, given: &given::PowerTable) -> Checked {
        self.table.check(given.field, &given.base)
    }
}
