//! Reads the words, matrices, counts and chances of an answer.

use dashu_base::Abs;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use crate::algebra::{Domain, Field, Matrix, Ring, Scalar, Word, vectors};
use crate::mark::answer::{Finish, Part, Reader};
use crate::mark::finding::{Found, Judged, Slip};
use crate::mark::setting::Setting;
use crate::mark::text;
use crate::notation::{Scope, read_word};
use crate::problem::Entry;
use crate::problem::linear::{Chance, read_rows};

pub(in crate::mark::judge) struct Alphabet(Scope);

impl Alphabet {
    pub(in crate::mark::judge) fn of(field: Field, setting: &Setting) -> Self {
        let mut scope = Scope::of_field(field, None);
        scope.names.clone_from(&setting.roots);
        Self(scope)
    }

    pub(in crate::mark::judge) fn word(&self, part: &Part) -> Found<Word> {
        if matches!(text::sides(&part.text)[..], [.., before, _] if text::clauses(before).len() > 1)
        {
            return Err(part.is_not("one word"));
        }
        let symbols = read_word(text::last_side(&part.text), &self.0)?;
        symbols.into_iter().collect::<Option<_>>().ok_or_else(|| part.is_not("a whole word"))
    }

    pub(in crate::mark::judge) fn equals(&self, part: &Part, right: &[Scalar]) -> Judged {
        let typed = self.word(part)?;
        if right
            .strip_suffix(&typed[..])
            .is_some_and(|zeros| !zeros.is_empty() && vectors::is_zero(zeros))
        {
            return Err(
                part.is_not("a whole word, but a spreadsheet may have dropped its first zeros")
            );
        }
        part.ensure(typed.len() == right.len(), Slip::WrongLength)?;
        part.ensure(
            typed == right,
            typed.iter().eq(right.iter().rev()).then_some(Slip::DigitsReversed),
        )
    }

    pub(super) fn matrix(&self, part: &Part) -> Found<Matrix> {
        let read = |typed: &str| read_rows(&Entry::verbatim(typed, 0), &self.0, &mut Vec::new());
        read(text::last_side(&part.text))
            .map(|typed| typed.matrix)
            .map_err(|_| part.is_not("a matrix"))
    }

    /// Words of length n, in any order.
    pub(super) fn words(&self, part: &Part, n: usize) -> Found<Vec<Word>> {
        let one_by_one =
            || part.rows()?.iter().map(|row| self.word(row)).collect::<Found<Vec<_>>>();
        let whole = self.matrix(part).ok().filter(|rows| rows.width() == n);
        let mut words = whole.map_or_else(one_by_one, |rows| Ok(rows.rows().to_vec()))?;
        if words.iter().any(|word| word.len() != n) {
            return Err(part.is_not("a list of words of the code's length"));
        }
        words.sort();
        words.dedup();
        Ok(words)
    }

    pub(super) fn same_words(&self, part: &Part, right: &[Word]) -> Judged {
        let typed = self.words(part, right[0].len())?;
        part.ensure(typed.iter().all(|word| right.contains(word)), Slip::Extra)?;
        part.ensure(typed.len() == right.len(), Slip::Missing)
    }
}

/// A whole number, which may be written as a power.
pub(super) fn integer(part: &Part, setting: &Setting) -> Found<IBig> {
    let value =
        Reader::in_ring(setting, &Ring::constants(Domain::Integers), Finish::Any).value(part)?;
    value.leading().to_integer().ok_or_else(|| part.is_not("a whole number"))
}

/// Numbers in their order. Any other layout is left to a tutor.
pub(super) fn sequence(part: &Part, setting: &Setting, right: &[UBig]) -> Judged {
    let items = text::clauses(text::unwrapped(&part.text));
    let is_plain = items.iter().all(|item| !item.contains('='));
    let typed =
        items.iter().map(|item| integer(&part.with(item), setting)).collect::<Found<Vec<_>>>()?;
    let mut expected: Vec<IBig> = right.iter().cloned().map(IBig::from).collect();
    while expected.len() > typed.len() && expected.last() == Some(&IBig::ZERO) {
        expected.pop();
    }
    if typed == expected {
        return Ok(());
    }
    match is_plain && typed.len() == right.len() {
        true => Err(part.wrong(None)),
        false => Err(part.is_not(&format!("a list of {} numbers in order", right.len()))),
    }
}

/// The exact value, or a decimal that is rounded to two significant digits or more.
pub(super) fn chance(part: &Part, right: &Chance) -> Judged {
    let typed = part.single()?.trim_start_matches(['≈', '~', ' ']);
    let value = Chance::read(typed)?.0;
    let mantissa = typed.split(['e', 'E', '%', '*', '×', ' ']).next().unwrap_or_default();
    let digits = mantissa
        .replace('.', "")
        .parse::<UBig>()
        .ok()
        .filter(|digits| mantissa.contains('.') && !digits.is_zero());
    let Some(digits) = digits.filter(|_| value != right.0) else {
        return part.ensure(value == right.0, None);
    };
    let last_place = &value / RBig::from(digits.clone());
    part.ensure((value - &right.0).abs() <= last_place, None)?;
    if digits >= 10u8.into() { Ok(()) } else { Err(part.is_not("given to two significant digits")) }
}
