//! Turns a verified solution into views: which passages to say, and the finished formulas for them.
//!
//! It is laid out like `solve` and `verify`. A step has a method `view`, and a kind implements
//! [`Present`]. `docs/views.md` follows one step through.

mod codes;
mod conventions;
mod counts;
mod excerpt;
mod factoring;
mod fields;
mod linear;
mod maths;
mod numbers;
mod opening;
mod page;
mod plan;
mod prelude;
mod rings;
#[cfg(test)]
mod tests;
mod view;

use std::cell::{Cell, RefCell};

pub(crate) use page::Page;
pub(crate) use plan::Plan;
use view::view;
pub(crate) use view::{Content, Shown, Slot, View};

use crate::algebra::{budget, limits};
use crate::notation::Notation;
use crate::problem::{Place, Refusal, with_kinds};
use crate::sheet::{Detail, Task};
use crate::trace::{Proof, Solution};
use crate::verify::Verified;
use page::Exercise;

/// The parts of a solution, which each edition chooses from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Section {
    /// The field, code or convention that the question is set in.
    Setting,
    Statement,
    Hint,
    Working,
    Answer,
}

impl Section {
    pub(crate) const NAMED: [(&str, Self); 5] = [
        ("setting", Self::Setting),
        ("statement", Self::Statement),
        ("hint", Self::Hint),
        ("working", Self::Working),
        ("answer", Self::Answer),
    ];
}

/// A view for each [`Section`] of a kind's solution.
trait Present: Proof {
    fn setting(&self, _: &Self::Given, page: &Page) -> Option<View> {
        page.extension().and_then(|field| conventions::model(page, field))
    }

    fn statement(&self, given: &Self::Given, page: &Page) -> View;

    fn hint(&self, given: &Self::Given, page: &Page) -> View;

    fn working(&self, given: &Self::Given, page: &Page) -> View;

    /// A cheap test of the answer, which closes the working.
    fn check_line(&self, _: &Self::Given, _: &Page) -> Option<View> {
        None
    }

    fn conclusion(&self, given: &Self::Given, page: &Page) -> View;

    fn section(&self, section: Section, given: &Self::Given, page: &Page) -> Option<View> {
        match section {
            Section::Setting => self.setting(given, page),
            Section::Statement => Some(self.statement(given, page)),
            Section::Hint => Some(self.hint(given, page)),
            Section::Working => {
                let working = self.working(given, page);
                let check = (!page.brief()).then(|| self.check_line(given, page)).flatten();
                Some(opening::with_check(page, working, check))
            }
            Section::Answer => Some(self.conclusion(given, page)),
        }
    }
}

macro_rules! presenters {
    ($($group:ident { $($kind:ident)* })*) => {
        fn dispatch(solution: &Solution, section: Section, page: &Page) -> Option<View> {
            match solution {
                $($(Solution::$kind(worked) => worked.proof.section(section, &worked.given, page),)*)*
            }
        }
    };
}
with_kinds!(presenters);

/// What the documents do with a section.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Visibility {
    LeftOut,
    /// A reader may not see it, so nothing may cite it.
    Folded,
    Shown,
}

/// The views of one exercise, in the order of reading.
pub(crate) struct Presentation {
    pub(crate) views: Vec<(Section, View)>,
    /// What to say if the working needs a theorem that the class has not met.
    pub(crate) apology: Option<View>,
    #[cfg(test)]
    audit: page::Audit,
}

/// Presents the next exercise of a sheet. It fails sooner than print a relation that is false.
pub(crate) fn present(
    task: &Task,
    verified: &Verified,
    detail: Detail,
    notation: Notation,
    visibility: impl Fn(Section) -> Visibility,
    plan: &mut Plan,
) -> Result<Presentation, Refusal> {
    let (solution, ring) = (verified.solution(), verified.solution().ring());
    let exercise = Exercise {
        task,
        detail,
        symbols: task.look.names.symbols(&ring),
        plan: RefCell::new(std::mem::take(plan)),
        section: Cell::new(Section::Setting),
        is_citable: Cell::default(),
        shortened: Cell::default(),
        has_table: Cell::default(),
        as_typed: RefCell::default(),
        audit: RefCell::default(),
    };
    let page = Page::new(&exercise, &ring, notation);
    let section = |section: Section| {
        exercise.section.set(section);
        exercise.is_citable.set(visibility(section) == Visibility::Shown);
        exercise.shortened.set(false);
        let view = dispatch(solution, section, &page);
        let opening = (section == Section::Working).then(|| opening::views(&exercise, &page));
        opening.into_iter().flatten().chain(view).map(move |view| (section, view))
    };
    let wanted = Section::NAMED.map(|(_, section)| section).into_iter();
    let wanted = wanted.filter(|section| visibility(*section) != Visibility::LeftOut);
    let views = budget::metered(limits::CHECKING_WORK, || wanted.flat_map(section).collect());
    let is_limited =
        !task.look.without.is_empty() && visibility(Section::Working) == Visibility::Shown;
    let apology = is_limited.then(|| opening::apology(&page));
    *plan = exercise.plan.take();
    let (views, audit) = (views.map_err(|_| Refusal::too_much_work())?, exercise.audit.take());
    match &audit.fault {
        None => Ok(Presentation {
            views,
            apology,
            #[cfg(test)]
            audit,
        }),
        Some(fault) => Err(Refusal::new(
            Place::Exercise,
            format!("the solution is verified, but a line of it cannot be printed: {fault}"),
            "this is a bug in workings, so please report it; `--format json` still gives the trace",
        )),
    }
}
