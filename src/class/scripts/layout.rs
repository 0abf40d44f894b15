//! What each column of a table of answers holds.

use std::collections::BTreeSet;

use super::Headings;
use crate::class::identity::Columns;
use crate::class::quoted;
use crate::class::spreadsheet::Row;
use crate::class::vocabulary::{self as known, ANSWERS, QUESTIONS, WORKINGS, lists};
use crate::mark::Slot;
use crate::report::Diagnostic;

const EXERCISE: [&str; 5] = ["question id", "exercise", "question", "task", "item"];

#[derive(Clone, PartialEq)]
pub(super) enum Use {
    Unknown,
    Ignored,
    Student,
    /// Where each answer has a row, the column that names the exercise, and the others.
    Exercise,
    OfRow(Slot),
    Of(usize, Slot),
}

pub(super) struct Layout {
    pub(super) students: Columns,
    pub(super) uses: Vec<Use>,
    /// The tasks that were given their columns only by counting.
    pub(super) by_position: BTreeSet<usize>,
    /// The columns of answers that have the text of their question beside them, with that column.
    pub(super) prompts: Vec<(usize, usize)>,
}

/// The 2 of `Response 2`, or the 1.3 of `Question 1.3 Response`, if its words are in these lists.
fn numbered(heading: &str, lists_of_words: &[&str]) -> Option<String> {
    let (numbers, words): (Vec<_>, Vec<_>) =
        known::words(heading).into_iter().partition(|word| word.starts_with(char::is_numeric));
    let fits = words.len() == lists_of_words.len()
        && words.iter().zip(lists_of_words).all(|(word, list)| lists(list, word));
    (fits && !numbers.is_empty()).then(|| numbers.join("."))
}

/// The question of a heading such as `9001: Find the inverse.`, where Canvas has its points next.
fn canvas_question(heading: &[String], column: usize) -> Option<&str> {
    let (id, text) = heading[column].split_once(':')?;
    let is_canvas = heading.iter().any(|cell| cell == "n correct" || cell == "sis_id");
    (is_canvas && id.parse::<u64>().is_ok() && heading.get(column + 1)?.parse::<f64>().is_ok())
        .then(|| text.trim())
}

impl Layout {
    /// `None` unless the row heads both a student and an answer.
    pub(super) fn find(
        heading: &[String],
        rows: &[Row],
        headings: &Headings,
        told: &[(usize, &str)],
    ) -> Option<Self> {
        let mut layout = Self {
            students: Columns::default(),
            uses: vec![Use::Unknown; heading.len()],
            by_position: BTreeSet::new(),
            prompts: Vec::new(),
        };
        for &(column, meaning) in told {
            layout.uses[column] = match meaning {
                "ignore" => Use::Ignored,
                "id" | "name" => Use::Student,
                _ => {
                    headings.slot(meaning).map_or(Use::Unknown, |(task, slot)| Use::Of(task, slot))
                }
            };
        }
        if !layout.read_rows_of_answers(heading) && !layout.read_quiz(heading, headings) {
            layout.read_ids(heading, headings);
        }
        let open = |(cell, own): (&String, &Use)| {
            if *own == Use::Unknown { cell.clone() } else { String::new() }
        };
        let rest: Vec<_> = heading.iter().zip(&layout.uses).map(open).collect();
        layout.students = Columns::among_students(&rest, rows).unwrap_or_default();
        for &(column, meaning) in told.iter().rev() {
            match meaning {
                "id" => layout.students.ids.insert(0, (column, heading[column].clone())),
                "name" => layout.students.name = vec![column],
                _ => {}
            }
        }
        layout.students.all().next()?;
        for column in layout.unknown() {
            if heading[column].is_empty()
                || known::is_routine(&heading[column])
                || known::names_student(&heading[column])
            {
                layout.uses[column] = Use::Ignored;
            }
        }
        layout.students.all().for_each(|column| layout.uses[column] = Use::Student);
        layout.read_form(heading, headings);
        layout.uses.iter().any(|own| matches!(own, Use::Of(..) | Use::OfRow(_))).then_some(layout)
    }

