//! Who the students are.

use std::collections::HashMap;

use unicode_normalization::UnicodeNormalization;

use super::spreadsheet::{LATEST_HEADING, Row, Spreadsheet};
use crate::report::{Diagnostic, Error};

/// Headings with only their letters kept. Of those that identify a student, an earlier one is preferred.
const IDS: [&str; 20] = [
    "studentid",
    "studentnumber",
    "studentno",
    "idnumber",
    "sisuserid",
    "orgdefinedid",
    "matrikelnummer",
    "matriculationnumber",
    "sid",
    "zid",
    "id",
    "userid",
    "username",
    "login",
    "loginid",
    "sisloginid",
    "netid",
    "email",
    "emailaddress",
    "studentemail",
];
const NAMES: [&str; 6] = ["name", "fullname", "studentname", "student", "displayname", "nombre"];
const FIRST_NAMES: [&str; 6] = ["firstname", "givenname", "forename", "first", "vorname", "prénom"];
const LAST_NAMES: [&str; 6] = ["lastname", "surname", "familyname", "last", "nachname", "nom"];

#[derive(Clone, Debug)]
pub(crate) struct Student {
    /// What decides the student's variants: the id, or else the name.
    pub(crate) key: String,
    /// What the sheet's title shows.
    pub(crate) name: String,
}

impl Student {
    pub(crate) fn new(key: &str, name: &str) -> Self {
        let tidy = |text: &str| {
            text.split_whitespace().collect::<Vec<_>>().join(" ").nfc().collect::<String>()
        };
        Self { key: tidy(key), name: tidy(if name.trim().is_empty() { key } else { name }) }
    }

    pub(crate) fn numbered(number: usize) -> Self {
        Self::new(&number.to_string(), &format!("variant {number}"))
    }

    /// One plain component of a path, on any system.
    pub(crate) fn folder(&self) -> String {
        let safe = |c: char| if c.is_alphanumeric() || "-_.@".contains(c) { c } else { '_' };
        let name: String = self.key.chars().map(safe).collect();
        let name = name[..name.floor_char_boundary(120)].trim_matches('.');
        let stem = name.split('.').next().unwrap_or_default().to_ascii_lowercase();
        let device = ["con", "prn", "aux", "nul"].contains(&stem.as_str())
            || matches!(stem.as_bytes(), [b'c', b'o', b'm', digit] | [b'l', b'p', b't', digit] if digit.is_ascii_digit());
        if device || name.is_empty() || name.starts_with('-') {
            format!("_{name}")
        } else {
            name.to_owned()
        }
    }
}

/// The columns that say who a row is about.
pub(crate) struct Columns {
    id: Option<usize>,
    name: Vec<usize>,
}

fn letters(heading: &str) -> String {
    heading.to_lowercase().nfc().filter(|c| c.is_alphabetic()).collect()
}

impl Columns {
    /// Whether a heading is one of those that identify or name a student.
    pub(crate) fn knows(heading: &str) -> bool {
        [&IDS[..], &NAMES, &FIRST_NAMES, &LAST_NAMES].concat().contains(&letters(heading).as_str())
    }

    /// `None` if no heading is known. An id column counts only if it is filled in for everybody.
    pub(crate) fn find(heading: &Row, rows: &[Row]) -> Option<Self> {
        let headings: Vec<String> = heading.cells.iter().map(|cell| letters(cell)).collect();
        let all = |names: &[&str]| {
            names
                .iter()
                .filter_map(|name| headings.iter().position(|heading| heading == name))
                .collect::<Vec<_>>()
        };
        let filled = |column: &usize| {
            rows.iter().filter(|row| is_student(row)).all(|row| !row.cell(*column).is_empty())
        };
        let id = all(&IDS).into_iter().find(filled).or(all(&IDS).first().copied());
        let name = match (all(&FIRST_NAMES).first(), all(&LAST_NAMES).first(), all(&NAMES).first())
        {
            (Some(&first), Some(&last), _) | (Some(&first), None, Some(&last)) => vec![first, last],
            (first, last, whole) => whole.or(first).or(last).copied().into_iter().collect(),
        };
        // Under `student` beside `name` stands the key, as in the tables that workings writes.
        let id = id.or(all(&["student"]).first().copied().filter(|column| !name.contains(column)));
        (id.is_some() || !name.is_empty()).then_some(Self { id, name })
    }

    pub(crate) fn student(&self, row: &Row) -> Student {
        let name = self.name.iter().map(|&column| row.cell(column)).collect::<Vec<_>>().join(" ");
        // Brightspace puts `#` before an id.
        Student::new(
            self.id.map_or(&name, |column| row.cell(column).trim_start_matches('#')),
            &name,
        )
    }
}

/// Canvas exports a row of points under the headings.
pub(crate) fn is_student(row: &Row) -> bool {
    !row.cell(0).eq_ignore_ascii_case("points possible")
}

pub(crate) fn read(roster: &Spreadsheet) -> Result<Vec<Student>, Error> {
    let fault =
        |span, cause: String, fix: &str| Diagnostic::new(cause, fix).at(&roster.source, span);
    let headed = (0..roster.rows.len().min(LATEST_HEADING))
        .find_map(|at| Some((Columns::find(&roster.rows[at], &roster.rows[at + 1..])?, at + 1)));
    let (columns, start) = match headed {
        Some(headed) => headed,
        None if roster.rows.iter().all(|row| row.cells.len() == 1) => {
            (Columns { id: Some(0), name: Vec::new() }, 0)
        }
        None => {
            let fix = "add a first row that heads one column `id`, `username`, `email` or `name`";
            return Err(fault(
                roster.rows[0].span.clone(),
                "no column is known to name the students".into(),
                fix,
            )
            .into());
        }
    };
    let mut folders = HashMap::new();
    let student = |row: &Row| {
        let student = columns.student(row);
        let refusal = match folders.insert(student.folder().to_lowercase(), student.key.clone()) {
            _ if student.key.is_empty() => {
                ("this row names no student".into(), "fill in the id, or delete the row")
            }
            Some(other) if other == student.key => (
                format!("`{other}` is in the roster twice"),
                "delete one row, or add a column `id`",
            ),
            Some(other) => (
                format!("`{other}` and `{}` would share a folder", student.key),
                "give them ids that differ in a letter or digit",
            ),
            None => return Ok(student),
        };
        Err(fault(row.span.clone(), refusal.0, refusal.1).into())
    };
    let students =
        Error::gather(roster.rows[start..].iter().filter(|row| is_student(row)).map(student))?;
    if students.is_empty() {
        Err(fault(0..0, "this roster has no students".into(), "add a row for each").into())
    } else {
        Ok(students)
    }
}
