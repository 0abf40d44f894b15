//! Partial credit: the share of an answer's fields that are right.

use super::answer::Answer;
use super::finding::{Finding, Found};
use super::judge::judge_fields;
use super::key::as_typed;
use super::response::Response;
use super::setting::Setting;
use super::text;
use crate::verify::{Verified, saved};

/// For an answer that is wrong or incomplete. `weights` has each field that counts.
///
/// Some fields can be right in many ways, but only together, as the p and q of Bézout's identity
/// are. So a set of fields is right if it is so beside the key's text for the others.
pub(super) fn share(
    weights: &[(&'static str, f64)],
    solved: &Verified,
    setting: &Setting,
    response: &Response,
) -> Found<f64> {
    let (solution, key) = (solved.solution(), saved::answer(solved));
    let fields: Vec<_> = solution
        .kind()
        .answer
        .iter()
        .map(|field| field.name)
        .filter(|name| key.get(name).is_some())
        .collect();
    let weight = |name: &&str| {
        weights.iter().find(|(known, _)| known == name).map_or(0.0, |(_, weight)| *weight)
    };
    let whole: f64 = fields.iter().map(weight).sum();
    if fields.len() < 2 || whole == 0.0 {
        return Ok(0.0);
    }
    let mut answer = Answer::read(response, solution.kind(), setting)?;
    answer.spread(&fields, |bare| text::clauses(text::unwrapped(bare)));
    if answer.bare().is_some() {
        return Err(Finding::unreadable(
            "it is not wholly right, and its fields are not named, so they cannot be credited",
        ));
    }
    let given: Vec<_> = fields.iter().copied().filter(|name| answer.has(name)).collect();
    let is_right = |kept: &&Vec<&str>| {
        let mut mended = answer.clone();
        fields
            .iter()
            .filter(|name| !kept.contains(name))
            .for_each(|name| mended.replace(name, &as_typed(&key[name])));
        judge_fields(solution, setting, mended).is_ok()
    };
    let alone = given.iter().map(|name| vec![*name]);
    let without_one =
        given.iter().map(|name| given.iter().copied().filter(|other| other != name).collect());
    let sets: Vec<Vec<_>> = alone.chain(without_one).chain([given.clone()]).collect();
    let right: Vec<_> = sets.iter().filter(is_right).flatten().collect();
    Ok(fields.iter().filter(|name| right.contains(name)).map(weight).sum::<f64>() / whole)
}
