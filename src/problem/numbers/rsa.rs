//! The kind `rsa`.

use dashu_int::IBig;
use serde::Serialize;

use crate::algebra::{Domain, Ring, integers};
use crate::notation::Int;
use crate::problem::{Entry, Given, Key, Keys, Kind, Read, Refusal, Shape, answer};

/// It has `n`, or else `p` and `q`. It has at most one of `message` and `cipher`.
#[derive(Clone, Debug, Serialize)]
pub(crate) struct Rsa {
    pub(crate) n: Option<u64>,
    pub(crate) p: Option<u64>,
    pub(crate) q: Option<u64>,
    pub(crate) e: Int,
    pub(crate) message: Option<Int>,
    pub(crate) cipher: Option<Int>,
}

answer!(RsaAnswer {
    totient: Int = "φ(n)", also_called("phi φ");
    d: Option<Int> = "the inverse of e modulo φ(n), or null";
    #[serde(skip_serializing_if = "Option::is_none")]
    cipher: Option<Int> = "the encrypted `message`", also_called("c ciphertext");
    #[serde(skip_serializing_if = "Option::is_none")]
    message: Option<Option<Int>> = "the decrypted `cipher`, or null if there is no d", also_called("m plaintext");
});

impl Rsa {
    pub(crate) fn modulus(&self) -> u128 {
        [self.n, self.p, self.q].into_iter().flatten().map(u128::from).product()
    }

    pub(crate) fn residues(&self) -> Ring {
        Ring::constants(Domain::modular(self.modulus()))
    }
}

/// Reads n, or p and q.
fn read_modulus(keys: &Keys) -> Read<[Option<u64>; 3]> {
    let prime = |key| {
        let p = keys.number(key, 2..=u64::MAX)?;
        keys.require(integers::is_prime(p), key, format!("{p} is not prime"), "give a prime")
            .map(|()| p)
    };
    if !keys.has("p") && !keys.has("q") {
        let n = keys.number("n", 6..=u64::MAX)?;
        let primes = integers::factorise(n);
        let is_key = primes.len() > 1 && primes.iter().all(|(_, power)| *power == 1);
        let cause = format!("{n} is not a product of different primes");
        keys.require(is_key, "n", cause, "use the product of two different primes")?;
        return Ok([Some(n), None, None]);
    }
    let (p, q) = (prime("p"), prime("q")?);
    let product = IBig::from(p?) * q;
    keys.require(p? != q, "q", "the two primes are the same", "give two different primes")?;
    let n = keys.optional("n", |key| keys.get(key, Entry::integer))?;
    keys.require(
        n.is_none_or(|n| n == product),
        "n",
        format!("p times q is {product}"),
        "leave `n` out",
    )?;
    Ok([None, Some(p?), Some(q)])
}

impl Given for Rsa {
    type Answer = RsaAnswer;

    const KIND: Kind = Kind {
        name: "rsa",
        about: "Find an RSA private exponent, and encrypt or decrypt a number",
        keys: &[
            Key::optional("n", Shape::Number, "The modulus, which is then factored"),
            Key::optional("p", Shape::Number, "Its first prime, in place of `n`"),
            Key::optional("q", Shape::Number, "Its second prime"),
            Key::required("e", Shape::Number, "The public exponent"),
            Key::optional("message", Shape::Number, "A number below n, to encrypt"),
            Key::optional("cipher", Shape::Number, "A number below n, to decrypt"),
        ],
        methods: &[],
        answer: RsaAnswer::FIELDS,
        example: &[("n", "187"), ("e", "7"), ("message", "88")],
    };

    fn read(keys: &Keys) -> Read<Self> {
        let (e, [n, p, q]) = (keys.number("e", 1..=u128::MAX), read_modulus(keys)?);
        let key = Self { n, p, q, e: Int(e?.into()), message: None, cipher: None };
        let residue =
            |name| keys.number(name, 0..=key.modulus() - 1).map(|value| Int(value.into()));
        match (keys.optional("message", residue)?, keys.optional("cipher", residue)?) {
            (Some(_), Some(_)) => {
                let cause = "this has both a `message` and a `cipher`";
                Err(keys.refuse(Refusal::at("cipher", cause, "put each in a part of its own")))
            }
            (message, cipher) => Ok(Self { message, cipher, ..key }),
        }
    }

    fn ring(&self) -> Ring {
        super::integers()
    }
}
