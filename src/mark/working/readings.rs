//! The rings in which a line of working may be meant, and the values of its sides there.

use dashu_base::UnsignedAbs;

use super::names::{Expanded, LETTER};
use crate::algebra::{Domain, Letter, Poly, Ring, budget, integers};
use crate::mark::setting::Setting;
use crate::mark::text;
use crate::notation::{Printer, Scope};

/// The work of parsing a byte.
const BYTE: u64 = 100;

/// That two sides are equal.
pub(super) struct Claim<'a> {
    pub(super) sides: [&'a Expanded; 2],
    pub(super) modulus: Option<Expanded>,
    /// Moduli that may be meant, if none is stated.
    pub(super) nearby: Vec<Expanded>,
    /// Whether it is written as a congruence.
    pub(super) congruent: bool,
}

pub(super) struct Readings<'a> {
    setting: &'a Setting,
    /// The exercise's ring, but with fractions in Z\[x\].
    ring: Ring,
    /// The moduli that go without saying in this exercise, or that the student has announced.
    implied: Vec<String>,
    /// Whether the letter may be an unknown, as it is in `x^2 = 2`.
    has_equations: bool,
}

fn integers() -> Ring {
    Ring::constants(Domain::Integers)
}

impl<'a> Readings<'a> {
    pub(super) fn new(setting: &'a Setting) -> Self {
        let (hints, mut ring) = (&setting.hints, setting.ring.clone());
        if ring.domain == Domain::Integers && ring.dimension().is_none() {
            ring = ring.over(Domain::Rationals);
        }
        let mut implied: Vec<_> =
            hints.moduli.iter().map(|modulus| setting.print(modulus)).collect();
        implied.extend(hints.period.map(|period| period.to_string()));
        if let Some(field) = hints.field.or(setting.extension()) {
            implied.push(field.group_order().to_string());
            implied.extend(
                ring.domain
                    .is_extension()
                    .then(|| setting.print(&field.modulus()))
                    .filter(|_| setting.field.is_some()),
            );
        }
        implied.extend(hints.word_length.map(|n| format!("x^{n} - 1")));
        let has_equations = !hints.is_arithmetic && ring.dimension().is_none();
        Self { setting, ring, implied, has_equations }
    }

    pub(super) fn assume(&mut self, moduli: impl Iterator<Item = Expanded>) {
        self.implied.extend(moduli.flat_map(|modulus| modulus.readings));
    }

    /// The ring and the two values that show a claim to be false.
    pub(super) fn refute(&self, claim: &Claim) -> Option<(Ring, [Poly; 2])> {
        let [left, right] = claim.sides.map(|side| &side.readings);
        let readings = [[left.first()?, right.first()?], [left.last()?, right.last()?]];
        let has = |word: &str| readings[0].iter().any(|side| side.contains(word));
        let has_letter = readings.as_flattened().iter().any(|side| side.contains(LETTER));
        let (judges, excuses) = match &claim.modulus {
            Some(modulus) => {
                (vec![self.modulo(modulus.readings.first()?, has_letter)?], Vec::new())
            }
            None if has("gcd") => {
                (vec![integers(), Ring { modulus: None, ..self.ring.clone() }], Vec::new())
            }
            None if claim.congruent && !self.ring.is_finite() && self.ring.modulus.is_none() => {
                return None;
            }
            None => {
                let nearby = claim.nearby.iter().flat_map(|modulus| &modulus.readings);
                let moduli =
                    self.implied.iter().chain(nearby).filter_map(|m| self.modulo(m, has_letter));
                (vec![self.own(has_letter)], moduli.chain([integers()]).collect())
            }
        };
        let values = |ring: &Ring, sides: [&String; 2]| {
            Some([self.value(sides[0], ring)?, self.value(sides[1], ring)?])
        };
        let holds = |ring: &Ring| {
            readings.iter().any(|sides| {
                values(ring, *sides).is_some_and(|values| agree(ring, *sides, &values))
            })
        };
        if judges.iter().chain(&excuses).any(holds) || is_rounded(readings[0]) {
            return None;
        }
        // Of a value of f and a product with f, show the one whose degree is as claimed.
        let refuted = |ring: Ring| {
            let candidates =
                readings.iter().map(|sides| values(&ring, *sides)).collect::<Option<Vec<_>>>()?;
            Some((ring, candidates.into_iter().min_by_key(|[a, b]| a.len().abs_diff(b.len()))?))
        };
        let (ring, values) = judges.into_iter().find_map(refuted)?;
        let is_identity = values.iter().all(|value| !value.is_constant())
            && claim.sides.iter().any(|side| side.is_built);
        let is_equation = self.has_equations
            && has_letter
            && readings[0].iter().any(|side| side.contains(LETTER))
            && ring.modulus.is_none()
            && !is_identity
            && !has("gcd");
        let is_digits = self.setting.hints.word_length.is_some()
            && readings[0].iter().any(|side| has_word(side));
        (!is_equation && !is_digits).then_some((ring, values))
    }