    pub(super) fn unknown(&self) -> Vec<usize> {
        (0..self.uses.len()).filter(|column| self.uses[*column] == Use::Unknown).collect()
    }

    pub(super) fn has_column_for(&self, task: usize) -> bool {
        self.uses
            .iter()
            .any(|own| matches!(own, Use::Of(of, slot) if *of == task && *slot != Slot::Working))
    }

    /// A row for each answer.
    fn read_rows_of_answers(&mut self, heading: &[String]) -> bool {
        let named = |name: &&str| {
            self.unknown().into_iter().find(|column| heading[*column].to_lowercase() == *name)
        };
        let Some(exercise) = EXERCISE.iter().find_map(named) else { return false };
        for column in self.unknown() {
            self.uses[column] = match Slot::named(&heading[column]) {
                _ if column == exercise => Use::Exercise,
                _ if EXERCISE.contains(&&*heading[column].to_lowercase())
                    || heading[column].is_empty() =>
                {
                    Use::Ignored
                }
                Slot::Field(_) => Use::Unknown,
                slot => Use::OfRow(slot),
            };
        }
        true
    }

    /// The quizzes of Moodle, Blackboard, Gradescope and Canvas, which number their questions themselves.
    fn read_quiz(&mut self, heading: &[String], headings: &Headings) -> bool {
        let number = |column: usize| {
            numbered(&heading[column], &[ANSWERS])
                .or_else(|| numbered(&heading[column], &[QUESTIONS, ANSWERS]))
        };
        let is_new_quiz = |column: usize| column > 0 && heading[column - 1] == "ItemType";
        let text = |column: usize| {
            canvas_question(heading, column).or(is_new_quiz(column).then_some(&*heading[column]))
        };
        // `1 answer` is how a table of the tutor's own heads an answer.
        let is_question = |column: &usize| {
            text(*column).is_some()
                || number(*column).is_some() && !heading[*column].starts_with(char::is_numeric)
        };
        let questions: Vec<_> = (0..heading.len()).filter(is_question).collect();
        for (index, &column) in questions.iter().enumerate() {
            let own = number(column);
            let beside = |lists: &[&str]| {
                (0..heading.len())
                    .find(|other| own.is_some() && numbered(&heading[*other], lists) == own)
            };
            let (prompt, working) =
                (beside(&[QUESTIONS]), beside(&[WORKINGS]).or(beside(&[QUESTIONS, WORKINGS])));
            for other in
                prompt.into_iter().chain(canvas_question(heading, column).map(|_| column + 1))
            {
                self.settle(other, Use::Ignored);
            }
            let named = text(column).and_then(|text| headings.leading(text));
            let by_number = || {
                headings
                    .task(own.as_ref()?)
                    .filter(|_| headings.nth(index, questions.len()).is_none())
            };
            let counted = || {
                headings
                    .nth(index, questions.len())
                    .or_else(by_number)
                    .map(|task| (task, Slot::Answer))
            };
            let Some((task, slot)) =
                named.clone().or_else(counted).filter(|_| self.uses[column] == Use::Unknown)
            else {
                continue;
            };
            self.by_position.extend(
                (named.is_none() && own.and_then(|own| headings.task(&own)) != Some(task))
                    .then_some(task),
            );
            self.uses[column] = Use::Of(task, slot);
            self.prompts.extend(prompt.map(|prompt| (column, prompt)));
            working
                .into_iter()
                .for_each(|working| self.settle(working, Use::Of(task, Slot::Working)));
        }
        !questions.is_empty()
    }

    fn settle(&mut self, column: usize, own: Use) {
        if self.uses[column] == Use::Unknown {
            self.uses[column] = own;
        }
    }

