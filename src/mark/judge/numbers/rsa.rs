//! Judges answers to `rsa`.

use crate::mark::answer::{Answer, Finish, Reader};
use crate::mark::finding::{Finding, Judged};
use crate::mark::judge::Judge;
use crate::mark::judge::comparison::whole_number;
use crate::mark::setting::Setting;
use crate::mark::text;
use crate::problem::numbers::RsaAnswer as Fields;
use crate::trace::Proof;
use crate::trace::numbers::Rsa;

impl Judge for Rsa {
    fn judge(&self, given: &Self::Given, setting: &Setting, answer: &mut Answer) -> Judged {
        let (right, (exponents, inverse)) = (self.answer(given), self.inverse.parts());
        let text = right
            .cipher
            .map(|cipher| (Fields::cipher, Some(cipher)))
            .or(right.message.map(|message| (Fields::message, message)));
        let fields: Vec<_> = [Fields::totient, Fields::d]
            .into_iter()
            .chain(text.as_ref().map(|(field, _)| *field))
            .collect();
        answer.spread(&fields, text::clauses);
        let missing = fields.into_iter().find(|field| !answer.has(field));
        answer.check(Fields::totient, |part| whole_number(part, Some(right.totient.0), setting))?;
        // A negative d is as good as a positive one.
        answer.check(Fields::d, |part| match part.against(inverse.inverse.as_ref())? {
            Some(d) => {
                Reader::in_ring(setting, exponents, Finish::Reduced).equals(part, d, |_| Ok(()))
            }
            None => Ok(()),
        })?;
        if let Some((field, value)) = text {
            answer.check(field, |part| whole_number(part, value.map(|value| value.0), setting))?;
        }
        missing
            .filter(|field| *field != Fields::message || right.d.is_some())
            .map_or(Ok(()), |field| Err(Finding::Missing(field)))
    }
}
