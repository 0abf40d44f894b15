//! Reads the elements in an answer, and compares them with the right ones.

use std::collections::BTreeSet;

use super::{Finish, Part, finish};
use crate::algebra::{Poly, Ring};
use crate::mark::finding::{Finding, Found, Judged, Slip, first};
use crate::mark::setting::Setting;
use crate::notation::{Expr, Notation, Printer, Scope};

pub(in crate::mark) struct Reader<'a> {
    setting: &'a Setting,
    pub(in crate::mark) scope: Scope,
    finish: Finish,
}

/// A value, with whatever is wrong with the form that it was given in.
pub(in crate::mark) struct Reading {
    pub(in crate::mark) value: Poly,
    pub(in crate::mark) flaw: Option<Slip>,
}

impl<'a> Reader<'a> {
    pub(in crate::mark) fn new(setting: &'a Setting, finish: Finish) -> Self {
        Self::in_ring(setting, &setting.ring, finish)
    }

    /// For the coefficients, or the elements of the exercise's field.
    pub(in crate::mark) fn of_constants(setting: &'a Setting, finish: Finish) -> Self {
        Self::in_ring(setting, &Ring::constants(setting.ring.domain), finish)
    }

    pub(in crate::mark) fn in_ring(setting: &'a Setting, ring: &Ring, finish: Finish) -> Self {
        let mut scope = setting.scope(ring);
        scope.adopt(setting.conventions);
        if ring.domain == setting.ring.domain {
            scope.names = [&setting.givens[..], &setting.roots].concat();
        }
        Self { setting, scope, finish }
    }

    /// An expression that does not restate the question.
    pub(in crate::mark) fn parse(&self, part: &Part) -> Found<Expr> {
        let expr = self.scope.parse(part.single()?)?;
        self.setting.note(part.field, Printer::canonical(&self.scope.ring).expr(&expr), false);
        let is_given = |name: &str| self.setting.givens.iter().any(|(given, _)| given == name);
        let restates = finish::restates(&expr, &self.scope.ring, is_given, self.finish);
        // The point in `2.84 - 3.54` may be a sign of multiplication.
        if restates && part.text.contains('.') {
            return Err(Finding::unreadable("a point in it may be a decimal point or a product"));
        }
        part.ensure(!restates, Slip::Restated).map(|()| expr)
    }

    pub(in crate::mark) fn read(&self, part: &Part) -> Found<Reading> {
        if let Some(value) = self.by_digits(part.single()?) {
            self.setting.note(part.field, self.setting.print(&value), false);
            return Ok(Reading { value, flaw: None });
        }
        let expr = self.parse(part)?;
        let value = self.scope.value(&expr)?;
        Ok(Reading { flaw: finish::flaw(&expr, &value, &self.scope, self.finish), value })
    }

    pub(in crate::mark) fn value(&self, part: &Part) -> Found<Poly> {
        Ok(self.read(part)?.value)
    }

    /// An element of GF(p^k) as the number that its digits spell, in the sheet's base.
    fn by_digits(&self, typed: &str) -> Option<Poly> {
        self.setting.extension().filter(|_| self.scope.ring.letter.is_none())?;
        let hex = self.setting.conventions.notation == Notation::Hex && typed.len() > 1;
        let (prefix, radix) = if hex { ("0x", 16) } else { ("", 10) };
        typed.chars().all(|digit| digit.is_digit(radix)).then_some(())?;
        Some(self.scope.read_symbol(&format!("{prefix}{typed}")).ok()??.into())
    }

    /// `explain` is asked about a wrong value before the slips that any value can have.
    pub(in crate::mark) fn equals(
        &self,
        part: &Part,
        expected: &Poly,
        explain: impl FnOnce(&Poly) -> Judged,
    ) -> Judged {
        let Reading { value, flaw } = self.read(part)?;
        if value == *expected {
            return part.ensure(flaw.is_none(), flaw);
        }
        explain(&value)?;
        Err(part.wrong(self.common_slip(&value, expected)))
    }

    pub(in crate::mark) fn common_slip(&self, value: &Poly, expected: &Poly) -> Option<Slip> {
        let ring = &self.scope.ring;
        let (spelt, wanted) = (ring.spell_out(value), ring.spell_out(expected));
        let places = ring.spelt_out().dimension().unwrap_or(wanted.len());
        let reversed =
            Poly::new(wanted.domain(), (0..places).rev().map(|at| wanted.coefficient(at)));
        first([
            (*value == -expected, Slip::Sign),
            (spelt == reversed && wanted.weight() > 1, Slip::DigitsReversed),
        ])
    }

    /// A list in any order, in which a member may come twice. `explain` is asked about a stranger.
    pub(in crate::mark) fn same_set(
        &self,
        part: &Part,
        expected: &[Poly],
        explain: impl Fn(&Poly) -> Option<Slip>,
    ) -> Judged {
        let mut readings: Vec<_> = part.items()?.iter().map(|item| self.read(item)).collect();
        // Beside an item that cannot be read, `f` may be a word of a sentence.
        readings.sort_by_key(|reading| !matches!(reading, Err(Finding::Doubt(_))));
        let readings: Vec<_> = readings.into_iter().collect::<Found<_>>()?;
        let typed: BTreeSet<_> = readings.iter().map(|reading| &reading.value).collect();
        let expected: BTreeSet<_> = expected.iter().collect();
        if let Some(stranger) = typed.difference(&expected).next() {
            let negated = typed.iter().all(|member| expected.contains(&-*member));
            let usual = first([(expected.is_empty(), Slip::DoesNotExist), (negated, Slip::Sign)]);
            let slip = explain(stranger).or(usual).unwrap_or(Slip::Extra);
            return Err(part.wrong(slip).showing(stranger));
        }
        if let Some(absent) = expected.difference(&typed).next() {
            return Err(part.wrong(Slip::Missing).showing(absent));
        }
        let flaw = readings.iter().find_map(|reading| reading.flaw);
        part.ensure(flaw.is_none(), flaw)
    }
}
