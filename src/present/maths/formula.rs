//! A formula is a tree over typed values, which can be both printed and evaluated.

use std::rc::Rc;

use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::Ink;
use super::arithmetic::{Arithmetic, join};
use crate::algebra::{Domain, Field, Letter, Poly, Ring, Scalar};
use crate::notation::{Expr, Int, latex};

/// It is cheap to clone. Any value or number turns into one where a formula is wanted.
#[derive(Clone)]
pub(crate) struct Formula(Rc<Node>);

type Print = dyn Fn(&Ink) -> String;
type Evaluate = dyn Fn(&Arithmetic) -> Option<Poly>;

struct Node {
    /// The domain that holds all of its values.
    domain: Domain,
    print: Box<Print>,
    /// Gives `None` if there is an unknown in the formula.
    evaluate: Box<Evaluate>,
}

impl Formula {
    pub(super) fn new(
        domain: Domain,
        print: impl Fn(&Ink) -> String + 'static,
        evaluate: impl Fn(&Arithmetic) -> Option<Poly> + 'static,
    ) -> Self {
        Self(Rc::new(Node { domain, print: Box::new(print), evaluate: Box::new(evaluate) }))
    }

    /// Something with no value, until it is given a [`meaning`](Self::meaning).
    pub(super) fn unknown(print: impl Fn(&Ink) -> String + 'static) -> Self {
        Self::new(Domain::Integers, print, |_| None)
    }

    /// An operation, by how it joins its printed operands and how it combines their values.
    pub(super) fn operation(
        operands: Vec<Self>,
        print: fn(&[&str]) -> String,
        evaluate: fn(&Arithmetic, &[Poly]) -> Option<Poly>,
    ) -> Self {
        let domain = operands.iter().map(Self::domain).fold(Domain::Integers, join);
        let operands: Rc<[Self]> = operands.into();
        let same = operands.clone();
        Self::new(
            domain,
            move |ink| ink.print_all(&operands, print),
            move |arithmetic| {
                let values = same.iter().map(|operand| operand.value(arithmetic));
                evaluate(arithmetic, &values.collect::<Option<Vec<_>>>()?)
            },
        )
    }

    pub(super) fn domain(&self) -> Domain {
        self.0.domain
    }

    pub(in crate::present) fn print(&self, ink: &Ink) -> String {
        (self.0.print)(ink)
    }

    pub(super) fn value(&self, arithmetic: &Arithmetic) -> Option<Poly> {
        (self.0.evaluate)(arithmetic)
    }

    /// Says what a name stands for, so that a relation that holds the name can be checked.
    pub(crate) fn meaning(&self, value: impl Into<Self>) -> Self {
        let (name, value) = (self.clone(), value.into());
        let same = value.clone();
        Self::new(
            value.domain(),
            move |ink| ink.print_name(&name, &value),
            move |arithmetic| same.value(arithmetic),
        )
    }

    /// With a subscript, as in `k_1`.
    pub(crate) fn sub(&self, index: impl Into<Self>) -> Self {
        let (name, index) = (self.clone(), index.into());
        Self::unknown(move |ink| format!("{}_{}", name.print(ink), latex::script(index.print(ink))))
    }

    /// With arguments, as in `f(2)` or `\gcd(f, g)`.
    pub(crate) fn at(&self, arguments: impl Formulas) -> Self {
        let (name, arguments) = (self.clone(), arguments.formulas());
        Self::unknown(move |ink| {
            format!("{}({})", name.print(ink), ink.print_all(&arguments, |all| all.join(", ")))
        })
    }

    /// An expression in the shape that it was typed in.
    pub(in crate::present) fn typed(expr: &Expr, domain: Domain) -> Self {
        let expr = expr.clone();
        Self::unknown(move |ink| ink.printer().typed(&expr, domain))
    }

    /// A name that the author of the sheet defined.
    pub(in crate::present) fn name(name: &str) -> Self {
        Self::letter(latex::name(name))
    }

    /// A letter that the author of the sheet chose.
    pub(in crate::present) fn letter(latex: String) -> Self {
        Self::unknown(move |_| latex.clone())
    }
}

