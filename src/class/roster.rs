//! Who is in a class, and which of them a row is from.

use std::collections::{BTreeSet, HashMap};

use serde::{Deserialize, Serialize};

use super::identity::{Columns, Identifier, Identity, name_key};
use super::quoted;
use super::spreadsheet::{LATEST_HEADING, Row, Spreadsheet};
use super::vocabulary::{SUMMARIES, lists};
use crate::report::{Diagnostic, Error};
use crate::variants::Student;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Member {
    /// What decided the variant, and names its folder.
    pub(crate) key: String,
    #[serde(flatten)]
    pub(crate) identity: Identity,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) place: Option<usize>,
}

impl Member {
    pub(crate) fn new(identity: Identity) -> Self {
        Self { key: identity.student().key, identity, place: None }
    }

    pub(crate) fn numbered(number: usize) -> Self {
        let Student { key, name, .. } = Student::numbered(number);
        Self::new(Identity::of(&key, &name))
    }

    pub(crate) fn student(&self) -> Student {
        Student { place: self.place, ..Student::new(&self.key, &self.identity.name) }
    }
}

/// Who a row is from.
pub(crate) enum Match {
    Member(usize),
    Stranger,
    /// It could be several members, for this reason.
    Unclear(String),
}

#[derive(Clone, Default)]
pub(crate) struct Roster {
    members: Vec<Member>,
    /// The members who have an identifier with each core, and those who have each name.
    by_core: HashMap<String, BTreeSet<usize>>,
    by_name: HashMap<String, BTreeSet<usize>>,
}

impl FromIterator<Member> for Roster {
    fn from_iter<T: IntoIterator<Item = Member>>(members: T) -> Self {
        let mut roster = Self::default();
        members.into_iter().for_each(|member| _ = roster.add(member));
        roster
    }
}

impl Roster {
    pub(crate) fn members(&self) -> &[Member] {
        &self.members
    }

    pub(crate) fn add(&mut self, member: Member) -> usize {
        let (at, identity) = (self.members.len(), member.identity.clone());
        self.members.push(Member {
            identity: Identity { name: identity.name.clone(), identifiers: Vec::new() },
            ..member
        });
        self.learn(at, &identity);
        at
    }

    /// Adds what another table says about a member.
    pub(crate) fn learn(&mut self, at: usize, identity: &Identity) {
        let known = &mut self.members[at].identity.identifiers;
        for identifier in &identity.identifiers {
            known.extend((!known.contains(identifier)).then(|| identifier.clone()));
            self.by_core.entry(identifier.core()).or_default().insert(at);
        }
        if let Some(name) = Some(name_key(&identity.name)).filter(|name| !name.is_empty()) {
            self.by_name.entry(name).or_default().insert(at);
        }
    }

    /// Who has this identifier: under the same heading, or else under any, or else nearly.
    fn holders(&self, identifier: &Identifier, may_be_near: bool) -> BTreeSet<usize> {
        let is_same = |known: &Identifier| known.spelling() == identifier.spelling();
        // Two addresses at different domains may well be two people.
        let is_near = |known: &Identifier| {
            may_be_near
                && known.core() == identifier.core()
                && !(known.is_email() && identifier.is_email())
        };
        let tests: [&dyn Fn(&Identifier) -> bool; 3] =
            [&|known| is_same(known) && known.has_heading_of(identifier), &is_same, &is_near];
        let candidates = self.by_core.get(&identifier.core()).into_iter().flatten().copied();
        let passing = |test| {
            candidates
                .clone()
                .filter(|at| self.members[*at].identity.identifiers.iter().any(test))
                .collect()
        };
        let found = tests.into_iter().map(passing).find(|found: &BTreeSet<_>| !found.is_empty());
        // A student may give a name where an id is asked for.
        found
            .or_else(|| {
                self.by_name.get(&name_key(&identifier.value)).filter(|_| may_be_near).cloned()
            })
            .unwrap_or_default()
    }

    /// The member whom everything that is recognised in a row points to.
    pub(crate) fn find(&self, row: &Identity) -> Match {
        self.find_as(row, true)
    }

    /// The same, where an identifier must be spelt alike, since the row may well be somebody new.
    pub(crate) fn find_exactly(&self, row: &Identity) -> Match {
        self.find_as(row, false)
    }

