//! Judges answers to `construct-field`.

use crate::algebra::Ring;
use crate::mark::answer::{Answer, Finish, Part, Reader};
use crate::mark::finding::{Finding, Found, Judged, Slip};
use crate::mark::judge::Judge;
use crate::mark::phrases::EXISTENCE;
use crate::mark::setting::Setting;
use crate::notation::read_ring;
use crate::problem::fields::{self as given, ConstructFieldAnswer as Fields};
use crate::sheet::solve_and_verify;
use crate::trace::fields::ConstructField;
use crate::trace::{Proof, Solution};

/// The ring that an answer names, or that its modulus gives.
fn constructed(part: &Part, setting: &Setting) -> Found<Ring> {
    let typed = part.single()?;
    if let Ok(ring) = read_ring(typed) {
        let is_named_only = ring.domain.is_extension() && !typed.contains([',', '/']);
        return part.ensure(!is_named_only, Slip::Restated).map(|()| ring);
    }
    let modulus = Reader::new(setting, Finish::Any).value(part)?;
    part.ensure(!modulus.is_constant(), Slip::WrongSize)?;
    Ok(Ring { modulus: Some(modulus.monic()), ..setting.ring.clone() })
}

fn claims_a_field(typed: &str) -> Option<bool> {
    let typed = typed.to_lowercase();
    let is_denied = ["not a prime power", "not a power of a prime", "no field of"]
        .iter()
        .any(|denial| typed.contains(denial));
    EXISTENCE.answer(&typed).or(is_denied.then_some(false))
}

impl Judge for ConstructField {
    fn judge(
        &self,
        given: &given::ConstructField,
        setting: &Setting,
        answer: &mut Answer,
    ) -> Judged {
        let Fields { exists, modulus } = self.answer(given);
        let is_claim =
            answer.bare().is_some_and(|bare| claims_a_field(bare).is_some() && !bare.contains('/'));
        answer.assign(if is_claim { Fields::exists } else { Fields::modulus });
        let slip = if exists { Slip::Exists } else { Slip::DoesNotExist };
        let claimed = answer.has(Fields::exists);
        answer.check(Fields::exists, |part| {
            let claim = claims_a_field(&part.text).map_or_else(|| part.affirms(EXISTENCE), Ok);
            part.ensure(claim? == exists, slip)
        })?;
        let Some(part) = answer.take(Fields::modulus).filter(|part| !(claimed && part.is_none()))
        else {
            return if modulus.is_some() { Err(Finding::Missing(Fields::modulus)) } else { Ok(()) };
        };
        if !exists {
            return part.unless_equation(part.against(None::<()>).map(drop));
        }
        part.ensure(!part.is_none(), Slip::Exists)?;
        let ring = constructed(&part, setting)?;
        part.ensure(ring.size() == Some(given.size), Slip::WrongSize)?;
        let verdict = solve_and_verify(&given::IsField { ring }.into(), &Default::default());
        let verdict = verdict.map_err(|refusal| Finding::unreadable(refusal.cause))?;
        let is_field =
            matches!(verdict.solution(), Solution::IsField(it) if it.proof.answer(&it.given).field);
        part.ensure(is_field, Slip::NotAField)
    }
}
