//! Judges answers to `shift-register`.

use crate::mark::answer::Answer;
use crate::mark::finding::{Judged, Slip};
use crate::mark::judge::Judge;
use crate::mark::judge::fields::is_order;
use crate::mark::judge::linear::Alphabet;
use crate::mark::setting::Setting;
use crate::mark::text;
use crate::problem::fields::ShiftRegisterAnswer as Fields;
use crate::trace::fields::ShiftRegister;

impl Judge for ShiftRegister {
    fn judge(&self, given: &Self::Given, setting: &Setting, answer: &mut Answer) -> Judged {
        answer.spread(&[Fields::period, Fields::sequence], text::clauses);
        if answer.has(Fields::period) {
            answer.assign(Fields::sequence);
        }
        is_order(&answer.main(Fields::period)?, self.sequence.len() as u64)?;
        let (part, alphabet) = (answer.need(Fields::sequence)?, Alphabet::of(given.field, setting));
        let part = part.with(part.text.trim_end_matches(['.', '…', ',', ' ']));
        // It may run on into the next period.
        let len = alphabet.word(&part)?.len().max(self.sequence.len());
        part.ensure(len <= 4 * self.sequence.len() + given.start.len(), Slip::WrongLength)?;
        alphabet.equals(&part, &self.state(0, len))
    }
}