    fn find_as(&self, row: &Identity, may_be_near: bool) -> Match {
        let mut clues: Vec<_> =
            row.identifiers.iter().map(|it| (&it.value, self.holders(it, may_be_near))).collect();
        clues.retain(|(_, holders)| !holders.is_empty());
        let is_by_name = clues.is_empty();
        let namesakes =
            self.by_name.get(&name_key(&row.name)).filter(|_| may_be_near || is_by_name);
        clues.extend(namesakes.map(|holders| (&row.name, holders.clone())));
        let Some(common) = clues.iter().map(|(_, holders)| holders.clone()).reduce(|a, b| &a & &b)
        else {
            return Match::Stranger;
        };
        let keys = |holders: &BTreeSet<usize>| {
            holders
                .iter()
                .take(3)
                .map(|at| quoted(&self.members[*at].key))
                .collect::<Vec<_>>()
                .join(" or ")
        };
        // A name alone does not outweigh an id or an address that is not that member's.
        let contradicts = |at: &usize| {
            let known = &self.members[*at].identity.identifiers;
            row.identifiers
                .iter()
                .any(|own| known.iter().any(|other| other.is_email() == own.is_email()))
        };
        match Vec::from_iter(&common)[..] {
            _ if is_by_name && common.iter().all(contradicts) => Match::Stranger,
            [&only] => Match::Member(only),
            [] => {
                let each: Vec<_> = clues
                    .iter()
                    .map(|(clue, holders)| format!("{} is {}", quoted(clue), keys(holders)))
                    .collect();
                Match::Unclear(format!("its identifiers disagree: {}", each.join(", and ")))
            }
            _ => Match::Unclear(format!("it could be {}", keys(&common))),
        }
    }

    /// Adds those who are new, and returns the students of `listed`. Anybody who is known already
    /// keeps their key, and so their sheet. With `are_dealt`, each new one takes the next place in the deck.
    pub(crate) fn enrol(
        &mut self,
        listed: &Self,
        are_dealt: bool,
    ) -> Result<Vec<Student>, Diagnostic> {
        let (earlier, mut enrolled) = (self.clone(), BTreeSet::new());
        let mut folders: BTreeSet<_> =
            self.members.iter().map(|member| member.student().folder().to_lowercase()).collect();
        let mut last = self.members.iter().filter_map(|member| member.place).max().unwrap_or(0);
        let enrol = |member: &Member| {
            let at = match earlier.find_exactly(&member.identity) {
                Match::Member(at) if !enrolled.contains(&at) => at,
                Match::Stranger if folders.insert(member.student().folder().to_lowercase()) => {
                    self.add(member.clone())
                }
                found => {
                    let cause = if let Match::Unclear(cause) = found {
                        cause
                    } else {
                        "somebody else has that id".into()
                    };
                    let cause = format!(
                        "{} does not fit the class that was recorded: {cause}",
                        quoted(&member.key)
                    );
                    return Err(Diagnostic::new(
                        cause,
                        "correct the roster, or write to another folder",
                    ));
                }
            };
            enrolled.insert(at);
            self.learn(at, &member.identity);
            let known = &mut self.members[at];
            known.identity.name.clone_from(&member.identity.name);
            if are_dealt && known.place.is_none() {
                last += 1;
                known.place = Some(last);
            }
            Ok(known.student())
        };
        listed.members.iter().map(enrol).collect()
    }

    pub(crate) fn read(table: &Spreadsheet) -> Result<Self, Error> {
        let fault =
            |span, cause: String, fix: &str| Diagnostic::new(cause, fix).at(&table.source, span);
        let (columns, start) = match students_in(table) {
            Some(headed) => headed,
            None if table.rows.iter().all(|row| row.cells.len() == 1) => {
                (Columns { ids: vec![(0, "id".into())], name: Vec::new() }, 0)
            }
            None => {
                let fix =
                    "add a first row that heads one column `id`, `username`, `email` or `name`";
                return Err(fault(
                    table.rows[0].span.clone(),
                    "no column is known to name the students".into(),
                    fix,
                )
                .into());
            }
        };
        // Canvas has rows of settings above its row of points.
        let points =
            table.rows.iter().take(start + 3).position(|row| lists(SUMMARIES, row.cell(0)));
        let is_student = |(at, row): &(usize, &Row)| {
            Some(columns.identity(row))
                .is_some_and(|it| !(it.is_nobody() || it.is_blank() && Some(*at) < points))
        };
        let mut folders = HashMap::new();
        let member = |(_, row): (usize, &Row)| {
            let member = Member::new(columns.identity(row));
            let (cause, fix) = match folders
                .insert(member.student().folder().to_lowercase(), member.key.clone())
            {
                _ if member.key.is_empty() => {
                    ("this row names no student".into(), "fill in the id, or delete the row")
                }
                Some(other) if other == member.key => (
                    format!("`{other}` is in the roster twice"),
                    "delete one row, or add a column `id`",
                ),
                Some(other) => (
                    format!("`{other}` and `{}` would share a folder", member.key),
                    "give them ids that differ in a letter or digit",
                ),
                None => return Ok(member),
            };
            Err(fault(row.span.clone(), cause, fix).into())
        };
        let members = Error::gather(
            table.rows.iter().enumerate().skip(start).filter(is_student).map(member),
        )?;
        match members.is_empty() {
            true => {
                Err(fault(0..0, "this roster has no students".into(), "add a row for each").into())
            }
            false => Ok(members.into_iter().collect()),
        }
    }
}

/// The columns that name the students, and the first row under their headings.
pub(super) fn students_in(table: &Spreadsheet) -> Option<(Columns, usize)> {
    let headed = |at: usize| {
        Some((Columns::among_students(&table.rows[at].cells, &table.rows[at + 1..])?, at + 1))
    };
    (0..table.rows.len().min(LATEST_HEADING)).find_map(headed)
}
