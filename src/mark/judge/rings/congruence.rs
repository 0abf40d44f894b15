//! Judges answers to `congruence`.

use std::collections::BTreeSet;

use super::divide::divides;
use crate::algebra::{Poly, Ring};
use crate::mark::answer::{Answer, Finish, Part, Reader};
use crate::mark::finding::{Finding, Found, Judged, Slip};
use crate::mark::judge::Judge;
use crate::mark::setting::Setting;
use crate::mark::text;
use crate::problem::rings::{self as given, CongruenceAnswer as Fields};
use crate::trace::Proof;
use crate::trace::rings::Congruence;

/// The letters that may stand for any multiplier, as in `4 + 5k`.
const PARAMETERS: [&str; 5] = ["k", "n", "t", "m", "Z"];

/// A clause with one of these says what the parameter ranges over.
const RANGES: [&str; 4] = [" in ", "∈", "\\in", "integer"];

/// The solutions that an answer lists, and their modulus if it gives one.
struct Classes {
    members: Vec<Poly>,
    modulus: Option<Poly>,
    /// Whether it is written as a + mk, which may start from any member.
    is_progression: bool,
}

/// The a and m of `a + mk`.
fn progression(typed: &str, setting: &Setting) -> Option<(Poly, Poly)> {
    let is_free = |name: &&str| typed.contains(name) && !name.starts_with(setting.indeterminate());
    let name = PARAMETERS.into_iter().find(is_free).filter(|_| !typed.contains("sqrt"))?;
    let at = |k: i8| {
        let mut scope = setting.scope(&setting.ring);
        scope.names = vec![(name.into(), setting.ring.domain.integer(k).into())];
        scope.read(&typed.replace(&format!("{name}({})", setting.indeterminate()), name)).ok()
    };
    let (start, next) = (at(0)?, at(1)?);
    let step = &next - &start;
    (at(-1)? == &start - &step).then_some((start, step))
}

/// Whether the unknown still has a multiplier, as in `2a = 3 (mod 5)`.
fn is_unsolved(clause: &str, reader: &Reader) -> bool {
    let [left, _, ..] = text::sides(clause)[..] else { return false };
    let unknown = left.strip_suffix("(x)").unwrap_or(left);
    let multiplier = unknown.strip_suffix(|c: char| c.is_ascii_alphabetic());
    reader.scope.parse(left).is_err()
        && multiplier.is_some_and(|m| reader.scope.read(m.trim_end_matches('*')).is_ok())
}

/// Parts a class into its values and its modulus, which may be written as in `4 [5]` or `[4]_5`.
fn class(typed: &str) -> (&str, Option<&str>) {
    let bracketed = typed.strip_suffix(']').and_then(|rest| rest.rsplit_once(" ["));
    let indexed = typed.strip_prefix('[').and_then(|rest| rest.split_once("]_"));
    match text::modulo(typed) {
        (_, None) if let Some((value, modulus)) = bracketed.or(indexed) => (value, Some(modulus)),
        parted => parted,
    }
}

impl Classes {
    fn read(solution: &Part, modulus: Option<Part>, setting: &Setting) -> Found<Self> {
        let reader = Reader::new(setting, Finish::Any);
        let mut moduli: Vec<_> =
            modulus.iter().map(|part| reader.value(part)).collect::<Found<_>>()?;
        let (mut members, mut is_progression) = (Vec::new(), false);
        let is_range = |clause: &&str| {
            clause.split_whitespace().count() <= 5
                && !clause.contains(['=', '+'])
                && RANGES.iter().any(|sign| clause.contains(sign))
        };
        let clauses = text::clauses(text::unwrapped(&solution.text)).into_iter();
        let clauses =
            clauses.flat_map(|clause| text::split(clause, &[" for ", " where ", ":", "|"]));
        let (unsolved, clauses): (Vec<_>, Vec<_>) =
            clauses.filter(|c| !is_range(c)).partition(|c| is_unsolved(c, &reader));
        solution.ensure(unsolved.is_empty() || !clauses.is_empty(), Slip::Restated)?;
        let is_parameter = |clause: &&str| PARAMETERS.contains(&text::sides(clause)[0]);
        if clauses.iter().skip(1).any(is_parameter) && !is_parameter(&clauses[0]) {
            return Err(solution.is_not("a class or a list of solutions"));
        }
        for clause in clauses {
            let (values, modulus) = class(text::last_side(clause));
            moduli.extend(modulus.map(|m| reader.scope.read(m)).transpose()?);
            for value in text::clauses(text::unwrapped(values)) {
                match progression(value, setting) {
                    Some((start, step)) => {
                        members.push(start);
                        moduli.push(step);
                        is_progression = true;
                    }
                    None => members.push(reader.value(&solution.with(value))?),
                }
            }
        }
        let moduli: BTreeSet<_> = moduli.iter().map(|m| setting.ring.normalise(m)).collect();
        if moduli.len() > 1 || members.is_empty() {
            return Err(solution.is_not("a list of solutions with one modulus"));
        }
        Ok(Self { members, modulus: moduli.into_iter().next(), is_progression })
    }
}

