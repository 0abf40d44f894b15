//! The tutor's two tables.

use super::finding::Doubt;
use super::{Mark, Marked, Verdict};
use crate::algebra::Poly;
use crate::notation::Printer;
use crate::render::points;
use crate::sheet::Sheet;
use crate::variants::roster::Student;
use crate::variants::spreadsheet;
use crate::verify::saved;

/// Stands for the points of an answer that is left for the tutor.
const UNDECIDED: &str = "?";
/// Spreadsheets refuse a cell that is much longer.
const LONGEST_CELL: usize = 2000;

/// A student's marks, or the student alone if there was no sheet to mark against.
pub(crate) type Outcome = Result<std::sync::Arc<Marked>, Student>;

fn row<'a>(cells: impl IntoIterator<Item = &'a str>) -> Vec<String> {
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
pub(crate) fn marks(sheet: &Sheet, class: &[Outcome]) -> Vec<u8> {
    let ids = sheet.tasks().map(|task| task.id.as_str());
    let heading =
        row(["student", "name"].into_iter().chain(ids).chain(["total", "out of", "for the tutor"]));
    let student = |outcome: &Outcome| {
        let (student, cells): (_, Vec<_>) = match outcome {
            Ok(marked) => {
                let sums = [marked.total(), marked.worth(), marked.pending()].map(points);
                (&marked.student, marked.marks.iter().map(earned).chain(sums).collect())
            }
            Err(student) => {
                let worth = points(super::worths(sheet).sum());
                let unknown = sheet.tasks().map(|_| UNDECIDED.into()).chain([UNDECIDED.into()]);
                (student, unknown.chain([worth.clone(), worth]).collect())
            }
        };
        row([&student.key, &student.name].into_iter().chain(&cells).map(String::as_str))
    };
    spreadsheet::write([heading].into_iter().chain(class.iter().map(student)))
}

/// The slip that explains a verdict, and a note on it.
fn reasons(verdict: &Verdict) -> [String; 2] {
    let slip = match verdict {
        Verdict::Wrong(mistake) => saved::to_value(&mistake.slip).as_str().map(str::to_owned),
        _ => None,
    };
    let note = match verdict {
        Verdict::Right | Verdict::Unanswered | Verdict::Written => String::new(),
        Verdict::Wrong(mistake) => format!("see `{}`", mistake.field),
        Verdict::Incomplete { field } => format!("`{field}` is not given"),
        Verdict::Flagged(Doubt::Unreadable { cause }) => cause.clone(),
        Verdict::Flagged(Doubt::PastLimit) => "checking it is past the limit on work".into(),
        Verdict::Flagged(Doubt::OnlyWorking) => "there is working but no answer".into(),
        Verdict::Flagged(Doubt::Unproved) => "the distance is within the proved bounds".into(),
    };
    [slip.unwrap_or_default(), note]
}

fn detail(student: &Student, mark: &Mark) -> Vec<String> {
    let [slip, note] = reasons(&mark.verdict);
    let [number, typed, left, right] =
        mark.false_line.as_ref().map_or_else(Default::default, |line| {
            let value = |side: &Option<Poly>| {
                side.as_ref().map(|v| Printer::canonical(&line.ring).poly(v)).unwrap_or_default()
            };
            [line.number.to_string(), line.typed.clone(), value(&line.left), value(&line.right)]
        });
    let (earned, worth, answer) = (earned(mark), points(mark.worth), mark.response.typed());
    let verdict = mark.verdict.name();
    row([
        &student.key,
        &student.name,
        &mark.id,
        verdict,
        &earned,
        &worth,
        &slip,
        &note,
        &answer,
        &number,
        &typed,
        &left,
        &right,
    ])
}

/// A row for each answer.
pub(crate) fn details(class: &[Outcome]) -> Vec<u8> {
    let heading = "student,name,exercise,verdict,points,out of,slip,note,answer,first false line,line,left side,right side";
    let rows = |outcome: &Outcome| match outcome {
        Ok(marked) => marked.marks.iter().map(|mark| detail(&marked.student, mark)).collect(),
        Err(student) => {
            let cells = [
                &student.key,
                &student.name,
                "",
                "flagged",
                UNDECIDED,
                "",
                "",
                "there is no variant to mark against",
            ];
            vec![row(cells.into_iter().chain([""; 5]))]
        }
    };
    spreadsheet::write([row(heading.split(','))].into_iter().chain(class.iter().flat_map(rows)))
}

/// How many answers have each verdict, as `12 right, 3 wrong`.
pub(crate) fn tally(class: &[Outcome]) -> String {
    let marks = || class.iter().flatten().flat_map(|marked| &marked.marks);
    let count = |name: &str| {
        let count = marks().filter(|mark| mark.verdict.name() == name).count();
        (count > 0).then(|| format!("{count} {name}"))
    };
    let names = ["right", "wrong", "unanswered", "incomplete", "flagged", "written"];
    names.into_iter().filter_map(count).collect::<Vec<_>>().join(", ")
}
