//! The tutor's tables of marks and of details.

use super::csv;
use crate::algebra::Poly;
use crate::mark::{Doubt, Mark, Marked, Verdict};
use crate::notation::Printer;
use crate::render::points;
use crate::sheet::Sheet;
use crate::variants::Student;

/// Stands for the points of an answer that is left for the tutor.
const UNDECIDED: &str = "?";
/// Spreadsheets refuse a cell that is much longer.
const LONGEST_CELL: usize = 2000;

pub(super) fn row<'a>(cells: impl IntoIterator<Item = &'a str>) -> Vec<String> {
    let cell = |text: &str| {
        let visible = |c: char| if c.is_control() && c != '\n' { ' ' } else { c };
        let cut = text.chars().nth(LONGEST_CELL).map(|_| '…');
        text.chars().take(LONGEST_CELL).map(visible).chain(cut).collect()
    };
    cells.into_iter().map(cell).collect()
}

fn earned(mark: &Mark) -> String {
    mark.points().map_or(UNDECIDED.into(), points)
}

/// A row for each student.
pub(crate) fn marks(sheet: &Sheet, class: &[&Marked]) -> Vec<u8> {
    let ids = sheet.tasks().map(|task| task.id.as_str());
    let heading =
        row(["student", "name"].into_iter().chain(ids).chain(["total", "out of", "for the tutor"]));
    let student = |marked: &&Marked| {
        let is_marked = marked.marks.iter().any(|mark| mark.is_judged() || mark.points().is_some());
        let total = if is_marked { points(marked.total()) } else { UNDECIDED.into() };
        let cells: Vec<_> = marked
            .marks
            .iter()
            .map(earned)
            .chain([total, points(marked.worth()), points(marked.pending())])
            .collect();
        row([&marked.student.key, &marked.student.name]
            .into_iter()
            .chain(&cells)
            .map(String::as_str))
    };
    csv([heading].into_iter().chain(class.iter().map(student)))
}

/// What the tutor should know about a verdict.
pub(super) fn note(mark: &Mark) -> String {
    match &mark.verdict {
        Verdict::Right | Verdict::Unanswered | Verdict::Written => String::new(),
        Verdict::Wrong(mistake) => format!("see `{}`", mistake.field),
        Verdict::Incomplete { field } => format!("`{field}` is not given"),
        Verdict::Flagged(Doubt::Unreadable { cause } | Doubt::Unknown { cause }) => cause.clone(),
        Verdict::Flagged(Doubt::PastLimit) => "checking it is past the limit on work".into(),
        Verdict::Flagged(Doubt::OnlyWorking) => "there is working but no answer".into(),
        Verdict::Flagged(Doubt::Unproved) => "the distance is within the proved bounds".into(),
        Verdict::Flagged(Doubt::NotCollected) => "nothing was collected for this exercise".into(),
        Verdict::Flagged(Doubt::Matching) => {
            "it is wrong for this question, but may be meant for another".into()
        }
        Verdict::Flagged(Doubt::Absent) => "nothing was handed in".into(),
    }
}

fn detail(student: &Student, mark: &Mark) -> Vec<String> {
    let [number, typed, left, right] =
        mark.false_line.as_ref().map_or_else(Default::default, |line| {
            let value = |side: &Option<Poly>| {
                side.as_ref().map(|v| Printer::canonical(&line.ring).poly(v)).unwrap_or_default()
            };
            [line.number.to_string(), line.typed.clone(), value(&line.left), value(&line.right)]
        });
    let (earned, worth, answer) = (earned(mark), points(mark.worth), mark.response.typed());
    let (slip, comment) = (
        mark.verdict.slip().unwrap_or_default(),
        mark.decision.as_ref().map_or("", |decision| &decision.comment),
    );
    row([
        &student.key,
        &student.name,
        &mark.id,
        mark.verdict.name(),
        &earned,
        &worth,
        &slip,
        &note(mark),
        &answer,
        &number,
        &typed,
        &left,
        &right,
        &mark.read_as,
        comment,
    ])
}

/// A row for each answer.
pub(crate) fn details(class: &[&Marked]) -> Vec<u8> {
    let heading = "student,name,exercise,verdict,points,out of,slip,note,answer,first false line,line,left side,right side,read as,comment";
    let rows = class
        .iter()
        .flat_map(|marked| marked.marks.iter().map(|mark| detail(&marked.student, mark)));
    csv([row(heading.split(','))].into_iter().chain(rows))
}

/// How many answers have each verdict, as `12 right, 3 wrong`.
pub(crate) fn tally(class: &[&Marked]) -> String {
    let marks = || class.iter().flat_map(|marked| &marked.marks).filter(|mark| mark.is_judged());
    let count = |name: &str| {
        let count = marks().filter(|mark| mark.verdict.name() == name).count();
        (count > 0).then(|| format!("{count} {name}"))
    };
    let names = ["right", "wrong", "unanswered", "incomplete", "flagged", "written"];
    let absent = class.iter().filter(|marked| marked.is_absent()).count();
    let absent = if absent > 0 { format!("; {absent} absent") } else { String::new() };
    names.into_iter().filter_map(count).collect::<Vec<_>>().join(", ") + &absent
}