/// A letter or a sign with no value, such as `M` or `\dots`. Its text is fixed when the program is
/// compiled, so no number of an exercise can get into a formula unchecked.
pub(crate) fn symbol(latex: &'static str) -> Formula {
    Formula::unknown(move |_| latex.to_owned())
}

/// Any other layout, with each `#` replaced by the next formula. It has no value.
pub(crate) fn pattern(latex: &'static str, formulas: impl Formulas) -> Formula {
    debug_assert!(!latex.contains(" = "), "`{latex}` is a relation");
    filled(latex, formulas)
}

pub(super) fn filled(latex: &'static str, formulas: impl Formulas) -> Formula {
    let formulas = formulas.formulas();
    debug_assert_eq!(latex.matches('#').count(), formulas.len(), "{latex}");
    Formula::unknown(move |ink| {
        let (mut text, mut formulas) = (String::new(), formulas.iter());
        for fixed in latex.split('#') {
            latex::append(&mut text, fixed);
            formulas.next().iter().for_each(|next| latex::append(&mut text, &next.print(ink)));
        }
        text
    })
}

impl From<Poly> for Formula {
    fn from(value: Poly) -> Self {
        let same = value.clone();
        Self::new(value.domain(), move |ink| ink.poly(&value), move |to| to.take(&same))
    }
}

impl From<Scalar> for Formula {
    fn from(value: Scalar) -> Self {
        Poly::from(value).into()
    }
}

impl From<RBig> for Formula {
    fn from(value: RBig) -> Self {
        Domain::Rationals.fraction(&value).expect("Q holds every fraction").into()
    }
}

impl From<Int> for Formula {
    fn from(Int(n): Int) -> Self {
        n.into()
    }
}

/// The name of a ring.
impl From<Ring> for Formula {
    fn from(ring: Ring) -> Self {
        Self::unknown(move |ink| ink.printer().ring(&ring))
    }
}

/// The name of a field.
impl From<Field> for Formula {
    fn from(field: Field) -> Self {
        Self::unknown(move |ink| ink.printer().with_letter(Letter::X).field(field))
    }
}

impl<T: Clone + Into<Self>> From<&T> for Formula {
    fn from(value: &T) -> Self {
        value.clone().into()
    }
}

macro_rules! numbers {
    ($($number:ty)*) => {$(
        impl From<$number> for Formula {
            fn from(n: $number) -> Self {
                Domain::Integers.integer(n).into()
            }
        }
    )*};
}
numbers!(i32 i64 u32 u64 u128 usize IBig UBig);

/// One formula, or several: a tuple, an array or a `Vec`, in which a `None` is left out.
pub(crate) trait Formulas: Sized {
    fn add_to(self, list: &mut Vec<Formula>);

    fn formulas(self) -> Vec<Formula> {
        let mut list = Vec::new();
        self.add_to(&mut list);
        list
    }
}

impl<T: Into<Formula>> Formulas for T {
    fn add_to(self, list: &mut Vec<Formula>) {
        list.push(self.into());
    }
}

macro_rules! collections {
    ($([$($generics:tt)*] $collection:ty;)*) => {$(
        impl<$($generics)*> Formulas for $collection {
            fn add_to(self, list: &mut Vec<Formula>) {
                self.into_iter().for_each(|item| item.add_to(list));
            }
        }
    )*};
}
collections! {
    [T: Formulas] Option<T>;
    [T: Formulas] Vec<T>;
    [T: Formulas, const N: usize] [T; N];
    [T: Clone + Into<Formula>] &[T];
}

macro_rules! tuples {
    ($(($($index:tt $item:ident)*))*) => {$(
        impl<$($item: Formulas),*> Formulas for ($($item,)*) {
            fn add_to(self, list: &mut Vec<Formula>) {
                $(self.$index.add_to(list);)*
            }
        }
    )*};
}
tuples!((0 A 1 B) (0 A 1 B 2 C) (0 A 1 B 2 C 3 D) (0 A 1 B 2 C 3 D 4 E) (0 A 1 B 2 C 3 D 4 E 5 F));
