//! Judges what is said about a code. A matrix is right if it is any basis of the right space.

use super::values::{Alphabet, chance, integer, sequence};
use crate::algebra::{Matrix, vectors};
use crate::mark::answer::{Answer, Finish, Part, Reader};
use crate::mark::finding::{Doubt, Finding, Judged, Slip};
use crate::mark::judge::Judge;
use crate::mark::phrases::Question;
use crate::mark::setting::Setting;
use crate::mark::text;
use crate::problem::Choice;
use crate::problem::linear::{self as given, Ask, DescribeLinearAnswer as Fields};
use crate::trace::Proof;
use crate::trace::linear::DescribeLinear;

impl DescribeLinear {
    fn judge_field(
        &self,
        field: Ask,
        part: &Part,
        given: &given::DescribeLinear,
        setting: &Setting,
    ) -> Judged {
        let (code, right, alphabet) =
            (&given.code, self.answer(given), Alphabet::of(given.code.alphabet, setting));
        let count =
            |value: Option<usize>| part.against(value)?.map_or(Ok(()), |value| part.counts(value));
        let is_open = self.minimum.as_ref().is_some_and(|minimum| minimum.exact().is_none());
        let says = |yes, holds: Option<bool>| match holds {
            Some(holds) => part.says(Question { yes, no: "" }, holds),
            None => part.against(holds).map(drop),
        };
        // Independent rows, as many as there must be, that are orthogonal to the other side.
        let spans = |rows: &Matrix, rank: usize, others: &Matrix| {
            rows.width() == code.n()
                && rows.height() == rank
                && rows.independent_rows().len() == rank
                && rows.rows().iter().all(|row| vectors::is_zero(&others.times(code.domain(), row)))
        };
        match field {
            _ if is_open && Ask::OF_DISTANCE.contains(&field) => {
                if part.is_none() {
                    Ok(())
                } else {
                    Err(Finding::Doubt(Doubt::Unproved))
                }
            }
            Ask::Linear => says("linear", Some(right.linear)),
            Ask::N => part.counts(right.n),
            Ask::K => count(right.k),
            Ask::Size => part.ensure(integer(part, setting)? == right.size.0.into(), None),
            Ask::GeneratorMatrix | Ask::CheckMatrix | Ask::StandardForm => {
                let sides =
                    self.code.as_ref().map(|model| (model.generator(code), model.checks(code)));
                let sides =
                    sides.map(
                        |(own, other)| {
                            if field == Ask::CheckMatrix { (other, own) } else { (own, other) }
                        },
                    );
                let Some((own, other)) = part.against(sides.filter(|(own, _)| own.height() > 0))?
                else {
                    return Ok(());
                };
                let typed = alphabet.matrix(part)?;
                let Some(form) = self.standard.as_ref().filter(|_| field == Ask::StandardForm)
                else {
                    let is_turned = field == Ask::CheckMatrix
                        && spans(&typed.transposed(), own.height(), other);
                    return part.ensure(is_turned || spans(&typed, own.height(), other), None);
                };
                match typed == form.matrix {
                    false if !form.order.is_sorted() && typed.has_identity_at(&Vec::from_iter(0..own.height())) => Err(part.is_not(
                        "the standard form for our order of the columns, but it may be for another",
                    )),
                    is_same => part.ensure(is_same, None),
                }
            }
            Ask::Cyclic => says("cyclic", right.cyclic),
            Ask::Generator => part.against(right.generator.flatten())?.map_or(Ok(()), |g| {
                Reader::new(setting, Finish::Any)
                    .equals(part, &g, |value| part.ensure(value.monic() != g, Slip::NotMonic))
            }),
            Ask::Codewords => alphabet.same_words(part, &right.codewords.unwrap_or_default()),
            Ask::Weights => sequence(
                part,
                setting,
                &right.weights.into_iter().flatten().map(|count| count.0).collect::<Vec<_>>(),
            ),
            Ask::Distance => count(right.distance.flatten()),
            Ask::Detects => count(right.detects.flatten()),
            Ask::Corrects => count(right.corrects.flatten()),
            Ask::Perfect => says("perfect", right.perfect.flatten()),
            Ask::Mds => says("mds", right.mds.flatten()),
            Ask::SelfDual => says("self-dual self dual", right.self_dual),
            Ask::CoveringRadius => count(right.covering_radius),
            Ask::UndetectedError => {
                right.undetected_error.map_or(Ok(()), |right| chance(part, &right))
            }
            Ask::CorrectDecoding => {
                right.correct_decoding.map_or(Ok(()), |right| chance(part, &right))
            }
        }
    }
}

impl Judge for DescribeLinear {
    fn judge(&self, given: &Self::Given, setting: &Setting, answer: &mut Answer) -> Judged {
        match Vec::from_iter(&given.ask)[..] {
            [only] => answer.assign(only.name()),
            _ => answer.spread(&[Fields::n, Fields::k, Fields::distance], |bare| {
                text::clauses(
                    Some(text::unwrapped(bare)).filter(|inside| *inside != bare).unwrap_or(""),
                )
            }),
        }
        let missing = given.ask.iter().find(|field| !answer.has(field.name())).copied();
        for &field in Ask::ALL.iter().filter(|field| {
            given.asks(**field) || matches!(field, Ask::Linear | Ask::N | Ask::K | Ask::Size)
        }) {
            answer.check(field.name(), |part| self.judge_field(field, part, given, setting))?;
        }
        missing.map_or(Ok(()), |field| Err(Finding::Missing(field.name())))
    }
}
