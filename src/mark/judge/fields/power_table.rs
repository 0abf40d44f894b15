//! Judges answers to `power-table`.

use crate::algebra::Poly;
use crate::mark::answer::{Answer, Finish, Part, Reader};
use crate::mark::finding::{Found, Judged, Slip};
use crate::mark::judge::Judge;
use crate::mark::judge::comparison::whole_number;
use crate::mark::setting::Setting;
use crate::mark::text;
use crate::problem::fields::{self as given, PowerTableAnswer as Fields};
use crate::trace::Over;
use crate::trace::Proof;
use crate::trace::fields::PowerTable;

impl Judge for PowerTable {
    fn judge(&self, given: &given::PowerTable, setting: &Setting, answer: &mut Answer) -> Judged {
        let (part, reader) =
            (answer.main(Fields::powers)?, Reader::of_constants(setting, Finish::Polynomial));
        let powers: Vec<Poly> = self.answer(given).powers.into_iter().map(Poly::from).collect();
        // A table of a whole field often has a first row for 0.
        let items = part.items()?;
        let items = items.iter().skip_while(|item| item.single().is_ok_and(|value| value == "0"));
        let part = part.with(&items.map(|item| &*item.text).collect::<Vec<_>>().join(", "));
        let typed: Vec<_> =
            part.items()?.iter().map(|item| reader.value(item)).collect::<Found<_>>()?;
        // A table may start at the base and not at 1, and may go on until it repeats.
        let start = usize::from(typed.first().is_some_and(|first| !first.is_one()));
        match typed.iter().zip(powers.iter().cycle().skip(start)).find(|(a, b)| a != b) {
            None => reader.same_set(&part, &powers, |_| None)?,
            Some((value, _)) => return Err(part.wrong(Slip::OutOfOrder).showing(value)),
        }
        let number = |item: &Part, right: Option<u64>| match item.text.as_str() {
            "∞" | "-∞" | "inf" | "infinity" | "-" | "*" => item.ensure(right.is_none(), None),
            _ => whole_number(item, right.map(Into::into), setting),
        };
        column(answer, Fields::orders, self.orders.as_ref(), |item, right| {
            number(item, Some(*right))
        })?;
        column(answer, Fields::zech, self.zech.as_ref(), |item, right| number(item, *right))?;
        let Some((ring, polynomials)) = self.polynomials.as_ref().map(Over::parts) else {
            return Ok(());
        };
        let reader = Reader::in_ring(setting, ring, Finish::Any);
        column(answer, Fields::polynomials, Some(polynomials), |item, right| {
            reader.equals(item, right, |_| Ok(()))
        })
    }
}

/// A column that is asked for, with an entry for each power from the 0th.
fn column<T>(
    answer: &mut Answer,
    field: &'static str,
    right: Option<&Vec<T>>,
    check: impl Fn(&Part, &T) -> Judged,
) -> Judged {
    let Some(right) = right else { return Ok(()) };
    let part = answer.need(field)?;
    let items = text::clauses(text::unwrapped(&part.text));
    if items.len() != right.len() {
        return Err(part.is_not(&format!("a list of {} entries", right.len())));
    }
    items.into_iter().zip(right).try_for_each(|(item, right)| check(&part.with(item), right))
}
