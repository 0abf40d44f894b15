//! Judges the kinds that are marked by comparison alone.

use dashu_int::IBig;

use super::Judge;
use crate::algebra::{Domain, Ring};
use crate::mark::answer::{Answer, Finish, Part, Reader};
use crate::mark::finding::Judged;
use crate::mark::phrases::Question;
use crate::mark::setting::Setting;
use crate::mark::text;
use crate::problem::{Expected, Given, MarkedByComparison};
use crate::trace::Proof;

/// A whole number, which may be typed as a power or with a modulus after it. Or that there is none.
pub(super) fn whole_number(part: &Part, right: Option<IBig>, setting: &Setting) -> Judged {
    let Some(right) = part.against(right)? else { return Ok(()) };
    let reader = Reader::in_ring(setting, &Ring::constants(Domain::Integers), Finish::Any);
    let typed = reader.value(&part.with(text::modulo(&part.text).0))?;
    part.unless_equation(part.ensure(typed.leading().to_integer() == Some(right), None))
}

impl<P: Proof<Given: MarkedByComparison>> Judge for P {
    fn judge(&self, given: &P::Given, setting: &Setting, answer: &mut Answer) -> Judged {
        let first = P::Given::KIND.answer[0].name;
        let elements = match P::Given::expected(self.answer(given)) {
            Expected::Numbers(fields) => {
                return answer.each(fields, |part, right| whole_number(part, right, setting));
            }
            Expected::Verdict(yes) => {
                return answer.main(first)?.says(Question { yes: first, no: "" }, yes);
            }
            Expected::Conjugates(all) => {
                let (part, reader) =
                    (answer.main(first)?, Reader::of_constants(setting, Finish::Reduced));
                return reader.same_set(&part, &all, |_| None).or_else(|finding| {
                    reader.same_set(&part, &all[1..], |_| None).or(Err(finding))
                });
            }
            Expected::Elements(elements) => elements,
        };
        Reader::of_constants(setting, Finish::Any)
            .same_set(&answer.main(first)?, &elements, |_| None)
    }
}