    /// The exercise's ring. Without its letter, a number such as 101 is not taken for a word.
    fn own(&self, has_letter: bool) -> Ring {
        let is_plain = !has_letter && self.ring.modulus.is_none();
        Ring { letter: self.ring.letter.filter(|_| !is_plain), ..self.ring.clone() }
    }

    /// The ring in which to work modulo a number or a polynomial.
    fn modulo(&self, modulus: &str, has_letter: bool) -> Option<Ring> {
        let Some(number) = self.value(modulus, &integers()) else {
            let domain = self
                .setting
                .extension()
                .filter(|_| self.ring.letter.is_none())
                .map_or(self.ring.domain, |field| field.prime_field());
            let cover =
                Ring { letter: self.ring.letter.or(Some(Letter::X)), ..self.ring.over(domain) };
            let modulus =
                self.value(modulus, &cover).filter(|m| !m.is_constant() && m.monic().is_monic())?;
            return Some(Ring { modulus: Some(modulus.monic()), ..cover });
        };
        let n = number.leading().to_integer()?.unsigned_abs();
        let n = u64::try_from(n).ok().filter(|n| *n > 1)?;
        if self.ring.domain.characteristic() == Some(n) {
            return Some(self.own(has_letter));
        }
        let reduces =
            has_letter && self.ring.domain == Domain::Rationals && self.ring.modulus.is_none();
        Some(Ring {
            letter: self.ring.letter.filter(|_| reduces),
            ..Ring::constants(Domain::modular(n))
        })
    }

    /// `None` if it cannot be read in this ring, or only in a way that may surprise.
    fn value(&self, side: &str, ring: &Ring) -> Option<Poly> {
        let scope = self.setting.scope(ring);
        let mut side = side.replace(LETTER, &self.setting.indeterminate().to_string());
        while let Some((before, call)) = side.rsplit_once("gcd") {
            let (operands, after) = text::group(call.trim_start())?;
            side = format!(
                "{before}({}){after}",
                Printer::canonical(ring).poly(&gcd(operands, &scope)?)
            );
            budget::spend(BYTE * side.len() as u64);
        }
        budget::spend(BYTE * side.len() as u64);
        let value = scope.read(&side).ok()?;
        (!ring.domain.is_extension() || scope.take_warnings().is_empty()).then_some(value)
    }
}

/// In a ring of polynomials, the gcd of two numbers is left to Z.
fn gcd(operands: &str, scope: &Scope) -> Option<Poly> {
    let [a, b] = text::split(operands, &[","])[..] else { return None };
    let (ring, a, b) = (&scope.ring, scope.read(a).ok()?, scope.read(b).ok()?);
    if ring.is_integers() {
        let gcd = integers::big_gcd(&a.leading().to_integer()?, &b.leading().to_integer()?);
        return Some(ring.domain.integer(gcd).into());
    }
    (ring.is_euclidean() && !ring.is_gaussian() && operands.contains(char::is_alphabetic))
        .then(|| a.gcd(&b))
}

/// A gcd is as good as any of its associates.
fn agree(ring: &Ring, sides: [&String; 2], [left, right]: &[Poly; 2]) -> bool {
    let is_gcd = ring.is_euclidean() && sides.iter().any(|side| side.starts_with("gcd"));
    left == right || is_gcd && ring.normalise(left) == ring.normalise(right)
}

/// Whether the right side is a decimal, or the whole part of a fraction on the left.
fn is_rounded([left, right]: [&String; 2]) -> bool {
    let number = |text: &str| text.trim().parse::<u128>().ok();
    let whole = left.split_once('/').and_then(|(a, b)| number(a)?.checked_div(number(b)?));
    let is_decimal = right.contains('.') && right.parse::<f64>().is_ok();
    is_decimal || whole.is_some() && whole == number(right)
}

/// Whether a side with no letters holds a run of digits that may be a word.
fn has_word(side: &str) -> bool {
    let mut runs = side.split(|c: char| !c.is_ascii_digit());
    !side.contains([LETTER, '^'])
        && runs.any(|run| run.len() > 2 || run.len() == 2 && run.bytes().all(|digit| digit < b'2'))
}
