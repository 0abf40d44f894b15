//! Rabin's test.

use super::common_factor::common_factor;
use super::degree;
use crate::algebra::{Frobenius, Poly, Ring, integers};
use crate::trace::factoring::{Rabin, RabinGcd};

/// x^(q^k) modulo f, each worked out when it is first asked for.
pub(super) struct Powers {
    frobenius: Frobenius,
    known: Vec<Poly>,
}

impl Powers {
    pub(super) fn modulo(f: &Poly) -> Self {
        Self { frobenius: Frobenius::modulo(f), known: vec![Poly::x(f.domain())] }
    }

    pub(super) fn get(&mut self, k: usize) -> Poly {
        while self.known.len() <= k {
            self.known.push(self.frobenius.apply(&self.known[self.known.len() - 1]));
        }
        self.known[k].clone()
    }
}

pub(super) fn rabin(ring: &Ring, f: &Poly, powers: &mut Powers) -> Rabin {
    let n = degree(f);
    let gcd = |(prime, _): (u64, u32)| {
        let (prime, k) = (prime as usize, n / prime as usize);
        RabinGcd {
            prime,
            k,
            common: common_factor(ring, f, &(powers.get(k) - Poly::x(ring.domain))),
        }
    };
    let gcds = integers::factorise(n as u64).into_iter().map(gcd).collect();
    Rabin { powers: (1..=n).map(|k| powers.get(k)).collect(), gcds }
}