    /// Headings that are the id or number of an exercise, or that start with it.
    fn read_ids(&mut self, heading: &[String], headings: &Headings) {
        let told = self.uses.clone();
        let is_told = |found: &(usize, Slot)| told.contains(&Use::Of(found.0, found.1.clone()));
        for column in self.unknown() {
            let found = headings.slot(&heading[column]).filter(|found| !is_told(found));
            found.into_iter().for_each(|(task, slot)| self.uses[column] = Use::Of(task, slot));
        }
        let leading = |column: usize| {
            Some((
                column,
                headings
                    .leading(&heading[column])
                    .filter(|_| !known::is_routine(&heading[column]))?,
            ))
        };
        let led: Vec<_> = self.unknown().into_iter().filter_map(leading).collect();
        for (column, (task, slot)) in &led {
            // Of two questions that start with the same number, neither is known to be the one.
            let own = Use::Of(*task, slot.clone());
            if !self.uses.contains(&own)
                && led.iter().filter(|(_, other)| other.0 == *task && other.1 == *slot).count() == 1
            {
                self.uses[*column] = own;
            }
        }
    }

    /// A form whose questions have no numbers, and are as many as the exercises.
    fn read_form(&mut self, heading: &[String], headings: &Headings) {
        let is_form =
            heading.iter().any(|cell| lists(known::TIMES, cell) || lists(known::START_TIMES, cell));
        if !is_form || self.uses.iter().any(|own| matches!(own, Use::Of(..) | Use::OfRow(_))) {
            return;
        }
        let questions = self.unknown();
        for (index, column) in questions.iter().enumerate() {
            if let Some(task) = headings.nth(index, questions.len()) {
                self.uses[*column] = Use::Of(task, Slot::Answer);
                self.by_position.insert(task);
            }
        }
    }

    /// Says which columns are read, and as what.
    pub(super) fn describe(&self, heading: &[String], headings: &Headings) -> String {
        let meaning = |own: &Use| match own {
            Use::Unknown | Use::Ignored => None,
            Use::Student => Some("the student".to_owned()),
            Use::Exercise => Some("the exercise".to_owned()),
            Use::OfRow(Slot::Working) => Some("the working".to_owned()),
            Use::OfRow(_) => Some("the answer".to_owned()),
            Use::Of(task, Slot::Answer) => Some(format!("exercise {}", headings.id(*task))),
            Use::Of(task, Slot::Working) => Some(format!("the working of {}", headings.id(*task))),
            Use::Of(task, Slot::Field(field)) => Some(format!("{field} of {}", headings.id(*task))),
        };
        let line = |(cell, own): (&String, &Use)| {
            Some(format!("\n  {} as {}", quoted(cell), meaning(own)?))
        };
        heading.iter().zip(&self.uses).filter_map(line).collect()
    }
}

/// The columns that `--column` names, by heading or as `#3`. The error is the first that is none of them.
pub(super) fn told_columns<'a>(
    heading: &[String],
    told: &'a [(String, String)],
    headings: &Headings,
) -> Result<Vec<(usize, &'a str)>, Diagnostic> {
    let find = |(name, meaning): &'a (String, String)| {
        if !["ignore", "id", "name"].contains(&meaning.as_str()) && headings.slot(meaning).is_none()
        {
            let cause = format!(
                "in `--column`, {} is not an exercise, `id`, `name` or `ignore`",
                quoted(meaning)
            );
            return Err(Diagnostic::new(cause, headings.suggest(meaning)));
        }
        let by_number = name
            .strip_prefix('#')
            .and_then(|n| n.parse::<usize>().ok()?.checked_sub(1))
            .filter(|column| *column < heading.len());
        let starting: Vec<_> = (0..heading.len())
            .filter(|column| heading[*column].to_lowercase().starts_with(&name.to_lowercase()))
            .collect();
        let whole = starting.iter().copied().find(|column| heading[*column].len() == name.len());
        let column =
            whole.or(by_number).or(starting.first().copied().filter(|_| starting.len() == 1));
        let refusal = || {
            Diagnostic::new(
                format!("in `--column`, {} is not the start of just one heading", quoted(name)),
                "give more of the heading, or its number, as in `#3`",
            )
        };
        column.map(|column| (column, meaning.as_str())).ok_or_else(refusal)
    };
    told.iter().map(find).collect()
}
