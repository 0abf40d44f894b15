//! Evaluates printed LaTeX as a reader would. It shares nothing with the formulas that printed it.

use dashu_base::UnsignedAbs;
use dashu_int::IBig;

use crate::algebra::{Domain, Field, Letter, Poly, Radical, Ring, integers};
use crate::notation::{Notation, Style};

const SIGNS: [&str; 7] = [" = ", " \\ne ", " \\equiv ", " < ", " \\le ", " \\ge ", " \\nmid "];

pub(super) fn holds(latex: &str, ring: &Ring, style: &Style) -> bool {
    // Beside elements that are written as numbers there may be ordinary integers, and no mark tells them apart.
    let numbered = style.notation == Notation::Integer && ring.domain.is_extension();
    let reading = |numbers_are_elements| {
        relation(latex, Reader { rest: "", ring: ring.clone(), style, numbers_are_elements })
    };
    reading(numbered) == Some(true)
        || numbered && (latex.contains(&style.root) || reading(false) == Some(true))
}

fn relation<'a>(latex: &'a str, mut reader: Reader<'a>) -> Option<bool> {
    let (mut rest, modulus) = latex
        .split_once(" \\pmod")
        .map_or((latex, None), |(sides, modulus)| (sides, Some(modulus)));
    let own = reader.ring.domain;
    if own == Domain::Integers {
        let modulus = reader.ring.modulus.and_then(|modulus| modulus.moved_to(Domain::Rationals));
        reader.ring = Ring { domain: Domain::Rationals, modulus, ..reader.ring };
    }
    let mut residues = reader.clone();
    match modulus.map(|modulus| reader.whole(modulus)) {
        Some(Some(modulus)) if !modulus.is_constant() => residues.ring.modulus = Some(modulus),
        Some(Some(modulus))
            if reader.ring.domain == Domain::Rationals
                && modulus
                    .leading()
                    .to_integer()
                    .is_some_and(|n| n.unsigned_abs() > 1u8.into()) =>
        {
            residues.ring =
                Ring::constants(Domain::modular(modulus.leading().to_integer()?.unsigned_abs()));
        }
        Some(unit) => return unit.map(|_| true),
        None => {}
    }
    let next =
        |text: &'a str| SIGNS.iter().filter_map(|sign| Some((text.find(sign)?, *sign))).min();
    while let Some((at, sign)) = next(rest) {
        let (left, after) = (&rest[..at], &rest[at + sign.len()..]);
        let right = next(after).map_or(after, |(end, _)| &after[..end]);
        let order = || {
            Some(
                reader
                    .whole(left)?
                    .leading()
                    .to_rational()?
                    .cmp(&reader.whole(right)?.leading().to_rational()?),
            )
        };
        let reduced = |side| {
            residues.whole(side).or_else(|| reader.whole(side)?.moved_to(residues.ring.domain))
        };
        let is_true = match sign.trim() {
            "=" => reader.whole(left)? == reader.whole(right)?,
            "\\ne" => reader.whole(left)? != reader.whole(right)?,
            "\\equiv" => reduced(left)? == reduced(right)?,
            "<" => order()?.is_lt(),
            "\\le" => order()?.is_le(),
            "\\ge" => order()?.is_ge(),
            _ => reader
                .whole(right)?
                .moved_to(own)?
                .exact_quotient(&reader.whole(left)?.moved_to(own)?)
                .is_none(),
        };
        if !is_true {
            return Some(false);
        }
        rest = after;
    }
    Some(true)
}

#[derive(Clone)]
struct Reader<'a> {
    rest: &'a str,
    ring: Ring,
    style: &'a Style,
    numbers_are_elements: bool,
}

impl<'a> Reader<'a> {
    fn whole(&self, text: &'a str) -> Option<Poly> {
        let mut reader = Self { rest: text, ..self.clone() };
        reader.sum().filter(|_| reader.rest.trim().is_empty())
    }

