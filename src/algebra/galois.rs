//! Arithmetic in GF(p^k) for k >= 2. An element is the number whose base-p digits are its
//! coefficients.

use super::tables::{Store, Tables};
use super::words::add_mod;
use super::{budget, integers, limits};

#[derive(Debug)]
pub(crate) struct Galois {
    pub(super) p: u64,
    pub(super) size: u128,
    /// The monic irreducible modulus, constant term first.
    pub(super) modulus: Vec<u64>,
    /// The modulus without its leading term, as an element.
    tail: u64,
    /// The first of alpha, alpha + 1, ... that generates the non-zero elements.
    pub(super) primitive: u64,
    /// For the fields that are small enough to tabulate.
    tables: Option<Store>,
}

impl Galois {
    pub(super) fn new(p: u64, modulus: Vec<u64>) -> Self {
        let degree = modulus.len() - 1;
        let mut field = Self {
            p,
            size: u128::from(p).pow(degree as u32),
            tail: from_digits(&modulus[..degree], p),
            modulus,
            primitive: 0,
            tables: None,
        };
        let order = field.group_order();
        let primes = integers::factorise(order);
        let generates = |&a: &u64| primes.iter().all(|(r, _)| field.power(a, order / r) != 1);
        field.primitive = (p..=order).find(generates).expect("a finite field is cyclic");
        field.tables = (field.size <= limits::TABULATED_FIELD)
            .then(|| Store::new(field.size as usize, || field.tabulate()));
        field
    }

    fn tabulate(&self) -> Tables {
        let mut powers = Vec::with_capacity(2 * self.size as usize);
        let mut logarithms = vec![0; self.size as usize];
        let mut power = 1;
        for exponent in 0..self.group_order() {
            powers.push(power as u16);
            logarithms[power as usize] = exponent as u16;
            power = self.multiply_directly(power, self.primitive);
        }
        powers.extend_from_within(..);
        Tables { powers, logarithms }
    }

    fn group_order(&self) -> u64 {
        (self.size - 1) as u64
    }

    pub(super) fn degree(&self) -> usize {
        self.modulus.len() - 1
    }

    pub(super) fn cost(&self) -> u64 {
        let degree = self.degree() as u64;
        match (&self.tables, self.p) {
            (Some(_), 2) => 2,
            (Some(_), _) => 10,
            (None, 2) => 2 * degree,
            (None, _) => 40 + 5 * degree * degree,
        }
    }

    pub(super) fn logarithm(&self, a: u64) -> Option<u64> {
        self.look_up(|tables| tables.logarithms[a as usize]).filter(|_| a != 0)
    }

    #[inline]
    fn look_up(&self, read: impl FnOnce(&Tables) -> u16) -> Option<u64> {
        Some(self.tables.as_ref()?.read(read, || self.tabulate()).into())
    }

    pub(super) fn add(&self, a: u64, b: u64) -> u64 {
        if self.p == 2 || a == 0 || b == 0 {
            return a ^ b;
        }
        if self.tables.is_some() {
            // a + b = a(1 + b/a), and adding 1 changes only the lowest digit.
            let ratio = self.multiply(b, self.inverse(a));
            let wraps = ratio as u32 % self.p as u32 == self.p as u32 - 1;
            return self.multiply(a, if wraps { ratio + 1 - self.p } else { ratio + 1 });
        }
        let (mut sum, other) = (self.digits(a), self.digits(b));
        (0..self.degree()).for_each(|i| sum[i] = add_mod(sum[i], other[i], self.p));
        from_digits(&sum[..self.degree()], self.p)
    }

    #[inline]
    pub(super) fn multiply(&self, a: u64, b: u64) -> u64 {
        if a == 0 || b == 0 {
            return 0;
        }
        let product = self.look_up(|Tables { powers, logarithms }| {
            powers[usize::from(logarithms[a as usize]) + usize::from(logarithms[b as usize])]
        });
        product.unwrap_or_else(|| self.multiply_directly(a, b))
    }

    fn multiply_directly(&self, a: u64, b: u64) -> u64 {
        if self.p == 2 { self.multiply_bits(a, b) } else { self.multiply_digits(a, b) }
    }

    fn multiply_bits(&self, mut a: u64, mut b: u64) -> u64 {
        let top = self.degree() - 1;
        let mut product = 0;
        while b != 0 {
            product ^= a * (b & 1);
            a = ((a & !(1 << top)) << 1) ^ (self.tail * (a >> top));
            b >>= 1;
        }
        product
    }

    /// Horner's rule over the digits of `b`. With k >= 2, p is below 2^32, so nothing overflows.
    fn multiply_digits(&self, a: u64, b: u64) -> u64 {
        let (p, degree) = (self.p, self.degree());
        let (left, right) = (self.digits(a), self.digits(b));
        let mut product = [0; MOST_ODD_DIGITS];
        for &digit in right[..=b.ilog(p) as usize].iter().rev() {
            let carried = p - product[degree - 1];
            for i in (0..degree).rev() {
                let shifted = if i == 0 { 0 } else { product[i - 1] };
                product[i] = ((shifted + carried * self.modulus[i]) % p + digit * left[i]) % p;
            }
        }
        from_digits(&product[..degree], p)
    }

    fn digits(&self, mut a: u64) -> [u64; MOST_ODD_DIGITS] {
        let mut digits = [0; MOST_ODD_DIGITS];
        for digit in &mut digits[..self.degree()] {
            (*digit, a) = (a % self.p, a / self.p);
        }
        digits
    }

    /// The inverse of a non-zero element.
    pub(super) fn inverse(&self, a: u64) -> u64 {
        let inverse = self.look_up(|Tables { powers, logarithms }| {
            powers[self.group_order() as usize - usize::from(logarithms[a as usize])]
        });
        inverse.unwrap_or_else(|| self.power(a, self.group_order() - 1))
    }

    fn power(&self, base: u64, exponent: u64) -> u64 {
        let bits = u64::BITS - exponent.leading_zeros();
        budget::spend(2 * u64::from(bits) * self.cost());
        (0..bits).rev().fold(1, |power, bit| {
            let square = self.multiply(power, power);
            if exponent >> bit & 1 == 1 { self.multiply(square, base) } else { square }
        })
    }
}

/// 3^40 is the highest power of an odd prime below 2^64.
const MOST_ODD_DIGITS: usize = 40;

fn from_digits(digits: &[u64], p: u64) -> u64 {
    digits.iter().rev().fold(0, |number, digit| number * p + digit)
}
