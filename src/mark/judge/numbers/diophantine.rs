//! Judges answers to `diophantine`.

use crate::mark::answer::{Answer, Finish, Part, Reader};
use crate::mark::finding::{Finding, Judged, Slip, first};
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::mark::text;
use crate::problem::numbers::{self as given, DiophantineAnswer as Fields};
use crate::trace::Proof;
use crate::trace::numbers::Diophantine;

impl Judge for Diophantine {
    fn judge(&self, given: &given::Diophantine, setting: &Setting, answer: &mut Answer) -> Judged {
        let (right, reader) = (self.answer(given), Reader::new(setting, Finish::Any));
        if answer.bare().is_some_and(|bare| !Part::new(Fields::x, bare).is_none()) {
            answer.spread(&[Fields::x, Fields::y], |bare| text::clauses(text::unwrapped(bare)));
        }
        let part = answer.main(Fields::x)?;
        let Some(least) = part.against(right.x)? else {
            return answer.check(Fields::y, |part| part.against(None::<()>).map(drop));
        };
        let (x, y) = (reader.value(&part)?, reader.value(&answer.need(Fields::y)?)?);
        let total = &given.a * &x + &given.b * y;
        let slip = first([(total != given.c, Slip::FailsCheck), (x != least, Slip::NotReduced)]);
        slip.map_or(Ok(()), |slip| Err(Finding::wrong(Fields::x, Some(slip)).showing(&total)))
    }
}
