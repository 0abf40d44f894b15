//! The map a ↦ a^q on the polynomials over GF(q), modulo a fixed one.

use super::{Poly, budget};

/// The map is linear. Once powering has cost about as much as its matrix would, the matrix is kept.
pub(crate) struct Frobenius {
    modulus: Poly,
    q: u128,
    products_spent: usize,
    /// The images of 1, x, x², ...
    images: Vec<Poly>,
}

impl Frobenius {
    /// The modulus is a non-constant polynomial over a finite field.
    pub(crate) fn modulo(modulus: &Poly) -> Self {
        let q = modulus.domain().size().expect("the coefficients are in a finite field");
        Self { modulus: modulus.clone(), q, products_spent: 0, images: Vec::new() }
    }

    pub(crate) fn apply(&mut self, a: &Poly) -> Poly {
        if self.products_spent < self.modulus.len() / 4 {
            self.products_spent += self.q.ilog2() as usize;
            return a.pow_modulo(self.q, &self.modulus);
        }
        if self.images.is_empty() {
            self.tabulate();
        }
        let add = |sum: Poly, (degree, c)| sum.plus_multiple(&c, &self.images[degree]);
        a.modulo(&self.modulus).terms().fold(Poly::zero(a.domain()), add)
    }

    fn tabulate(&mut self) {
        let (domain, degree) = (self.modulus.domain(), self.modulus.len() - 1);
        budget::spend(40 * (degree * degree) as u64);
        let step = Poly::x(domain).pow_modulo(self.q, &self.modulus);
        let next = |image: &Poly| Some((image * &step).modulo(&self.modulus));
        self.images = std::iter::successors(Some(Poly::one(domain)), next).take(degree).collect();
    }

    /// What tells apart the modulus's irreducible factors of degree d: a^((q^d - 1)/2) - 1 for odd
    /// q, and for even q the sum a + a² + a⁴ + ... + a^(q^d/2).
    pub(crate) fn separator(&mut self, a: &Poly, d: usize) -> Poly {
        let (mut conjugate, even) = (a.modulo(&self.modulus), self.q.is_multiple_of(2));
        let mut folded = conjugate.clone();
        for _ in 1..d {
            conjugate = self.apply(&conjugate);
            folded = if even {
                folded + &conjugate
            } else {
                (folded * &conjugate).modulo(&self.modulus)
            };
        }
        if !even {
            return folded.pow_modulo(self.q / 2, &self.modulus) - Poly::one(a.domain());
        }
        (1..self.q.ilog2())
            .fold(folded.clone(), |sum, _| (&sum * &sum).modulo(&self.modulus) + &folded)
    }
}
