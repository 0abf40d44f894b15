//! Exact arithmetic. Nothing here knows of steps or text.

pub(crate) mod budget;
pub(crate) mod counting;
mod cube_roots;
pub(crate) mod divisors;
mod domain;
mod enclosure;
mod field;
mod frobenius;
mod galois;
pub(crate) mod integers;
mod kronecker;
#[cfg(test)]
mod laws;
pub(crate) mod limits;
mod matrix;
mod multiples;
mod poly;
mod poly_ops;
mod primitive;
pub(crate) mod quadratic;
mod radical;
mod ring;
mod scalar;
mod span;
pub(crate) mod spheres;
pub(crate) mod syndromes;
mod tables;
mod tower;
mod units;
pub(crate) mod vectors;
mod words;

pub(crate) use domain::Domain;
pub(crate) use field::Field;
pub(crate) use frobenius::Frobenius;
pub(crate) use matrix::Matrix;
pub(crate) use multiples::Multiples;
pub(crate) use poly::Poly;
pub(crate) use radical::Radical;
pub(crate) use ring::{Letter, Ring};
pub(crate) use scalar::Scalar;
pub(crate) use span::Span;
pub(crate) use tower::{Root, RootSum, Tower};
pub(crate) use units::UnitGroup;
pub(crate) use vectors::{Space, Word};

/// Implements a binary operator for every mix of owned and borrowed operands.
macro_rules! operator {
    ($type:ty, $trait:ident, $method:ident, $body:expr) => {
        impl std::ops::$trait<&$type> for &$type {
            type Output = $type;
            fn $method(self, other: &$type) -> $type {
                $body(self, other)
            }
        }
        $crate::algebra::operator!(@by_reference $type, $trait, $method, $type, $type);
        $crate::algebra::operator!(@by_reference $type, $trait, $method, $type, &$type);
        $crate::algebra::operator!(@by_reference $type, $trait, $method, &$type, $type);
    };
    (@by_reference $type:ty, $trait:ident, $method:ident, $left:ty, $right:ty) => {
        impl std::ops::$trait<$right> for $left {
            type Output = $type;
            fn $method(self, other: $right) -> $type {
                use std::borrow::Borrow;
                let (left, right): (&$type, &$type) = (self.borrow(), other.borrow());
                std::ops::$trait::$method(left, right)
            }
        }
    };
}
use operator;