    fn eat(&mut self, token: &str) -> bool {
        self.rest.trim_start().strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn sum(&mut self) -> Option<Poly> {
        let mut total = if self.rest.trim_start().starts_with('-') {
            self.ring.zero()
        } else {
            self.product()?
        };
        loop {
            total = match () {
                _ if self.eat("+") => total + self.product()?,
                _ if self.eat("-") => total - self.product()?,
                _ if self.eat("\\bmod") => total.div_rem(&self.sum()?)?.1,
                _ => return Some(total),
            };
        }
    }

    fn product(&mut self) -> Option<Poly> {
        let mut product = self.power()?;
        loop {
            if self.eat("/") {
                let bottom = self.power()?;
                product = self.quotient(&product, &bottom)?;
                continue;
            }
            self.eat("\\cdot");
            self.eat("\\,");
            let ends = ["+", "-", ")", "}", ",", "\\bigr", "\\bmod"];
            if self.rest.trim().is_empty()
                || ends.iter().any(|end| self.rest.trim_start().starts_with(end))
            {
                return Some(product);
            }
            let factor = self.power()?;
            product = self.ring.multiply(&product, &factor);
        }
    }

    fn quotient(&self, top: &Poly, bottom: &Poly) -> Option<Poly> {
        let exact = (!bottom.is_zero()).then(|| top.exact_quotient(bottom)).flatten();
        exact.or_else(|| Some(self.ring.multiply(top, &self.ring.inverse(bottom)?)))
    }

    fn power(&mut self) -> Option<Poly> {
        let base = self.atom()?;
        if !self.eat("^") {
            return Some(base);
        }
        let mut counting = Self {
            ring: Ring::constants(Domain::Rationals),
            numbers_are_elements: false,
            ..self.clone()
        };
        let exponent = match self.rest.starts_with('{') {
            true => counting.atom()?.leading().to_integer()?,
            false => {
                counting.rest = &self.rest[1..];
                self.rest[..1].parse().ok()?
            }
        };
        self.rest = counting.rest;
        let base =
            if exponent < IBig::ZERO { self.quotient(&self.ring.one(), &base)? } else { base };
        Some(self.ring.pow(&base, &exponent.unsigned_abs()))
    }

    fn atom(&mut self) -> Option<Poly> {
        let (domain, field) = (self.ring.domain, Field::of(self.ring.domain));
        let value = if self.eat("(") || self.eat("\\bigl(") || self.eat("{") {
            let entries = self.list()?;
            let vector = || {
                field.map(|field| {
                    field.at_alpha(&Poly::new(
                        field.prime_field(),
                        entries.iter().map(|c| field.prime_field().integer(c.leading().index())),
                    ))
                })
            };
            if entries.len() == 1 { entries[0].clone() } else { vector()?.into() }
        } else if self.eat("\\frac") {
            let (top, bottom) = (self.atom()?, self.atom()?);
            self.quotient(&top, &bottom)?
        } else if let Some(Letter::Surd(d)) = self.ring.letter
            && self.eat(&format!("\\sqrt{{{d}}}"))
        {
            Poly::x(domain)
        } else if self.eat("\\sqrt[3]") {
            domain.radical(self.atom()?.leading().as_radical()?.cbrt()?)?.into()
        } else if self.eat("\\sqrt") {
            domain.radical(self.atom()?.leading().as_radical()?.sqrt()?)?.into()
        } else if self.eat("\\gcd(") {
            let [a, b] = &self.list()?[..] else { return None };
            match a
                .leading()
                .to_integer()
                .zip(b.leading().to_integer())
                .filter(|_| self.ring.letter.is_none() && !domain.is_finite())
            {
                Some((a, b)) => domain.integer(integers::big_gcd(&a, &b)).into(),
                None => a.gcd(b),
            }
        } else if self.eat("\\{\\mathtt{") {
            let (digits, rest) = self.rest.split_once("}\\}")?;
            self.rest = rest;
            domain.element(u64::from_str_radix(digits, 16).ok()?)?.into()
        } else if self.eat(&self.style.root) {
            if self.ring.letter == Some(Letter::Root) && !domain.is_extension() {
                Poly::x(domain)
            } else {
                field?.alpha().into()
            }
        } else if self.eat(&self.style.primitive) {
            field?.primitive().into()
        } else if domain == Domain::Complex && self.eat("i") {
            domain.radical(Radical::i())?.into()
        } else {
            self.number_or_letter()?
        };
        Some(self.ring.reduce(&value))
    }

    /// What stands between commas, up to a closing bracket.
    fn list(&mut self) -> Option<Vec<Poly>> {
        let mut entries = vec![self.sum()?];
        while self.eat(",") {
            entries.push(self.sum()?);
        }
        (self.eat(")") || self.eat("\\bigr)") || self.eat("}")).then_some(entries)
    }

    fn number_or_letter(&mut self) -> Option<Poly> {
        let (text, domain) = (self.rest.trim_start(), self.ring.domain);
        self.rest = text.trim_start_matches(|c: char| c.is_ascii_digit());
        match &text[..text.len() - self.rest.len()] {
            "" => {
                self.rest = text.strip_prefix(|c: char| c.is_ascii_alphabetic())?;
                Some(Poly::x(domain))
            }
            digits if self.numbers_are_elements => {
                Some(domain.element(digits.parse().ok()?)?.into())
            }
            digits => Some(domain.integer(digits.parse::<IBig>().ok()?).into()),
        }
    }
}
