//! Marks a class. A zero is given only where it is known whose answer it is, and to which question.

use std::collections::{BTreeSet, HashMap};

use rayon::prelude::*;

use super::issue::{Issue, same_problems};
use super::quoted;
use super::roster::{Match, Member, Roster};
use super::scripts::{Collected, Script};
use crate::mark::{Doubt, Mark, Marked, Response, mark};
use crate::report::{Diagnostic, Error};
use crate::sheet::{Sheet, SolvedSheet};
use crate::variants::{Master, Student};

/// The share of answers that must be wrong for no reason, to suspect that they are not to these questions.
const NEARLY_ALL: f64 = 0.85;

/// What each student is marked against.
pub(crate) enum Sheets {
    Same,
    /// Each student's variant is made again.
    Seeded(u64),
    Issued(Box<Issue>),
}

pub(crate) struct Marking<'a> {
    pub(crate) sheet: &'a Sheet,
    pub(crate) sheets: Sheets,
    /// More about who is in the class.
    pub(crate) roster: Option<Roster>,
    /// Whether a student's last submission counts, and not the first.
    pub(crate) latest: bool,
    /// Whether the tutor has looked at who was marked against what, and found it right.
    pub(crate) is_confirmed: bool,
    pub(crate) warnings: Vec<Diagnostic>,
}

/// The marks of each student, with the sheet that they were marked against if there is one.
pub(crate) type Marks = Vec<(Marked, Option<SolvedSheet>)>;

/// One student's answers, or why they cannot be marked.
struct Entry {
    student: Student,
    responses: Vec<Option<Response>>,
    doubt: Option<Doubt>,
}

