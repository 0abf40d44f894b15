//! An RSA key, and one use of it.

use serde::{Deserialize, Serialize};

use super::PrimeFactors;
use crate::algebra::Poly;
use crate::notation::Int;
use crate::problem::numbers as given;
use crate::trace::rings::{Inverse, Power};
use crate::trace::{Over, Proof};

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "rule", rename = "rsa")]
pub(crate) struct Rsa {
    /// Of n, unless its primes are given.
    pub(crate) factors: Option<PrimeFactors>,
    pub(crate) totient: Int,
    /// Of e, modulo the totient.
    pub(crate) inverse: Over<Inverse>,
    /// message^e or cipher^d, modulo n.
    pub(crate) power: Option<Over<Power>>,
}

fn least(residue: &Poly) -> Int {
    Int(residue.leading().to_integer().expect("a residue is an integer"))
}

impl Rsa {
    pub(crate) fn primes(&self, given: &given::Rsa) -> Vec<u64> {
        let found = self.factors.iter().flat_map(|factors| &factors.primes);
        found.map(|part| part.prime).chain(given.p).chain(given.q).collect()
    }

    pub(crate) fn d(&self) -> Option<Int> {
        self.inverse.parts().1.inverse.as_ref().map(least)
    }

    /// The base and the exponent of the power that the question calls for, if there is one.
    pub(crate) fn wanted_power(&self, given: &given::Rsa) -> Option<(Int, Int)> {
        given
            .message
            .clone()
            .zip(Some(given.e.clone()))
            .or_else(|| given.cipher.clone().zip(self.d()))
    }
}

impl Proof for Rsa {
    type Given = given::Rsa;

    fn answer(&self, given: &Self::Given) -> given::RsaAnswer {
        let value = || self.power.as_ref().map(|power| least(&power.parts().1.value));
        given::RsaAnswer {
            totient: self.totient.clone(),
            d: self.d(),
            cipher: given.message.as_ref().and_then(|_| value()),
            message: given.cipher.as_ref().map(|_| value()),
        }
    }
}
