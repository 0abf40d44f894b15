//! Which exercise of a sheet shows work that several need, such as a power table.
//!
//! Exercises are presented once each, in order. The first to need some work shows it, and the
//! rest cite that one.

use std::any::Any;

use foldhash::HashMap;

use super::{Page, Slot, View, view};

/// The work shown so far under each name: its subject, and the label of its exercise.
#[derive(Default)]
pub(crate) struct Plan(HashMap<&'static str, Vec<Shared>>);

type Shared = (Box<dyn Any + Send>, String);

/// What some shared work is about, such as a field or a pair of polynomials.
pub(crate) trait Subject: PartialEq + Send + 'static {}

impl<T: PartialEq + Send + 'static> Subject for T {}

impl Plan {
    fn find<S: Subject>(&self, work: &'static str, subject: &S) -> Option<&str> {
        let found =
            self.0.get(work)?.iter().find(|(known, _)| known.downcast_ref() == Some(subject));
        found.map(|(_, label)| label.as_str())
    }

    fn enter(&mut self, work: &'static str, subject: impl Subject, label: &str) {
        self.0.entry(work).or_default().push((Box::new(subject), label.to_owned()));
    }
}

impl Page<'_> {
    /// Where the sheet has shown this work already, as "above" or "in Exercise 3". If it has not,
    /// the caller must show it, since later exercises will cite this one.
    pub(crate) fn earlier(&self, work: &'static str, subject: impl Subject) -> Option<View> {
        let place = self.cite(work, &subject);
        if place.is_none() && self.exercise.is_citable.get() {
            self.exercise.plan.borrow_mut().enter(work, subject, &self.exercise.task.label);
        }
        place
    }

    /// Whether this is the first time that the exercise makes a remark that it need not repeat.
    pub(crate) fn is_first(&self, remark: &'static str) -> bool {
        self.earlier(remark, self.exercise.task.label.clone()).is_none()
    }

    /// Like [`earlier`](Self::earlier), for a caller that will not show the work in any case.
    pub(crate) fn cite(&self, work: &'static str, subject: &impl Subject) -> Option<View> {
        let plan = self.exercise.plan.borrow();
        let label = plan.find(work, subject).filter(|_| self.exercise.is_citable.get())?;
        Some(match label == self.exercise.task.label {
            true => view!(self, "above"),
            false => view!(self, "in-exercise", label = Slot::markup(label)),
        })
    }
}
