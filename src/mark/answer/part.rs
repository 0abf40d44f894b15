//! The text of one field, or of one item in it.

use std::collections::BTreeSet;

use crate::algebra::{Domain, Ring};
use crate::mark::finding::{Finding, Found, Judged, Mistake, Slip};
use crate::mark::phrases::{self, Question};
use crate::mark::text;
use crate::notation::{Misread, Scope, read_list};

const PLUS_OR_MINUS: [&str; 3] = ["±", "\\pm", "+/-"];
/// An answer that calls one of these has left the work undone.
const OPERATIONS: [&str; 8] =
    ["gcd(", "\\gcd(", "hcf(", "ord(", "order(", "inv(", "inverse(", "factor("];
/// These end as an equality does, but do not give a value.
const COMPARISONS: [&str; 5] = ["!=", ">=", "<=", "/=", "~="];

#[derive(Clone, Debug)]
pub(in crate::mark) struct Part {
    pub(in crate::mark) field: &'static str,
    pub(in crate::mark) text: String,
}

impl From<Misread> for Finding {
    fn from(misread: Misread) -> Self {
        Self::unreadable(misread.cause)
    }
}

impl Part {
    pub(in crate::mark) fn new(field: &'static str, text: &str) -> Self {
        Self { field, text: text.trim().to_owned() }
    }

    /// Some other text for the same field.
    pub(in crate::mark) fn with(&self, text: &str) -> Self {
        Self::new(self.field, text)
    }

    pub(in crate::mark) fn wrong(&self, slip: impl Into<Option<Slip>>) -> Finding {
        Finding::wrong(self.field, slip.into())
    }

    pub(in crate::mark) fn ensure(&self, right: bool, slip: impl Into<Option<Slip>>) -> Judged {
        if right { Ok(()) } else { Err(self.wrong(slip)) }
    }

    pub(in crate::mark) fn is_not(&self, expected: &str) -> Finding {
        Finding::unreadable(format!("`{:.60}` is not {expected}", self.text))
    }

    pub(in crate::mark) fn is_none(&self) -> bool {
        phrases::is_none(&self.text)
    }

    /// The value that this ends with, if it gives just one.
    pub(in crate::mark) fn single(&self) -> Found<&str> {
        let [only] = text::clauses(&self.text)[..] else { return Err(self.is_not("one value")) };
        if COMPARISONS.iter().any(|sign| only.contains(sign)) {
            return Err(self.is_not("one value"));
        }
        let value = text::last_side(only);
        let call = value.to_lowercase().replace(' ', "");
        self.ensure(!OPERATIONS.iter().any(|name| call.starts_with(name)), Slip::Restated)?;
        Ok(value)
    }

    /// An equation such as `7*15 = 1` may show the right answer, though its last side is not that.
    pub(in crate::mark) fn unless_equation(&self, judged: Judged) -> Judged {
        let is_equation =
            |clause| matches!(text::sides(clause)[..], [first, _, ..] if !text::is_name(first));
        match judged {
            Err(Finding::Wrong(Mistake { slip, .. }))
                if !slip.is_some_and(Slip::is_of_form)
                    && text::clauses(&self.text).into_iter().any(is_equation) =>
            {
                Err(self.is_not("a value, but an equation"))
            }
            judged => judged,
        }
    }

    /// A polynomial that is written as an equation, without the `= 0`.
    pub(in crate::mark) fn without_zero_side(&self) -> Self {
        match self.text.rsplit_once('=') {
            Some((left, right)) if right.trim() == "0" && left.contains(['+', '-', '^']) => {
                self.with(left)
            }
            _ => self.clone(),
        }
    }

    /// `Ok(None)` if this rightly says that there is none. Otherwise there is one to compare it with.
    pub(in crate::mark) fn against<T>(&self, expected: Option<T>) -> Found<Option<T>> {
        match (self.is_none(), expected) {
            (true, None) => Ok(None),
            (true, Some(_)) => Err(self.wrong(Slip::Exists)),
            (false, None) if text::has_prose(&self.text) => Err(self.is_not("a value, or none")),
            (false, None) => Err(self.wrong(Slip::DoesNotExist)),
            (false, expected) => Ok(expected),
        }
    }

    pub(in crate::mark) fn affirms(&self, question: Question) -> Found<bool> {
        match self.text.to_lowercase().as_str() {
            "y" | "t" | "1" => Ok(true),
            "n" | "0" => Ok(false),
            text => question.answer(text).ok_or_else(|| self.is_not("a yes or a no")),
        }
    }

