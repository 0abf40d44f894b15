//! A code, as its keys define it.

use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};

use super::zeros::{Design, Zeros};
use crate::algebra::{Domain, Field, Letter, Multiples, Poly, Ring, Scalar};
use crate::problem::{Hints, choices};

choices!(Family {
    Polynomial = "polynomial": "The multiples of a generator, such as a cyclic code or a CRC",
    Bch = "bch": "The words over the prime field that have given zeros",
    Hamming = "hamming": "The code with `r` check digits that corrects one error, or without `r` the binary BCH code that does",
    ReedSolomon = "reed-solomon": "The words with consecutive zeros, or the values of polynomials",
    Linear = "linear": "The code with a given generator matrix or check matrix",
    List = "list": "Just the words that are listed",
});

choices!(Digits {
    Ascending = "ascending": "The constant term first (the default)",
    Descending = "descending": "The highest power first",
});

/// A word is the polynomial whose coefficient of x^i is the symbol at position i. Only `word.rs`
/// knows the order in which symbols are typed.
#[derive(Clone, Debug)]
pub(crate) struct Code {
    pub(crate) family: Family,
    /// The field that every value is kept in. The alphabet may be its prime field.
    pub(crate) field: Field,
    pub(crate) digits: Digits,
    pub(crate) n: usize,
    /// It is 0 or n only for a trivial generator, and n for as many points.
    pub(crate) k: usize,
    /// The minimum distance, if the question gives it.
    pub(crate) distance: Option<usize>,
    pub(crate) definition: Definition,
}

#[derive(Clone, Debug)]
pub(crate) enum Definition {
    Generator(Poly),
    Zeros(Zeros),
    /// Distinct points, at which a message is evaluated.
    Points(Vec<Scalar>),
}

impl Family {
    pub(crate) fn is_bch(self) -> bool {
        matches!(self, Self::Bch | Self::Hamming)
    }
}

impl Code {
    pub(crate) fn domain(&self) -> Domain {
        self.field.domain()
    }

    pub(crate) fn ring(&self) -> Ring {
        Ring::polynomials(self.domain(), Letter::X)
    }

    pub(crate) fn hints(&self) -> Hints {
        let operands = match &self.definition {
            Definition::Generator(generator) => vec![("g", generator.clone())],
            Definition::Zeros(_) | Definition::Points(_) => Vec::new(),
        };
        Hints {
            operands,
            period: Some(self.n as u64),
            word_length: Some(self.n),
            ..Hints::of_field(self.field)
        }
    }

    /// The field that the symbols of a word come from.
    pub(crate) fn alphabet(&self) -> Field {
        if self.family.is_bch() {
            Field::standard(self.field.characteristic(), 1)
        } else {
            self.field
        }
    }

    /// The size of the alphabet.
    pub(crate) fn symbols(&self) -> u128 {
        if self.family.is_bch() { self.field.characteristic().into() } else { self.field.size() }
    }

    pub(crate) fn is_binary(&self) -> bool {
        self.symbols() == 2
    }

    /// Whether every coefficient is in the alphabet. The prime field's elements are numbered first.
    pub(crate) fn spells(&self, word: &Poly) -> bool {
        word.coefficients().all(|symbol| u128::from(symbol.index()) < self.symbols())
    }

    /// The polynomial whose coefficients are the base-q digits of `index`.
    pub(crate) fn numbered_message(&self, index: usize) -> Poly {
        let q = self.symbols();
        let rests = std::iter::successors(Some(index as u128), |rest| Some(rest / q));
        let digits = rests.take_while(|rest| *rest > 0).map(|rest| (rest % q) as u64);
        Poly::new(self.domain(), digits.filter_map(|digit| self.domain().element(digit)))
    }

    pub(crate) fn checks(&self) -> usize {
        self.n - self.k
    }

    pub(crate) fn multiples<'a>(&self, generator: &'a Poly) -> Multiples<'a> {
        Multiples { generator, n: self.n, symbols: self.symbols() }
    }

    /// x^n - 1.
    pub(crate) fn cycle(&self) -> Poly {
        Poly::cycle(self.domain(), self.n)
    }

    pub(crate) fn zeros(&self) -> Option<&Zeros> {
        match &self.definition {
            Definition::Zeros(zeros) => Some(zeros),
            Definition::Generator(_) | Definition::Points(_) => None,
        }
    }

    pub(crate) fn points(&self) -> Option<&[Scalar]> {
        match &self.definition {
            Definition::Points(points) => Some(points),
            Definition::Generator(_) | Definition::Zeros(_) => None,
        }
    }
}

impl Serialize for Code {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        let mut keys = to.serialize_map(None)?;
        keys.serialize_entry("code", &self.family)?;
        keys.serialize_entry("field", &self.field)?;
        keys.serialize_entry("digits", &self.digits)?;
        keys.serialize_entry("n", &self.n)?;
        let by_dimension = |zeros: &Zeros| matches!(zeros.design, Design::Dimension);
        if self.points().is_some() || self.zeros().is_some_and(by_dimension) {
            keys.serialize_entry("k", &self.k)?;
        }
        if let Some(distance) = &self.distance {
            keys.serialize_entry("distance", distance)?;
        }
        match &self.definition {
            Definition::Generator(generator) => keys.serialize_entry("generator", generator)?,
            Definition::Points(points) => keys.serialize_entry("at", points)?,
            Definition::Zeros(zeros) => {
                match &zeros.design {
                    Design::Errors(t) => keys.serialize_entry("t", t)?,
                    Design::Distance(distance) => {
                        keys.serialize_entry("designed-distance", distance)?;
                    }
                    Design::Exponents(exponents) => keys.serialize_entry("zeros", exponents)?,
                    Design::Hamming | Design::Dimension => {}
                }
                if !matches!(zeros.design, Design::Exponents(_) | Design::Hamming) {
                    keys.serialize_entry("first-root", &zeros.run.first)?;
                }
                keys.serialize_entry("root", &zeros.root)?;
            }
        }
        keys.end()
    }
}