/// The number of classes modulo a non-zero element, if that is small.
fn classes_modulo(ring: &Ring, modulus: &Poly) -> Option<u128> {
    match modulus.degree()? {
        _ if ring.is_integers() => ring.normalise(modulus).leading().to_integer()?.try_into().ok(),
        0 => Some(1),
        degree => ring.domain.size()?.checked_pow(degree.try_into().ok()?),
    }
}

/// `implied` is the modulus of an answer that gives none, and `failure` shows why a value is no solution.
pub(super) fn judge(
    right: Fields,
    setting: &Setting,
    answer: &mut Answer,
    implied: Option<&Poly>,
    failure: impl Fn(&Poly) -> Option<Poly>,
) -> Judged {
    let (ring, part) = (&setting.ring, answer.main(Fields::solution)?);
    let stated = answer.take(Fields::modulus).filter(|modulus| !modulus.is_none());
    let typed = (!part.is_none()).then(|| Classes::read(&part, stated, setting)).transpose()?;
    let solution = part.against(right.solution.zip(right.modulus))?;
    let (Some(mut typed), Some((solution, modulus))) = (typed, solution) else { return Ok(()) };

    let solves = |value: &Poly| divides(ring, &modulus, &(value - &solution));
    // A bare pair is the two fields of the answer.
    if matches!((&typed.members[..], &typed.modulus), ([_, m], None) if *m == modulus && !solves(m))
    {
        typed.modulus = typed.members.pop();
    }
    if let Some(stranger) = typed.members.iter().find(|value| !solves(value)) {
        let wrong = part.wrong(if solves(&-stranger) { Slip::Sign } else { Slip::FailsCheck });
        return part.unless_equation(Err(match failure(stranger) {
            Some(evidence) => wrong.showing(&evidence),
            None => wrong,
        }));
    }
    let own = typed.modulus.as_ref().or(implied).unwrap_or(&modulus);
    if own.is_zero() || !divides(ring, &modulus, own) {
        return Err(Finding::wrong(Fields::modulus, None));
    }
    let listed: BTreeSet<_> =
        typed.members.iter().filter_map(|a| Some(ring.div_rem(a, own)?.1)).collect();
    let needed = ring.div_rem(own, &modulus).and_then(|(index, _)| classes_modulo(ring, &index));
    match typed.modulus {
        _ if needed == Some(listed.len() as u128) => {}
        _ if listed.len() > 1 => return Err(part.wrong(Slip::Missing)),
        Some(_) => return Err(Finding::wrong(Fields::modulus, Some(Slip::ModulusNotReduced))),
        None => return Err(Finding::Missing(Fields::modulus)),
    }
    let is_reduced = |value: &Poly| ring.compare_sizes(value, own).is_lt();
    let are_reduced = typed.is_progression || typed.members.iter().all(is_reduced);
    // Several solutions in a row may be meant to show the modulus.
    if !are_reduced && typed.modulus.is_none() && typed.members.len() > 1 {
        return Err(Finding::Missing(Fields::modulus));
    }
    part.ensure(are_reduced, Slip::NotReduced)
}

impl Judge for Congruence {
    fn judge(&self, given: &given::Congruence, setting: &Setting, answer: &mut Answer) -> Judged {
        let left_side = |value: &Poly| Some(given.ring.div_rem(&(&given.f * value), &given.m)?.1);
        judge(self.answer(given), setting, answer, Some(&given.m), left_side)
    }
}
