//! Judges answers to `power-table`.

use crate::algebra::Poly;
use crate::mark::answer::{Answer, Finish, Reader};
use crate::mark::finding::{Found, Judged, Slip};
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::problem::fields::{self as given, PowerTableAnswer as Fields};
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
            None => reader.same_set(&part, &powers, |_| None),
            Some((value, _)) => Err(part.wrong(Slip::OutOfOrder).showing(value)),
        }
    }
}
