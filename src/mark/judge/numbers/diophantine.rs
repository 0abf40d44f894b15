//! Judges answers to `diophantine`.

use dashu_base::Gcd;

use crate::algebra::{Domain, Letter, Ring};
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
        let other = answer.need(Fields::y)?;
        if let Some(letter) =
            ['t', 'k', 'n', 'm', 's'].into_iter().find(|it| part.text.contains(*it))
            && !text::has_prose(&part.text)
        {
            return is_general(given, setting, [part, other], letter);
        }
        let (x, y) = (reader.value(&part)?, reader.value(&other)?);
        let total = &given.a * &x + &given.b * y;
        let slip = first([(total != given.c, Slip::FailsCheck), (x != least, Slip::NotReduced)]);
        slip.map_or(Ok(()), |slip| Err(Finding::wrong(Fields::x, Some(slip)).showing(&total)))
    }
}

/// Every solution, as `x = 3 + 5t` and `y = -4 - 7t`. It need not start from the least.
fn is_general(
    given: &given::Diophantine,
    setting: &Setting,
    parts: [Part; 2],
    letter: char,
) -> Judged {
    let ring = Ring::polynomials(Domain::Integers, Letter::X);
    let reader = Reader::in_ring(setting, &ring, Finish::Any);
    let [x, y] =
        parts.each_ref().map(|part| reader.value(&part.with(&part.text.replace(letter, "x"))));
    let (x, y) = (x?, y?);
    let steps = [&x, &y].map(|value| value.coefficient(1).to_integer().unwrap_or_default());
    let is_solution = &given.a * &x + &given.b * &y == given.c;
    parts[0].ensure(is_solution, None)?;
    let misses_none = x.degree().max(y.degree()) == Some(1) && (&steps[0]).gcd(&steps[1]).is_one();
    parts[0].ensure(misses_none, Slip::Missing)
}
