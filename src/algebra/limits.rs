//! The sizes past which an input is refused. `docs/limits.md` states them.

/// The degree of a polynomial that is typed or asked for.
pub(crate) const DEGREE: usize = 4096;
/// The degree of a polynomial in a saved trace, which holds products of the givens.
pub(crate) const TRACE_DEGREE: usize = 1 << 16;
/// The decimal digits of an integer that is typed or asked for.
pub(crate) const DIGITS: usize = 20_000;
/// The digits of an integer in a saved trace.
pub(crate) const TRACE_DIGITS: usize = 1 << 20;
/// The rows of a table, or the members of a list.
pub(crate) const LISTING: usize = 4096;
/// The exercises and parts of one run.
pub(crate) const EXERCISES: usize = 1_000_000;
/// The depth of brackets.
pub(crate) const NESTING: usize = 256;
/// The elements of a field whose logarithms are tabulated.
pub(crate) const TABULATED_FIELD: u128 = 1 << 16;
/// The work of reading one exercise, in the units of [`super::budget`].
pub(crate) const READING_WORK: u64 = 300_000_000;
/// The work of solving one exercise.
pub(crate) const SOLVING_WORK: u64 = 700_000_000;
/// The work of checking one solution. It is larger so that whatever is solved can be checked.
pub(crate) const CHECKING_WORK: u64 = 4 * SOLVING_WORK;
/// The work of marking one answer, and again of checking its working.
pub(crate) const MARKING_WORK: u64 = 300_000_000;
/// The length of a code.
pub(crate) const CODE_LENGTH: usize = 4096;
/// The rows of a matrix that a decoder reduces.
pub(crate) const DECODING_MATRIX: usize = 40;
/// The symbols in a list of all the codewords.
pub(crate) const LISTED_SYMBOLS: usize = 1 << 18;
/// The length of a code that is worked with through its matrices, and the rows of one of them.
pub(crate) const MATRIX_SIDE: usize = 256;
/// The codewords or cosets that are gone through one by one.
pub(crate) const SEARCHED_WORDS: usize = 1 << 20;
/// The product of the indices of the roots in an algebraic number.
pub(crate) const TOWER_DEGREE: usize = 64;
/// The rounds of a search for a factor of an integer, or the steps of one for a logarithm.
pub(crate) const SEARCH_STEPS: u64 = 1 << 20;
/// The period of a shift register.
pub(crate) const PERIOD: usize = 1 << 16;
