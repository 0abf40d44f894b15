//! A code's conventions, and the phrases that every exercise on it uses.

use std::ops::{Deref, Range};

use crate::present::conventions::model;
use crate::present::fields::{base_name, prime_field};
use crate::present::prelude::*;
use crate::problem::codes::{Code, Definition, Design, Digits, Family};

/// A page that knows its code.
#[derive(Clone, Copy)]
pub(super) struct CodePage<'a> {
    page: &'a Page<'a>,
    pub(super) code: &'a Code,
    pub(super) words: Words,
}

impl<'a> Deref for CodePage<'a> {
    type Target = Page<'a>;

    fn deref(&self) -> &Page<'a> {
        self.page
    }
}

impl<'a> CodePage<'a> {
    pub(super) fn new(page: &'a Page<'a>, code: &'a Code) -> Self {
        let is_prime = code.family.is_bch() || code.field.degree() == 1;
        let is_digits =
            is_prime && code.family != Family::ReedSolomon && code.field.characteristic() < 10;
        let is_reversed = code.digits == Digits::Descending && code.points().is_none();
        Self { page, code, words: Words { n: code.n, is_reversed, is_digits, is_prime } }
    }

    pub(super) fn is_ascending(&self) -> bool {
        self.code.digits == Digits::Ascending
    }

    pub(super) fn is_reed_solomon(&self) -> bool {
        self.code.family == Family::ReedSolomon
    }

    /// Whether minus is plus.
    pub(super) fn is_even(&self) -> bool {
        self.code.field.characteristic() == 2
    }

    /// The conventions for a message, or for coefficients, which even a code with points may reverse.
    pub(super) fn messages(&self) -> Words {
        Words { is_reversed: !self.is_ascending(), ..self.words }
    }

    /// Some coefficients of a polynomial, as a word.
    pub(super) fn part(&self, poly: &Poly, positions: Range<usize>) -> Formula {
        self.messages().marked(poly, positions, Vec::new(), Vec::new())
    }

    /// A polynomial over the alphabet, with its terms in the order of a word.
    pub(super) fn poly(&self, poly: &Poly) -> Formula {
        self.falling(poly).ascending(self.is_ascending())
    }

    /// A polynomial over the alphabet, highest power first.
    pub(super) fn falling(&self, poly: &Poly) -> Formula {
        self.words.spelt(short(poly))
    }

    /// The element whose powers are the code's zeros, by its name.
    pub(super) fn root(&self) -> Formula {
        let root = &self.code.zeros().expect("only a code with zeros has a root").root;
        if self.code.field.degree() == 1 {
            self.name("alpha").meaning(root)
        } else {
            base_name(self, root)
        }
    }

    /// Powers in a sentence. Those of a long run have dots.
    pub(super) fn powers(
        &self,
        base: &Formula,
        exponents: impl IntoIterator<Item = u64>,
        is_run: bool,
    ) -> View {
        self.run(exponents.into_iter().map(|j| power_or_one(base, j)).collect(), is_run)
    }

    pub(super) fn run(&self, items: Vec<Formula>, is_run: bool) -> View {
        view!(
            self,
            "listed",
            items =
                if is_run && items.len() > 4 { vec![list(with_dots(items, 4, 2))] } else { items }
        )
    }

    /// "two errors".
    pub(super) fn errors(&self, count: usize) -> View {
        view!(self, "errors", number = number(self, count), count)
    }

    /// "two erasures".
    pub(super) fn erasures(&self, count: usize) -> View {
        view!(self, "erasures", number = number(self, count), count)
    }

    /// "digit" or "symbol", in the plural unless the count is 1.
    pub(super) fn symbol(&self, count: usize) -> View {
        view!(self, if self.words.is_digits { "digit" } else { "symbol" }, count)
    }

    /// "constant term" or "highest power".
    pub(super) fn first_term(&self) -> View {
        view!(self, if self.is_ascending() { "constant-term" } else { "highest-power" })
    }

    /// The code and its conventions. With zeros, `design` has the root's order and their exponents.
    pub(super) fn setting(&self, design: Option<(u64, &[u64])>) -> View {
        let (code, first) = (self.code, self.first_term());
        let alphabet = if code.family.is_bch() {
            prime_field(code.field).into()
        } else {
            Formula::from(code.field)
        };
        let (alphabet, n) = ((!code.is_binary()).then_some(alphabet), code.n);
        let sentences = match (&code.definition, design) {
            (Definition::Points(points), _) => {
                view!(
                    self,
                    "by-points",
                    alphabet,
                    k = definition(symbol("k"), code.k),
                    first,
                    n,
                    points = list(&points[..])
                )
            }
            (Definition::Generator(g), _) => view!(
                self,
                "by-generator",
                distance = code.distance.map(|d| definition(symbol("d"), d)),
                alphabet,
                n,
                generator = definition(symbol("g(x)"), g),
                first
            ),
            (Definition::Zeros(zeros), design) => {
                let (order, required) = design.expect("a code with zeros has a design");
                let (heading, required) = match code.family {
                    Family::Hamming => ("hamming", &[1][..]),
                    Family::Bch => ("bch", required),
                    _ => ("reed-solomon", required),
                };
                let name = view!(self, heading, alphabet, n, k = code.k);
                let name =
                    view!(self, "length", name, shortened = ((n as u64) < order).then_some(order));
                let powers = self.powers(
                    &self.root(),
                    required.iter().copied(),
                    !matches!(zeros.design, Design::Exponents(_)),
                );
                let design = match zeros.design {
                    Design::Errors(t) => {
                        view!(self, "designed-for-errors", name, errors = self.errors(t), powers)
                    }
                    Design::Distance(distance) => {
                        view!(self, "designed-distance", name, distance, powers)
                    }
                    Design::Exponents(_) | Design::Hamming | Design::Dimension => {
                        view!(self, "given-zeros", name, powers)
                    }
                };
                view!(self, "by-zeros", design, root = self.root_remark(&zeros.root, order), first)
            }
        };
        view!(self, "setting", field = model(self, code.field), sentences)
    }

    /// Says what the root is, unless the notation has.
    fn root_remark(&self, root: &Scalar, order: u64) -> Option<View> {
        let (field, name) = (self.code.field, self.root());
        let is_base = field.degree() > 1 && *root == field.primitive();
        let value =
            if is_base || *root == field.alpha() { as_polynomial(root) } else { root.into() };
        let heading = if order == field.group_order() { "primitive-root" } else { "root-of-order" };
        (!is_base || *root == field.alpha() || !self.has_powers())
            .then(|| view!(self, heading, root = definition(name, value), order))
    }
}

/// A polynomial by its ends, if it has more terms than fit two lines.
pub(super) fn short(poly: &Poly) -> Formula {
    Formula::shortened(poly, 40)
}

/// `name = value`, where the name stands for what the trace should have computed.
pub(super) fn named(
    name: &'static str,
    meaning: impl Into<Formula>,
    value: impl Into<Formula>,
) -> Relation {
    equation(symbol(name).meaning(meaning), value)
}
