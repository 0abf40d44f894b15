//! Which solution on a sheet first shows a piece of shared work, such as a power table.
//!
//! Solutions are rendered in parallel, so what one is told may prove wrong. Each keeps its
//! [`Enquiry`]s, which are audited in order afterwards.

use std::collections::HashMap;
use std::sync::Mutex;

/// For each piece of work, the index of the earliest task known to show it.
#[derive(Default)]
pub(super) struct Ledger(Mutex<HashMap<String, usize>>);

pub(super) struct Enquiry {
    pub(super) key: String,
    pub(super) owner: usize,
}

impl Ledger {
    /// The task that shows the work, which is `task` itself unless an earlier one does.
    pub(super) fn claim(&self, key: &str, task: usize) -> usize {
        let mut owners = self.0.lock().unwrap_or_else(|poisoned| poisoned.into_inner());
        *owners.entry(key.to_owned()).and_modify(|owner| *owner = task.min(*owner)).or_insert(task)
    }

    /// Whether no earlier task has claimed any of this work since it was asked about.
    pub(super) fn still_holds(&self, enquiries: &[Enquiry]) -> bool {
        let owners = self.0.lock().unwrap_or_else(|poisoned| poisoned.into_inner());
        enquiries.iter().all(|enquiry| owners.get(&enquiry.key) == Some(&enquiry.owner))
    }

    /// Whether a task was told what this ledger, settled for all earlier tasks, would have told it.
    /// If so its claims are entered.
    pub(super) fn audit(&self, enquiries: &[Enquiry], task: usize) -> bool {
        let owners = self.0.lock().unwrap_or_else(|poisoned| poisoned.into_inner());
        let agrees = enquiries
            .iter()
            .all(|enquiry| owners.get(&enquiry.key).unwrap_or(&task) == &enquiry.owner);
        drop(owners);
        agrees && enquiries.iter().all(|enquiry| self.claim(&enquiry.key, task) == enquiry.owner)
    }
}
