//! Notices digits that may be meant as a polynomial's coefficients, whose order is then unknown.

use dashu_int::{IBig, UBig};

use super::number::Numbers;
use super::piece::{Piece, quoted};
use super::{Misread, Printer, Scope};
use crate::algebra::{Letter, Poly, limits};

impl Scope {
    /// Refuses a vector such as `[1 0 -2]`, whose order depends on the system that it came from.
    pub(super) fn refuse_coefficients(&self, body: Piece) -> Result<(), Misread> {
        let listed = body.text.starts_with('[') || body.text.contains(',') && !body.has_letters();
        let Some(inside) = (listed && self.ring.letter.is_some()).then(|| body.inside()).flatten()
        else {
            return Ok(());
        };
        let items =
            inside.text.split([' ', ',']).filter(|item| !item.is_empty()).take(limits::DEGREE);
        let integer =
            |item: &str| Some(self.ring.domain.integer(IBig::from(item.parse::<i64>().ok()?)));
        let Some(items) =
            items.map(integer).collect::<Option<Vec<_>>>().filter(|items| items.len() > 1)
        else {
            return Ok(());
        };
        if self.vector(body).is_some() {
            return Ok(());
        }
        let len = items.len();
        let readings =
            both_orders(&Poly::new(self.ring.domain, items), len, Printer::canonical(&self.ring));
        let cause =
            format!("this is a list of coefficients, which could mean {}", readings.join(" or "));
        Err(body.fault(cause, "write the polynomial out"))
    }

    /// Warns of a lone integer, such as 19 in Z_2\[x\], that other systems take for a polynomial.
    pub(super) fn doubt_integer(&self, n: &UBig, body: Piece) {
        let domain = self.ring.domain;
        let (Some(p), Some(size)) = (domain.characteristic(), domain.size()) else { return };
        let binary = p == 2 && self.ring.letter.is_some();
        let digits = self.ring.letter.is_some() && body.len() > 2 && p <= 10;
        if body.is_digits() && *n >= size.into() && (binary || digits || domain.is_extension()) {
            let cause =
                format!("{} is read as an integer, which is {} here", quoted(body.text), n % p);
            let fix = match self.ring.modulus.is_some()
                && self.ring.domain.is_field()
                && !domain.is_extension()
            {
                true => "for the element with those digits, set `integers = \"elements\"`",
                false => "if its digits are coefficients, write the polynomial out",
            };
            self.warn(body.fault(cause, fix));
        }
    }

    /// Refuses digits such as `10011` where they look like coefficients and not like an integer.
    pub(super) fn refuse_digit_run(&self, run: Piece, role: Numbers) -> Result<(), Misread> {
        let (domain, padded) = (self.ring.domain, run.text.starts_with('0'));
        let Some(p) = domain.characteristic().filter(|&p| run.len() > 1 && p <= 10) else {
            return Ok(());
        };
        let suspect = padded || p == 2 && run.len() > 2;
        let values = || run.text.chars().filter_map(|digit| digit.to_digit(10)).map(u64::from);
        if !suspect
            || !domain.is_extension() && role != Numbers::Alone
            || values().any(|digit| digit >= p)
            || values().all(|digit| digit == 0)
        {
            return Ok(());
        }
        let integer = self.integer(run.text, 10, run)?;
        let (coefficients, printer) = match self.extension() {
            Some(field) => {
                (field.prime_field(), Printer::canonical(&self.ring).with_letter(Letter::Root))
            }
            None => (domain, Printer::canonical(&self.ring)),
        };
        let orders = both_orders(
            &Poly::new(coefficients, values().map(|n| coefficients.integer(n))),
            values().count(),
            printer,
        );
        let integer = format!("an integer, which is {} here", integer % p);
        let fix = match p {
            2 => format!(
                "write the polynomial out, or {} for the highest power first",
                quoted(&format!("0b{}", run.text))
            ),
            _ => "write the polynomial out, or the integer without its leading zero".into(),
        };
        let as_element = ". For a decimal element, set `integers = \"elements\"`";
        let fix = fix + if domain.is_extension() && !padded { as_element } else { "" };
        Err(run.either(&orders.join(", "), &integer, fix))
    }
}

/// The readings of `len` coefficients, given as the polynomial that has the first for its constant.
fn both_orders(ascending: &Poly, len: usize, printer: Printer) -> Vec<String> {
    let descending =
        Poly::new(ascending.domain(), (0..len).rev().map(|n| ascending.coefficient(n)));
    let [down, up] = [&descending, ascending].map(|poly| quoted(&printer.poly(poly)));
    if descending == *ascending {
        return vec![down];
    }
    vec![format!("{down} (highest power first)"), format!("{up} (constant term first)")]
}
