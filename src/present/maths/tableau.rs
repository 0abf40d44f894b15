//! Lays the stages of a division out in columns by degree.

use std::ops::Range;

use super::{equation, minus, times};
use crate::algebra::Poly;
use crate::notation::Printer;
use crate::present::{Page, Shown, Slot};
use crate::trace::rings::Division;

/// The `long-division` block of a division that has stages. Each of its lines is checked.
pub(crate) struct Tableau<'a> {
    pub(crate) division: &'a Division,
    /// Whether it shows only the coefficients.
    pub(crate) bits: bool,
}

impl Tableau<'_> {
    /// One line, with the terms of the given degrees.
    fn line(&self, printer: Printer, poly: &Poly, degrees: Range<usize>) -> String {
        let cell = |degree: usize| {
            let coefficient = poly.coefficient(degree);
            if self.bits {
                return printer.scalar(&coefficient);
            }
            let term = printer.term(&coefficient, degree);
            match term.strip_prefix('-') {
                _ if degree + 1 == degrees.end => term,
                Some(size) => format!("- {size}"),
                None => format!("+ {term}"),
            }
        };
        let cells = (0..self.division.dividend.len())
            .rev()
            .map(|degree| if degrees.contains(&degree) { cell(degree) } else { String::new() });
        cells.collect::<Vec<_>>().join(" & ")
    }

    /// The line under a subtraction. Only the terms that the next stage works on are brought down.
    fn rest(&self, printer: Printer, rest: &Poly, shift: usize, next: Option<usize>) -> String {
        let Division { dividend, divisor, .. } = self.division;
        match (next, rest.terms().next()) {
            (_, None) if !self.bits => {
                format!("{}0{}", " & ".repeat(dividend.len() - 1 - shift), " & ".repeat(shift))
            }
            (Some(next), _) => self.line(printer, rest, next..rest.len()),
            (None, Some((lowest, _))) if !self.bits => self.line(printer, rest, lowest..rest.len()),
            (None, _) => self.line(printer, rest, 0..(divisor.len() - 1).max(1)),
        }
    }
}

impl Shown for Tableau<'_> {
    fn shown(&self, page: &Page) -> Slot {
        let Division { dividend, divisor, quotient, stages, .. } = self.division;
        let (exact, ink) = (page.without_modulus(), page.ink());
        let printer = ink.printer();
        let terms: Vec<_> = quotient.terms().rev().collect();
        let lowest = terms.last().filter(|_| !self.bits).map_or(0, |(degree, _)| *degree);
        let is_binary = dividend
            .coefficients()
            .chain(divisor.coefficients())
            .all(|c| c.domain().characteristic() == Some(2) && c.index() < 2);
        let mut lines = vec![
            match self.bits {
                true => divisor
                    .coefficients()
                    .rev()
                    .map(|c| printer.scalar(&c))
                    .collect::<Vec<_>>()
                    .join(if is_binary { "" } else { "\\;\\;" }),
                false => printer.poly(divisor),
            },
            self.line(printer, quotient, lowest..quotient.len()),
            self.line(printer, dividend, 0..dividend.len()),
        ];
        let mut above = dividend;
        for (index, (stage, (shift, coefficient))) in stages.iter().zip(&terms).enumerate() {
            let term = Poly::monomial(coefficient.clone(), *shift);
            exact.confirm(&equation(&stage.subtracted, times((term, divisor))));
            exact.confirm(&equation(&stage.rest, minus(above, &stage.subtracted)));
            above = &stage.rest;
            let next = terms.get(index + 1).map(|(degree, _)| *degree);
            lines.push(self.line(printer, &stage.subtracted, *shift..stage.subtracted.len()));
            lines.push(self.rest(printer, &stage.rest, *shift, next));
        }
        let bits = if self.bits && is_binary { " bits" } else { "" };
        Slot::markup(format!("```long-division{bits}\n{}\n```", lines.join("\n")))
    }
}
