//! What a template is told about a ring or a field.

use serde::Serialize;

use super::{Notation, Printer, Style};
use crate::algebra::{Domain, Field, Letter, Poly, Ring};

#[derive(Serialize)]
pub(super) struct RingFacts<'a> {
    name: String,
    /// The name of the ring of coefficients.
    coefficients: String,
    /// One of `Z`, `Q`, `R`, `C`, `Z_n` and `GF`.
    over: &'static str,
    over_field: bool,
    letter: Option<String>,
    modulus: &'a Option<Poly>,
    /// The n of Z_n.
    n: Option<String>,
    /// The field of coefficients, if it is GF(p^k) with k >= 2.
    extension: Option<Field>,
}

impl<'a> RingFacts<'a> {
    pub(super) fn of(ring: &'a Ring, printer: Printer) -> Self {
        let domain = ring.domain;
        Self {
            name: printer.ring(ring),
            coefficients: printer.coefficient_ring(ring),
            over: match domain {
                Domain::Integers => "Z",
                Domain::Rationals => "Q",
                Domain::Reals => "R",
                Domain::Complex => "C",
                Domain::Words(_) if domain.is_extension() => "GF",
                Domain::Words(_) | Domain::BigModular(_) => "Z_n",
            },
            over_field: domain.is_field(),
            letter: ring.letter.map(|_| printer.letter()),
            modulus: &ring.modulus,
            n: domain.modulus().map(|n| n.to_string()),
            extension: domain.is_extension().then(|| Field::of(domain)).flatten(),
        }
    }
}

#[derive(Serialize)]
pub(super) struct FieldFacts {
    name: String,
    prime_field: String,
    size: u128,
    characteristic: u64,
    degree: usize,
    /// The number of non-zero elements.
    group_order: u64,
    modulus: String,
    /// The modulus at alpha.
    relation: String,
    /// Alpha to the power of the degree, as a polynomial of lower degree.
    reduction: String,
    /// Alpha, which in a prime field is a number.
    root: String,
    root_is_primitive: bool,
    /// The primitive element, as a polynomial in alpha.
    primitive: String,
    /// The symbol whose powers the power notation shows.
    base: String,
    /// Whether the field is small enough for the power notation.
    tabulated: bool,
}

impl FieldFacts {
    pub(super) fn of(field: Field, style: &Style) -> Self {
        let plain = Style { notation: Notation::Polynomial, ascending: false, ..style.clone() };
        let printer = Printer::latex(Letter::X, &plain);
        let root_is_primitive = field.primitive() == field.alpha();
        Self {
            name: printer.field(field),
            prime_field: printer.ring(&Ring::constants(field.prime_field())),
            size: field.size(),
            characteristic: field.characteristic(),
            degree: field.degree(),
            group_order: field.group_order(),
            modulus: printer.poly(&field.modulus()),
            relation: printer.with_letter(Letter::Root).poly(&field.modulus()),
            reduction: printer.scalar(&field.alpha().pow(field.degree())),
            root: printer.scalar(&field.alpha()),
            root_is_primitive,
            primitive: printer.scalar(&field.primitive()),
            base: if root_is_primitive { style.root.clone() } else { style.primitive.clone() },
            tabulated: field.logarithm(&field.primitive()).is_some(),
        }
    }
}
