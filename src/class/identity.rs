//! What a row of a table says about who it is from.

use serde::{Deserialize, Serialize};

use super::spreadsheet::Row;
use super::vocabulary::{self as known, EMAILS, FIRST_NAMES, IDS, LAST_NAMES, NAMES, lists, rank};
use crate::variants::Student;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Identity {
    pub(super) name: String,
    /// The one to take for a key comes first.
    pub(super) identifiers: Vec<Identifier>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Identifier {
    pub(super) heading: String,
    pub(super) value: String,
}

impl Identifier {
    pub(super) fn is_email(&self) -> bool {
        self.value.contains('@')
    }

    /// The same for each way that a spreadsheet or a person spells it.
    pub(super) fn spelling(&self) -> String {
        known::folded(&self.value).split_whitespace().collect::<Vec<_>>().join(" ")
    }

    /// Without the domain of an address, or the zeros and the one letter before a number.
    pub(super) fn core(&self) -> String {
        let spelling = self.spelling();
        let own = spelling.split('@').next().unwrap_or_default();
        let is_number =
            |text: &&str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
        let lettered = own.strip_prefix(char::is_alphabetic).filter(|digits| digits.len() >= 5);
        Some(own)
            .into_iter()
            .chain(lettered)
            .find(is_number)
            .map_or(own, |digits| digits.trim_start_matches('0'))
            .to_owned()
    }

    /// Whether both come from the same field of a learning system.
    pub(super) fn has_heading_of(&self, other: &Self) -> bool {
        let [own, other] = [self, other].map(|it| known::letters(&it.heading).replace("user", ""));
        own == other
    }
}

impl Identity {
    /// For somebody who is known by one word, and perhaps a name.
    pub(crate) fn of(key: &str, name: &str) -> Self {
        Self {
            name: name.to_owned(),
            identifiers: vec![Identifier { heading: "student".into(), value: tidy(key) }],
        }
    }

    pub(crate) fn student(&self) -> Student {
        Student::new(self.identifiers.first().map_or(&self.name, |first| &first.value), &self.name)
    }

    pub(super) fn is_blank(&self) -> bool {
        self.identifiers.is_empty() && self.name.trim().is_empty()
    }

    /// Whether the row holds sums, or is the student that Canvas adds to every course.
    pub(super) fn is_nobody(&self) -> bool {
        let texts = self
            .identifiers
            .iter()
            .map(|it| &it.value)
            .chain([&self.name])
            .filter(|text| !text.trim().is_empty());
        let is_summary = !self.is_blank()
            && texts
                .into_iter()
                .all(|text| lists(known::SUMMARIES, text) && !text.contains(char::is_numeric));
        is_summary || name_key(&self.name) == "student test"
    }
}

/// The same for `Lee, Ann` and `ann lee`.
pub(super) fn name_key(name: &str) -> String {
    let mut words = known::words(name);
    words.sort_unstable();
    words.join(" ")
}

/// Brightspace puts `#` before an id, and a spreadsheet may put `.0` after it.
fn tidy(id: &str) -> String {
    let id = id.trim().trim_start_matches('#');
    id.strip_suffix(".0")
        .filter(|digits| digits.bytes().all(|byte| byte.is_ascii_digit()))
        .unwrap_or(id)
        .to_owned()
}

/// The columns that say who a row is about.
#[derive(Default)]
pub(super) struct Columns {
    /// Each with its heading, the best for a key first.
    pub(super) ids: Vec<(usize, String)>,
    pub(super) name: Vec<usize>,
}

impl Columns {
    /// `None` if no heading is known.
    pub(super) fn find(heading: &[String], rows: &[Row]) -> Option<Self> {
        let first = |list| {
            let ranked = heading
                .iter()
                .enumerate()
                .filter_map(|(column, cell)| Some((rank(list, cell)?, column)));
            ranked.min().map(|(_, column)| column)
        };
        // Beside a family name, `Nombre` and `Nome` are given names. Beside a given name, `Name` is a family name.
        let name = match (first(FIRST_NAMES), first(LAST_NAMES), first(NAMES)) {
            (Some(given), Some(family), _) | (Some(given), None, Some(family)) => {
                vec![given, family]
            }
            (None, Some(family), Some(given))
                if known::letters(&heading[given]).starts_with("nom") =>
            {
                vec![given, family]
            }
            (given, family, whole) => whole.or(given).or(family).into_iter().collect(),
        };
        let is_forms = heading.iter().any(|cell| lists(known::START_TIMES, cell));
        let preference = |(column, cell): (usize, &String)| match known::letters(cell).as_str() {
            "id" if is_forms => None,
            // Under `student` beside `name` stands the key, as in the tables that workings writes.
            "student" if !name.contains(&column) => Some((2, 0, column)),
            _ => [IDS, EMAILS]
                .iter()
                .enumerate()
                .find_map(|(sort, list)| Some((sort, rank(list, cell)?, column))),
        };
        let mut ids: Vec<_> = heading.iter().enumerate().filter_map(preference).collect();
        // A few blanks must not change everybody's key, but a column that is mostly blank is no key.
        let is_sparse = |column: usize| {
            2 * rows.iter().filter(|row| row.cell(column).is_empty()).count() > rows.len()
        };
        ids.sort_by_key(|&(sort, rank, column)| (is_sparse(column), sort, rank));
        let ids: Vec<_> =
            ids.into_iter().map(|(.., column)| (column, heading[column].clone())).collect();
        (!ids.is_empty() || !name.is_empty()).then_some(Self { ids, name })
    }

    /// The same, judged by the rows that are students.
    pub(super) fn among_students(heading: &[String], rows: &[Row]) -> Option<Self> {
        let columns = Self::find(heading, rows)?;
        let is_student = |row: &&Row| {
            Some(columns.identity(row)).is_some_and(|it| !it.is_blank() && !it.is_nobody())
        };
        Self::find(heading, &rows.iter().filter(is_student).cloned().collect::<Vec<_>>())
    }

    pub(super) fn identity(&self, row: &Row) -> Identity {
        let identifier = |(column, heading): &(usize, String)| Identifier {
            heading: heading.clone(),
            value: tidy(row.cell(*column)),
        };
        let is_filled = |it: &Identifier| !["", "-", "anonymous"].contains(&it.value.as_str());
        let name = self.name.iter().map(|&column| row.cell(column)).collect::<Vec<_>>().join(" ");
        Identity {
            name: name.trim().to_owned(),
            identifiers: self.ids.iter().map(identifier).filter(is_filled).collect(),
        }
    }

    pub(super) fn all(&self) -> impl Iterator<Item = usize> {
        self.ids.iter().map(|(column, _)| *column).chain(self.name.iter().copied())
    }
}