    pub(in crate::mark) fn says(&self, question: Question, expected: bool) -> Judged {
        self.ensure(self.affirms(question)? == expected, None)
    }

    pub(in crate::mark) fn number(&self) -> Found<i128> {
        let value = Scope::of(&Ring::constants(Domain::Integers)).read(self.single()?)?;
        let number = value.leading().to_integer().and_then(|n| i128::try_from(n).ok());
        number.ok_or_else(|| self.wrong(None))
    }

    pub(in crate::mark) fn numbers(&self) -> Found<BTreeSet<i128>> {
        self.items()?.iter().map(Self::number).collect()
    }

    pub(in crate::mark) fn counts(&self, expected: usize) -> Judged {
        self.ensure(self.number()? == expected as i128, None)
    }

    /// The list without its name or its brackets.
    fn contents(&self) -> &str {
        match text::clauses(&self.text)[..] {
            [only] => text::unwrapped(text::last_side(only)),
            _ => &self.text,
        }
    }

    /// The members of a list. One with `±` counts as two.
    pub(in crate::mark) fn items(&self) -> Found<Vec<Self>> {
        if self.is_none() || self.text.to_lowercase().starts_with("no error") {
            return Ok(Vec::new());
        }
        let steps = text::split(&self.text, &["->", "→"]);
        if steps.len() > 2 && text::clauses(&self.text).len() == 1 {
            return Ok(steps.into_iter().map(|step| self.with(step)).collect());
        }
        let has_choice = |item: &str| {
            item.starts_with("+-") || PLUS_OR_MINUS.iter().any(|sign| item.contains(sign))
        };
        let items = match text::clauses(self.contents())[..] {
            [only] if !has_choice(only) => {
                read_list(only)?.into_iter().map(|at| &only[at]).collect()
            }
            ref several => several.to_vec(),
        };
        let signed = |item: &str| {
            let signs = if has_choice(item) { &["+", "-"][..] } else { &[""] };
            let item = item.strip_prefix("+-").map_or(item.to_owned(), |rest| format!("±{rest}"));
            let put = |sign| PLUS_OR_MINUS.iter().fold(item.clone(), |t, s| t.replace(s, sign));
            signs.iter().map(|sign| self.with(&put(sign))).collect::<Vec<_>>()
        };
        Ok(items.into_iter().flat_map(signed).collect())
    }

    /// The members of a list of lists, which semicolons alone may part.
    pub(in crate::mark) fn rows(&self) -> Found<Vec<Self>> {
        let rows = text::split(self.contents(), &[";", "∪", "\\cup"]);
        let is_flat = |row: &&str| text::clauses(row).len() == 1 || !row.contains(['(', '[', '{']);
        match text::clauses(self.contents())[..] {
            _ if rows.len() > 1 && rows.iter().all(is_flat) => {
                Ok(rows.into_iter().map(|row| self.with(row)).collect())
            }
            [only] if text::group(only).is_some() => {
                let groups = std::iter::successors(text::group(only), |(_, rest)| {
                    text::group(rest.trim_start())
                });
                let groups: Vec<_> = groups.collect();
                match groups.last() {
                    Some((_, "")) => Ok(groups.iter().map(|(row, _)| self.with(row)).collect()),
                    _ => Err(self.is_not("a list")),
                }
            }
            _ => self.items(),
        }
    }

    /// A list of pairs, each as `(a, b)` or with the names of its two members. A second may be absent.
    pub(in crate::mark) fn pairs(&self, seconds: &[&str]) -> Found<Vec<(Self, Option<Self>)>> {
        let is_second =
            |clause: &str| matches!(text::sides(clause)[..], [name, _] if seconds.contains(&name));
        let mut pairs: Vec<(Self, Option<Self>)> = Vec::new();
        for clause in text::clauses(self.contents()) {
            let members = text::clauses(text::unwrapped(text::last_side(clause)));
            match (&members[..], pairs.last_mut()) {
                ([_], Some((_, second @ None))) if is_second(clause) => {
                    *second = Some(self.with(clause));
                }
                ([only], _) if !is_second(clause) => pairs.push((self.with(only), None)),
                ([b, a], _) if is_second(b) => pairs.push((self.with(a), Some(self.with(b)))),
                ([a, b], _) => pairs.push((self.with(a), Some(self.with(b)))),
                _ => return Err(self.is_not("a list of pairs")),
            }
        }
        Ok(pairs)
    }
}
