//! Generator and check matrices.

use crate::algebra::{Poly, Scalar};
use crate::problem::codes::{Code, Definition, Family, Zeros};
use crate::trace::codes::{Cyclicity, Matrices, Setup};
use crate::verify::{Checked, ensure};

/// Whether there are `height` rows of length n, with every entry passing its test.
fn entries(
    code: &Code,
    rows: &[Poly],
    height: usize,
    holds: impl Fn(usize, usize, Scalar) -> bool,
) -> bool {
    let row_holds = |(j, row): (usize, &Poly)| {
        row.len() <= code.n && (0..code.n).all(|i| holds(j, i, row.coefficient(i)))
    };
    rows.len() == height && rows.iter().enumerate().all(row_holds)
}

/// Whether each row is the powers of one of these zeros.
pub(super) fn are_powers(code: &Code, rows: &[Poly], zeros: &Zeros, exponents: &[u64]) -> bool {
    entries(code, rows, exponents.len(), |j, i, entry| entry == zeros.root.pow(i).pow(exponents[j]))
}

impl Matrices {
    /// The set-up and the cyclicity have been checked.
    pub(super) fn check(&self, code: &Code, setup: &Setup, cyclicity: &Cyclicity) -> Checked {
        ensure(self.generates(code, setup), "a generator matrix is wrong")?;
        ensure(self.checks(code, setup, cyclicity), "the check matrix is wrong")?;
        let dot = |a: &Poly, b: &Poly| {
            let products = a.coefficients().zip(b.coefficients()).map(|(a, b)| a * b);
            products.fold(code.domain().zero(), |sum, product| sum + product)
        };
        ensure(
            self.generator.iter().all(|g| self.check.iter().all(|h| dot(g, h).is_zero())),
            "a codeword fails a check",
        )?;
        let degree = code.field.degree();
        let height = if code.family.is_bch() && degree > 1 { degree * self.check.len() } else { 0 };
        let is_digit = |j: usize, i, entry: Scalar| {
            let whole = code.field.expand(&self.check[j / degree].coefficient(i));
            entry.index() == whole.coefficient(j % degree).index()
        };
        ensure(
            self.digits.is_empty() || entries(code, &self.digits, height, is_digit),
            "the matrix of digits is wrong",
        )?;
        let counted = code.family == Family::Hamming && code.n as u64 == code.field.group_order();
        let bits = if counted { degree } else { 0 };
        let is_bit = |j, i, entry: Scalar| entry.index() == (i as u64 + 1) >> (bits - 1 - j) & 1;
        ensure(
            self.counting.is_empty() || entries(code, &self.counting, bits, is_bit),
            "the columns do not count from 1 to n",
        )
    }

    fn generates(&self, code: &Code, setup: &Setup) -> bool {
        let Some(generator) = &setup.generator else {
            let points = code.points().unwrap_or_default();
            return self.systematic.is_empty()
                && entries(code, &self.generator, code.k, |j, i, entry| entry == points[i].pow(j));
        };
        let is_unit = |j, i, entry: Scalar| {
            i < code.checks()
                || if i == code.checks() + j { entry.is_one() } else { entry.is_zero() }
        };
        self.generator.iter().cloned().eq((0..code.k).map(|places| generator.shifted(places)))
            && entries(code, &self.systematic, code.k, is_unit)
            && self.systematic.iter().all(|row| row.modulo(generator).is_zero())
    }

    fn checks(&self, code: &Code, setup: &Setup, cyclicity: &Cyclicity) -> bool {
        let (rows, height) = (&self.check, code.checks());
        match &code.definition {
            Definition::Generator(_) if cyclicity.cyclic => {
                entries(code, rows, height, |j, i, entry| match (code.k + j).checked_sub(i) {
                    Some(degree) => entry == cyclicity.division.quotient.coefficient(degree),
                    None => entry.is_zero(),
                })
            }
            // With an identity on the left, passing every codeword settles the rest.
            Definition::Generator(_) => entries(code, rows, height, |j, i, entry| {
                i >= height || if i == j { entry.is_one() } else { entry.is_zero() }
            }),
            Definition::Zeros(zeros) if code.family.is_bch() => {
                let cosets = setup.design.iter().flat_map(|design| &design.cosets);
                let leaders: Vec<u64> = cosets.map(|factor| factor.coset.members[0]).collect();
                are_powers(code, rows, zeros, &leaders)
            }
            Definition::Zeros(zeros) => are_powers(code, rows, zeros, &zeros.required),
            Definition::Points(points) => {
                let factors: Vec<_> = points.iter().map(Poly::linear).collect();
                let slope = Poly::product(code.domain(), &factors).derivative();
                entries(code, rows, height, |j, i, entry| {
                    entry * slope.at(&points[i]) == points[i].pow(j)
                })
            }
        }
    }
}
