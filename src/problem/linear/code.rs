//! A code as a set of words, whichever family it comes from.

use dashu_int::UBig;
use serde::{Serialize, Serializer};

use crate::algebra::{Domain, Field, Letter, Matrix, Poly, Ring, Scalar, Space, Word};
use crate::notation::in_ring;
use crate::problem::Hints;
use crate::problem::codes::{Code, Digits, Family};

/// The code that `source` defines, then extended, and then made dual. Only a list may be non-linear.
#[derive(Clone, Debug)]
pub(crate) struct LinearCode {
    pub(crate) alphabet: Field,
    pub(crate) source: Source,
    /// The dimension of the source, if it is linear.
    pub(super) rank: Option<usize>,
    pub(crate) extended: bool,
    pub(crate) dual: bool,
    /// Whether a check matrix is written with a row for each position. Here it is never kept so.
    pub(crate) transposed: bool,
}

#[derive(Clone, Debug)]
pub(crate) enum Source {
    Generator(Matrix),
    Check(Matrix),
    /// Distinct words.
    List(Matrix),
    /// Its check matrix.
    Hamming(Matrix),
    /// A word is the coefficients of a polynomial, in the exercise's order of digits.
    Polynomials {
        code: Code,
        systematic: bool,
    },
}

/// Whether some rows span a code, or are orthogonal to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Side {
    Generator,
    Check,
}

impl Side {
    pub(crate) fn other(self) -> Self {
        if self == Self::Generator { Self::Check } else { Self::Generator }
    }
}

impl LinearCode {
    pub(crate) fn domain(&self) -> Domain {
        self.alphabet.domain()
    }

    pub(crate) fn ring(&self) -> Ring {
        Ring::polynomials(self.domain(), Letter::X)
    }

    pub(crate) fn hints(&self) -> Hints {
        Hints { word_length: Some(self.n()), ..Hints::of_field(self.alphabet) }
    }

    /// The words of the source's length.
    pub(crate) fn source_space(&self) -> Space {
        let length = match &self.source {
            Source::Generator(rows)
            | Source::Check(rows)
            | Source::List(rows)
            | Source::Hamming(rows) => rows.width(),
            Source::Polynomials { code, .. } => code.n,
        };
        Space { domain: self.domain(), length }
    }

    pub(crate) fn space(&self) -> Space {
        Space { domain: self.domain(), length: self.n() }
    }

    pub(crate) fn n(&self) -> usize {
        self.source_space().length + usize::from(self.extended)
    }

    /// The dimension, unless the code is not linear.
    pub(crate) fn k(&self) -> Option<usize> {
        self.rank.map(|rank| if self.dual { self.n() - rank } else { rank })
    }

    /// The number of codewords.
    pub(crate) fn size(&self) -> UBig {
        match (self.k(), &self.source) {
            (None, Source::List(words)) => words.height().into(),
            (k, _) => self.space().of_length(k.unwrap_or(0)).size(),
        }
    }

    /// The syndromes of a linear code, under a check matrix with independent rows.
    pub(crate) fn syndromes(&self) -> Space {
        self.space().of_length(self.n() - self.k().unwrap_or(0))
    }

    pub(crate) fn is_modified(&self) -> bool {
        self.extended || self.dual
    }

    /// The source, if it is the code itself.
    pub(crate) fn unmodified(&self) -> Option<&Source> {
        (!self.is_modified()).then_some(&self.source)
    }

    /// The codewords, if the question lists them.
    pub(crate) fn listed(&self) -> Option<&[Word]> {
        match self.unmodified()? {
            Source::List(words) => Some(words.rows()),
            _ => None,
        }
    }

    /// The check matrix, if the question fixes it. Its rows may be dependent.
    pub(crate) fn given_check(&self) -> Option<&Matrix> {
        match self.unmodified()? {
            Source::Check(check) | Source::Hamming(check) => Some(check),
            _ => None,
        }
    }

    /// The source, if its words are polynomials.
    pub(crate) fn polynomials(&self) -> Option<&Code> {
        match &self.source {
            Source::Polynomials { code, .. } => Some(code),
            _ => None,
        }
    }

    /// Whether the source is the multiples of a generator polynomial.
    pub(crate) fn has_generator_polynomial(&self) -> bool {
        self.polynomials().is_some_and(|code| code.points().is_none())
    }

    /// The source, if it is a code of polynomials that is not trivial.
    pub(crate) fn to_set_up(&self) -> Option<&Code> {
        self.polynomials().filter(|code| code.points().is_some() || (1..code.n).contains(&code.k))
    }

    /// Whether the rows that define the code, after any extension, span it or its dual.
    pub(crate) fn side(&self) -> Side {
        let by_checks =
            !self.extended && matches!(self.source, Source::Check(_) | Source::Hamming(_));
        if by_checks == self.dual { Side::Generator } else { Side::Check }
    }

