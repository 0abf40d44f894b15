//! Words as vectors over a finite field, and matrices whose rows are words.

use super::{Domain, Matrix, Scalar, budget};

/// The symbols of a word, from left to right.
pub(crate) type Word = Vec<Scalar>;

pub(crate) fn weight(word: &[Scalar]) -> usize {
    word.iter().filter(|symbol| !symbol.is_zero()).count()
}

/// The places of the non-zero symbols.
pub(crate) fn support(word: &[Scalar]) -> Vec<usize> {
    (0..word.len()).filter(|&place| !word[place].is_zero()).collect()
}

pub(crate) fn is_zero(word: &[Scalar]) -> bool {
    word.iter().all(Scalar::is_zero)
}

/// The number of places where two words of one length differ.
pub(crate) fn distance(a: &[Scalar], b: &[Scalar]) -> usize {
    budget::spend(3 * a.len() as u64);
    a.iter().zip(b).filter(|(a, b)| a != b).count()
}

pub(crate) fn sum(a: &[Scalar], b: &[Scalar]) -> Word {
    a.iter().zip(b).map(|(a, b)| a + b).collect()
}

pub(crate) fn difference(a: &[Scalar], b: &[Scalar]) -> Word {
    a.iter().zip(b).map(|(a, b)| a - b).collect()
}

pub(crate) fn scaled(factor: &Scalar, word: &[Scalar]) -> Word {
    word.iter().map(|symbol| factor * symbol).collect()
}

pub(crate) fn dot(domain: Domain, a: &[Scalar], b: &[Scalar]) -> Scalar {
    a.iter().zip(b).fold(domain.zero(), |sum, (a, b)| sum + a * b)
}

/// The word with its last symbol moved to the front.
pub(crate) fn rotated(word: &[Scalar]) -> Word {
    let mut word = word.to_vec();
    word.rotate_right(1);
    word
}

/// All words of one length over a finite field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Space {
    pub(crate) domain: Domain,
    pub(crate) length: usize,
}

impl Space {
    /// The size of the alphabet.
    pub(crate) fn q(self) -> u128 {
        self.domain.size().expect("an alphabet is finite")
    }

    /// The words of another length over the same alphabet.
    pub(crate) fn of_length(self, length: usize) -> Self {
        Self { length, ..self }
    }

    /// How many words there are, or the largest number if that is too many to say.
    pub(crate) fn count(self) -> usize {
        usize::try_from(self.q().saturating_pow(self.length as u32)).unwrap_or(usize::MAX)
    }

    pub(crate) fn zero(self) -> Word {
        vec![self.domain.zero(); self.length]
    }

    /// The word that spells a number in base q, with the left symbol the most significant.
    pub(crate) fn word(self, number: usize) -> Word {
        let (mut word, mut rest) = (self.zero(), number as u128);
        for symbol in word.iter_mut().rev() {
            *symbol = self.domain.element((rest % self.q()) as u64).expect("a digit is below q");
            rest /= self.q();
        }
        word
    }

    /// The inverse of [`word`](Self::word), in a space whose words can be counted.
    pub(crate) fn number(self, word: &[Scalar]) -> usize {
        word.iter().fold(0, |number, symbol| number * self.q() + u128::from(symbol.index()))
            as usize
    }

    /// The words in counting order.
    pub(crate) fn words(self) -> impl Iterator<Item = Word> {
        (0..self.count()).map(move |number| self.word(number))
    }

    /// The sum of each row times its coefficient.
    pub(crate) fn combination(self, coefficients: &[Scalar], rows: &Matrix) -> Word {
        let terms = coefficients.iter().zip(rows.rows()).filter(|(factor, _)| !factor.is_zero());
        terms.fold(self.zero(), |total, (factor, row)| sum(&total, &scaled(factor, row)))
    }

    /// The columns of a matrix whose rows are words. It may have no rows.
    pub(crate) fn columns(self, matrix: &Matrix) -> Vec<Word> {
        (0..self.length).map(|place| matrix.column(place)).collect()
    }
}

impl Matrix {
    pub(crate) fn of_words(rows: impl IntoIterator<Item = Word>) -> Self {
        Self::from_rows(rows.into_iter().collect()).expect("the words have one length")
    }

    pub(crate) fn column(&self, place: usize) -> Word {
        self.rows().iter().map(|row| row[place].clone()).collect()
    }

    pub(crate) fn transposed(&self) -> Self {
        Self::from_fn(self.width(), self.height(), |i, j| self.rows()[j][i].clone())
    }

    /// The columns at these places, in this order.
    pub(crate) fn with_columns(&self, places: &[usize]) -> Self {
        Self::from_fn(self.height(), places.len(), |i, j| self.rows()[i][places[j]].clone())
    }

    /// With a last symbol in each row that makes its sum 0.
    pub(crate) fn extended(&self, domain: Domain) -> Self {
        let parity = |row: &Word| row.iter().fold(domain.zero(), |rest, symbol| rest - symbol);
        Self::of_words(self.rows().iter().map(|row| [&row[..], &[parity(row)]].concat()))
    }

    pub(crate) fn without_zero_rows(&self) -> Self {
        Self::of_words(self.rows().iter().filter(|row| !is_zero(row)).cloned())
    }

    /// Whether the column at `place` has a 1 in `row` and is otherwise zero.
    pub(crate) fn is_unit_column(&self, place: usize, row: usize) -> bool {
        place < self.width() && self.rows()[row][place].is_one() && weight(&self.column(place)) == 1
    }

    /// Whether the columns at these places, in this order, make an identity matrix.
    pub(crate) fn has_identity_at(&self, places: &[usize]) -> bool {
        places.len() == self.height()
            && places.iter().enumerate().all(|(row, &place)| self.is_unit_column(place, row))
    }

    /// The rows that are not combinations of the rows above them.
    pub(crate) fn independent_rows(&self) -> Vec<usize> {
        let (mut echelon, mut kept) = (Vec::<(usize, Word)>::new(), Vec::new());
        for (index, row) in self.rows().iter().enumerate() {
            let mut rest = row.clone();
            for (place, earlier) in &echelon {
                if !rest[*place].is_zero() {
                    rest = difference(&rest, &scaled(&rest[*place], earlier));
                }
            }
            if let Some(place) = rest.iter().position(|symbol| !symbol.is_zero()) {
                let inverse = rest[place].inverse().expect("an alphabet is a field");
                echelon.push((place, scaled(&inverse, &rest)));
                kept.push(index);
            }
        }
        kept
    }
}
