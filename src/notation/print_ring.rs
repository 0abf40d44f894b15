//! Prints the names of rings and fields.

use super::{Printer, latex};
use crate::algebra::{Domain, Field, Letter, Ring};

impl Printer<'_> {
    pub(crate) fn ring(&self, ring: &Ring) -> String {
        let coefficients = self.coefficient_ring(ring);
        let Some(letter) = ring.letter else {
            return coefficients;
        };
        let printer = self.with_letter(letter);
        let polynomials = format!("{coefficients}[{}]", printer.letter());
        match (&ring.modulus, self.style) {
            (None, _) => polynomials,
            (_, Some(_)) if ring.is_quadratic() && ring.domain.is_field() => {
                format!("{coefficients}({})", printer.letter())
            }
            (_, Some(_)) if ring.is_quadratic() => polynomials,
            (Some(modulus), None) => format!("{polynomials}/<{}>", printer.poly(modulus)),
            (Some(modulus), Some(_)) => {
                format!("{polynomials}/\\langle {} \\rangle", printer.poly(modulus))
            }
        }
    }

    pub(crate) fn coefficient_ring(&self, ring: &Ring) -> String {
        let blackboard = |letter| {
            if self.style.is_some() { format!("\\mathbb{{{letter}}}") } else { format!("{letter}") }
        };
        match ring.domain {
            Domain::Integers => blackboard('Z'),
            Domain::Rationals => blackboard('Q'),
            Domain::Reals => blackboard('R'),
            Domain::Complex => blackboard('C'),
            Domain::Words(_) | Domain::BigModular(_) => match ring.domain.modulus() {
                Some(p) if ring.called_galois => format!("{}({p})", self.galois()),
                Some(n) if self.style.is_some() => format!("\\mathbb{{Z}}_{}", latex::script(n)),
                Some(n) => format!("Z_{n}"),
                None => self.field(Field::of(ring.domain).expect("with no modulus it is GF(q)")),
            },
        }
    }

    pub(crate) fn field(&self, field: Field) -> String {
        let (p, degree, size) = (field.characteristic(), field.degree(), field.size());
        match self.style {
            _ if degree == 1 && (self.style.is_some() || field == Field::standard(p, 1)) => {
                self.coefficient_ring(&Ring::constants(field.domain()))
            }
            None => format!("GF({size}, {})", self.with_letter(Letter::X).poly(&field.modulus())),
            Some(_) if size > 1024 => {
                format!("{}({})", self.galois(), latex::power(&p.to_string(), degree))
            }
            Some(_) => format!("{}({size})", self.galois()),
        }
    }

    fn galois(&self) -> &'static str {
        if self.style.is_some() { "\\mathrm{GF}" } else { "GF" }
    }
}