    fn digits(&self) -> Digits {
        self.polynomials().map_or(Digits::Ascending, Code::word_order)
    }

    /// The polynomial whose coefficients are the symbols of a word.
    pub(crate) fn polynomial(&self, word: &[Scalar]) -> Poly {
        Poly::new(self.domain(), self.digits().turn(word.to_vec()))
    }

    /// The word of the source's length that has a polynomial's coefficients.
    pub(crate) fn spell(&self, polynomial: &Poly) -> Word {
        let symbols = (0..self.source_space().length).map(|i| polynomial.coefficient(i));
        self.digits().turn(symbols.collect())
    }

    /// A polynomial that the source keeps in a larger field, as one over the alphabet.
    pub(crate) fn over_alphabet(&self, polynomial: &Poly) -> Poly {
        Poly::new(
            self.domain(),
            polynomial.coefficients().filter_map(|c| self.domain().element(c.index())),
        )
    }

    /// What a question calls the place that has this index from the left: an exponent of x where
    /// words are polynomials, and otherwise the index itself.
    pub(crate) fn position(&self, index: usize) -> usize {
        let length = self.source_space().length;
        if self.digits() == Digits::Descending && index < length {
            length - 1 - index
        } else {
            index
        }
    }

    /// The rows that define the source, which needs its `generator` polynomial if it has one.
    pub(crate) fn defining_rows(&self, generator: Option<&Poly>) -> (Side, Matrix) {
        let rows = match &self.source {
            Source::Check(check) | Source::Hamming(check) => return (Side::Check, check.clone()),
            Source::Generator(rows) => rows.rows().to_vec(),
            Source::List(words) => {
                words.independent_rows().into_iter().map(|i| words.rows()[i].clone()).collect()
            }
            Source::Polynomials { code, systematic } => {
                let codeword = |degree: usize| match generator {
                    Some(g) if *systematic => {
                        let power = Poly::monomial(self.domain().one(), code.checks() + degree);
                        self.spell(&(&power - power.modulo(g)))
                    }
                    Some(g) => self.spell(&g.shifted(degree)),
                    None => {
                        code.points().unwrap_or_default().iter().map(|a| a.pow(degree)).collect()
                    }
                };
                code.digits.turn((0..code.k).map(codeword).collect())
            }
        };
        (Side::Generator, Matrix::of_words(rows))
    }

    /// A lower bound on the distance that the code's design gives: the BCH bound, or for a
    /// Reed–Solomon code and its dual the Singleton bound, which they meet.
    pub(crate) fn designed_distance(&self) -> Option<usize> {
        let code = self.polynomials()?;
        let bound = match (code.family, self.dual, self.extended) {
            (Family::ReedSolomon, false, _) => code.checks() + 1,
            (Family::ReedSolomon, true, false) => code.k + 1,
            (_, false, _) => code.zeros()?.longest_run().length + 1,
            (_, true, _) => return None,
        };
        // Every word of an extended binary code has even weight.
        Some(if self.extended && code.is_binary() { bound.next_multiple_of(2) } else { bound })
    }
}

impl Serialize for LinearCode {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        #[serde(rename_all = "kebab-case")]
        enum Definition<'a> {
            GeneratorMatrix(&'a Matrix),
            CheckMatrix(Matrix),
            Words(&'a Matrix),
            R(usize),
        }
        #[derive(Serialize)]
        struct ByMatrix<'a> {
            code: Family,
            field: Field,
            #[serde(flatten)]
            definition: Definition<'a>,
            n: usize,
        }
        #[derive(Serialize)]
        struct Keys<T> {
            #[serde(flatten)]
            source: T,
            transposed: Option<bool>,
            extended: Option<bool>,
            dual: Option<bool>,
        }
        let [transposed, extended, dual] =
            [self.transposed, self.extended, self.dual].map(|is| is.then_some(true));
        let (code, definition) = match &self.source {
            Source::Polynomials { code, .. } => {
                return in_ring(&code.ring(), || {
                    Keys { source: code, transposed, extended, dual }.serialize(to)
                });
            }
            Source::Generator(rows) => (Family::Linear, Definition::GeneratorMatrix(rows)),
            Source::Check(rows) if self.transposed => {
                (Family::Linear, Definition::CheckMatrix(rows.transposed()))
            }
            Source::Check(rows) => (Family::Linear, Definition::CheckMatrix(rows.clone())),
            Source::List(words) => (Family::List, Definition::Words(words)),
            Source::Hamming(check) => (Family::Hamming, Definition::R(check.height())),
        };
        let source =
            ByMatrix { code, field: self.alphabet, definition, n: self.source_space().length };
        Keys { source, transposed, extended, dual }.serialize(to)
    }
}