impl Marking<'_> {
    /// Returns the class too.
    pub(crate) fn run(
        &mut self,
        collected: Collected,
        tick: impl Fn() + Sync,
    ) -> Result<(Marks, Roster), Error> {
        let (entries, roster) = self.entries(collected.scripts);
        let solved = self.sheet.solve()?;
        let master = match self.sheets {
            Sheets::Seeded(seed) => {
                Some(Master::new(&solved, seed, entries.iter().map(|entry| &entry.student))?)
            }
            Sheets::Same | Sheets::Issued(_) => None,
        };
        let own = |student: &Student| match (&self.sheets, &master) {
            (Sheets::Issued(issue), _) => issue.variant(student, self.sheet)?.solve(),
            (_, Some(master)) => master.solve(&master.variant(student)),
            (_, None) => Ok(solved.clone()),
        };
        let each = |Entry { student, responses, doubt }: Entry| {
            tick();
            let (own, error) = match doubt.is_none().then(|| own(&student)) {
                Some(Ok(own)) => {
                    return ((mark(self.sheet, &own, student, responses), Some(own)), None);
                }
                failed => (None, failed.and_then(Result::err)),
            };
            let doubt = doubt
                .unwrap_or(Doubt::Unknown { cause: "there is no variant to mark against".into() });
            ((Marked::unjudged(self.sheet, student, responses, &doubt), own), error)
        };
        let (mut marks, errors): (Marks, Vec<_>) = entries.into_par_iter().map(each).unzip();
        self.warnings.extend(errors.into_iter().flatten().flat_map(|error| error.diagnostics));
        if marks.iter().all(|(_, own)| own.is_none()) {
            let fix = "check their ids against the roster, or give `--no-variants` if they all had the sheet itself";
            self.warnings.push(Diagnostic::new("nobody in these answers could be marked", fix));
            return Err(std::mem::take(&mut self.warnings).into());
        }
        if !self.is_confirmed {
            self.suspect(&mut marks, &collected.by_position);
        }
        Ok((marks, roster))
    }

    /// Everybody who is known to be in the class.
    fn class(&self) -> Option<Roster> {
        let Sheets::Issued(issue) = &self.sheets else { return self.roster.clone() };
        let mut class = issue.roster.clone();
        for member in self.roster.iter().flat_map(Roster::members) {
            if let Match::Member(at) = class.find(&member.identity) {
                class.learn(at, &member.identity);
            }
        }
        Some(class)
    }

    /// Those who answered, in the order of their rows, and then those who did not.
    fn entries(&mut self, scripts: Vec<Script>) -> (Vec<Entry>, Roster) {
        let known = self.class();
        let (is_closed, mut roster) = (known.is_some(), known.unwrap_or_default());
        let mut submissions: Vec<(Result<usize, String>, Vec<Script>)> = Vec::new();
        let mut places = HashMap::new();
        for script in scripts {
            let found = match if is_closed {
                roster.find(&script.identity)
            } else {
                roster.find_exactly(&script.identity)
            } {
                Match::Member(at) => Ok(at),
                // With one sheet for all, it is no matter that somebody is not on the roster.
                Match::Stranger if !is_closed || matches!(self.sheets, Sheets::Same) => {
                    Ok(roster.add(Member::new(script.identity.clone())))
                }
                Match::Stranger => Err("nobody in the class has that id".to_owned()),
                Match::Unclear(cause) => Err(cause),
            };
            let place = found
                .as_ref()
                .map_or(submissions.len(), |at| *places.entry(*at).or_insert(submissions.len()));
            submissions.extend((place == submissions.len()).then(|| (found, Vec::new())));
            submissions[place].1.push(script);
        }
        let mut taken: BTreeSet<_> = places
            .keys()
            .map(|at| roster.members()[*at].student().folder().to_lowercase())
            .collect();
        let mut entries = Vec::new();
        for (found, scripts) in submissions {
            entries.push(match found {
                Ok(at) => Entry {
                    student: roster.members()[at].student(),
                    responses: self.merged(scripts),
                    doubt: None,
                },
                Err(cause) => {
                    let (mut student, (source, span)) =
                        (scripts[0].identity.student(), &scripts[0].place);
                    let said = format!("{} is not marked: {cause}", quoted(&student.key));
                    self.warnings.push(
                        Diagnostic::new(said, "correct the row, from the roster")
                            .at(source, span.clone()),
                    );
                    while !taken.insert(student.folder().to_lowercase()) {
                        student.key += " (unclear)";
                    }
                    Entry {
                        student,
                        responses: self.merged(scripts),
                        doubt: Some(Doubt::Unknown { cause }),
                    }
                }
            });
        }
        let absent = roster
            .members()
            .iter()
            .map(Member::student)
            .filter(|student| !taken.contains(&student.folder().to_lowercase()));
        entries.extend(absent.map(|student| Entry {
            student,
            responses: vec![None; self.sheet.tasks().count()],
            doubt: Some(Doubt::Absent),
        }));
        (entries, roster)
    }

    /// One submission counts for each task. A blank one never displaces one with answers.
    fn merged(&mut self, mut scripts: Vec<Script>) -> Vec<Option<Response>> {
        let is_blank = |script: &Script| script.responses.iter().flatten().all(Response::is_blank);
        if self.latest {
            scripts.sort_by(|a, b| a.sent.cmp(&b.sent));
            scripts.reverse();
        }
        scripts.sort_by_key(is_blank);
        let mut responses = scripts.remove(0).responses;
        for script in scripts {
            let is_lost = !is_blank(&script)
                && script
                    .responses
                    .iter()
                    .zip(&responses)
                    .any(|(new, kept)| new.is_some() && kept.is_some());
            if is_lost && !self.latest {
                let cause = format!(
                    "{} has answered in an earlier row or file, which is the one marked",
                    quoted(&script.identity.student().key)
                );
                self.warnings.push(
                    Diagnostic::new(cause, "give `--latest` to mark the last one")
                        .at(&script.place.0, script.place.1),
                );
            }
            responses = responses
                .into_iter()
                .zip(script.responses)
                .map(|(kept, new)| kept.or(new))
                .collect();
        }
        responses
    }

    /// Leaves to the tutor the wrong answers that may only have been put with the wrong question.
    fn suspect(&mut self, class: &mut Marks, by_position: &BTreeSet<usize>) {
        let is_varied = |own: &Option<SolvedSheet>| {
            own.iter()
                .flat_map(|own| same_problems(&own.sheet, self.sheet))
                .map(|same| !same)
                .collect()
        };
        let varied: Vec<Vec<bool>> = class.iter().map(|(_, own)| is_varied(own)).collect();
        let tasks = 0..self.sheet.tasks().count();
        let at_stake: BTreeSet<_> = tasks
            .clone()
            .filter(|task| varied.iter().any(|own| own.get(*task) == Some(&true)))
            .collect();
        let (at_stake, fewest) =
            if at_stake.is_empty() { (tasks.clone().collect(), 5) } else { (at_stake, 2) };
        let fits = |students: &[(Marked, _)], tasks: &BTreeSet<usize>| -> Vec<bool> {
            students
                .iter()
                .flat_map(|(marked, _)| {
                    tasks.iter().filter_map(|task| marked.marks[*task].fits_its_question())
                })
                .collect()
        };
        let is_hopeless = |fits: Vec<bool>, fewest: usize| {
            fits.len() >= fewest
                && fits.iter().filter(|fits| !**fits).count() as f64
                    >= NEARLY_ALL * fits.len() as f64
        };
        let students =
            class.chunks(1).filter(|student| !fits(student, &at_stake).is_empty()).count();
        let mut doubted = if students >= fewest && is_hopeless(fits(class, &at_stake), 3) {
            at_stake.clone()
        } else {
            BTreeSet::new()
        };
        doubted.extend(tasks.filter(|task| {
            let fits = fits(class, &BTreeSet::from([*task]));
            by_position.contains(task) && !fits.is_empty() && !fits.contains(&true)
                || is_hopeless(fits, 10)
        }));
        let fix = "check the columns above and who was given which sheet; if all is right, give `--confirm-matching`";
        if !doubted.is_empty() {
            let ids: Vec<_> = self
                .sheet
                .tasks()
                .enumerate()
                .filter(|(task, _)| doubted.contains(task))
                .map(|(_, task)| task.id.as_str())
                .collect();
            let cause = format!(
                "nearly every answer to {} is wrong, so the matching of students or columns is suspect, and no zero is given there",
                ids.join(", ")
            );
            self.warnings.push(Diagnostic::new(cause, fix));
        }
        // With only a seed to go by, a key that is spelt another way gives numbers that nobody had.
        let is_guessed = matches!(self.sheets, Sheets::Seeded(_)) && self.roster.is_none();
        for (student, varied) in class.chunks_mut(1).zip(varied) {
            let own: BTreeSet<_> = (0..varied.len()).filter(|task| varied[*task]).collect();
            let fits = fits(student, &own);
            let is_unconfirmed =
                is_guessed && !fits.is_empty() && !fits.contains(&true) && !own.is_subset(&doubted);
            let marked = &mut student[0].0;
            if is_unconfirmed {
                let cause = format!(
                    "no answer of {} fits the variant for that id, so no zero is given",
                    quoted(&marked.student.key)
                );
                self.warnings.push(Diagnostic::new(
                    cause,
                    "give `--roster` or `--variants`, which tell who had which sheet",
                ));
            }
            let is_doubted = |(task, _): &(usize, &mut Mark)| {
                doubted.contains(task) || is_unconfirmed && own.contains(task)
            };
            marked
                .marks
                .iter_mut()
                .enumerate()
                .filter(is_doubted)
                .for_each(|(_, mark)| mark.withhold_zero());
        }
    }
}
