//! Weight distributions, and the minimum distance by the argument that suits the code's size.

use dashu_int::{IBig, UBig};

use crate::algebra::syndromes::Columns;
use crate::algebra::{Poly, Space, Word, budget, integers, vectors};
use crate::problem::codes::Run;
use crate::problem::linear::{Count, LinearCode};
use crate::solve::codes::distance;
use crate::trace::Over;
use crate::trace::linear::{CyclicZeros, Minimum, Model, Spectrum};

/// A person would write out this many codewords, and would try this many columns at a time.
pub(super) const FEW_WORDS: usize = 16;
const FEW_COLUMNS: usize = 4;

pub(super) fn spectrum(code: &LinearCode, model: Option<&Model>) -> Spectrum {
    let counted = |counts: Vec<usize>| Spectrum {
        dual: None,
        counts: counts.into_iter().map(Count::from).collect(),
    };
    let Some(model) = model else {
        let words = code.listed().unwrap_or_default();
        let count = |weight| words.iter().filter(|word| vectors::weight(word) == weight).count();
        return counted((0..=code.n()).map(count).collect());
    };
    let (span, dual) = (model.span(code), model.dual_span(code));
    if span.count() <= dual.count().max(2 * FEW_WORDS) {
        return counted(span.weight_counts());
    }
    let dual = dual.weight_counts();
    Spectrum { counts: mac_williams(code.space(), &dual), dual: Some(dual) }
}

/// The coefficients of the sum of B_j (1 - z)^j (1 + (q - 1)z)^(n - j), over the size of the dual.
fn mac_williams(space: Space, dual: &[usize]) -> Vec<Count> {
    budget::spend(100 * (space.length as u64).pow(2));
    let times = |poly: &[IBig], slope: &IBig| -> Vec<IBig> {
        let term = |i: usize| poly.get(i).cloned().unwrap_or_default();
        (0..=poly.len())
            .map(|i| term(i) + i.checked_sub(1).map(term).unwrap_or_default() * slope)
            .collect()
    };
    let (mut total, mut power) = (vec![IBig::from(dual[0])], vec![IBig::ONE]);
    for &count in &dual[1..] {
        (total, power) = (times(&total, &(space.q() - 1).into()), times(&power, &IBig::NEG_ONE));
        total.iter_mut().zip(&power).for_each(|(sum, term)| *sum += term * count);
    }
    let size: usize = dual.iter().sum();
    total
        .into_iter()
        .map(|sum| Count(UBig::try_from(sum / size).expect("it counts words")))
        .collect()
}

pub(super) fn closest_pair(words: &[Word]) -> Option<Minimum> {
    let pairs = (0..words.len()).flat_map(|i| (i + 1..words.len()).map(move |j| (i, j)));
    let (distance, first, second) =
        pairs.map(|(i, j)| (vectors::distance(&words[i], &words[j]), i, j)).min()?;
    Some(Minimum::Pair { first, second, distance })
}

/// For a code with a non-zero word. It finds the weight distribution if that is the best way.
pub(super) fn minimum(code: &LinearCode, model: &Model, weights: &mut Option<Spectrum>) -> Minimum {
    let (span, dual) = (model.span(code), model.dual_span(code));
    let rows = model.systematic(code).rows().iter().chain(span.basis.rows());
    let lightest = rows.min_by_key(|row| vectors::weight(row)).expect("the code has a row").clone();
    let is_direct = code.given_check().is_some() && span.count() > 4;
    if weights.is_none() && (span.count() > FEW_WORDS || is_direct) {
        let setup = model.setup.as_ref().filter(|_| !code.is_modified());
        if let Some((source, generator)) =
            code.polynomials().zip(setup.and_then(|setup| setup.parts().1.generator.as_ref()))
        {
            return Minimum::Multiples {
                distance: Over::new(&source.ring(), distance(source, generator)),
            };
        }
        if code.designed_distance() == Some(vectors::weight(&lightest)) {
            return Minimum::Designed { witness: lightest };
        }
        let can_weigh = span.is_searchable() || dual.is_searchable();
        let by_columns =
            columns(code, model, lightest, if can_weigh { FEW_COLUMNS } else { code.n() });
        if by_columns.exact().is_some() || !can_weigh {
            return by_columns;
        }
    }
    let weights = weights.get_or_insert_with(|| spectrum(code, Some(model)));
    Minimum::Weight { distance: weights.least_weight().expect("the code has a non-zero word") }
}

/// Looks for up to `most` dependent columns, while there are fewer than the `witness` picks out.
fn columns(code: &LinearCode, model: &Model, witness: Word, most: usize) -> Minimum {
    let (columns, mut lower) = (Columns::new(code.space(), model.parity(code)), 1);
    while lower <= most && lower <= vectors::weight(&witness) && columns.can_search(lower) {
        if let Some(witness) = columns.patterns(&[], lower, 1).pop() {
            return Minimum::Columns { lower, witness };
        }
        lower += 1;
    }
    Minimum::Columns { lower: lower.min(most), witness }
}

/// The longest run of zeros that a generator over Z_p has among the powers of an element of order n.
pub(crate) fn cyclic_zeros(generator: &Poly, n: usize) -> Option<CyclicZeros> {
    let (p, order) = (generator.domain().characteristic()?, n as u64);
    let is_prime = generator.domain().size() == Some(p.into());
    let sizes = (1..).map_while(|degree| {
        Some((degree, p.checked_pow(degree).filter(|size| *size <= CyclicZeros::LARGEST_FIELD)?))
    });
    let (degree, size) =
        sizes.into_iter().find(|(_, size)| is_prime && (size - 1).is_multiple_of(order))?;
    let mut zeros = CyclicZeros {
        degree: degree as usize,
        exponent: (size - 1) / order,
        run: Run { first: 0, length: 0 },
    };
    let (field, root) = zeros.root(p)?;
    let generator = generator.moved_to(field.domain())?;
    let is_zero: Vec<_> = (0..order).map(|j| generator.at(&root.pow(j)).is_zero()).collect();
    let base = zeros.exponent;
    for step in (1..order).filter(|&step| integers::gcd(step, order) == 1) {
        budget::spend(10 * order);
        let holds = |j: u64| is_zero[(j * step % order) as usize];
        for first in (0..order).filter(|&first| !holds(first + order - 1)) {
            let length = (first..).take_while(|&j| holds(j)).count();
            if length > zeros.run.length {
                (zeros.exponent, zeros.run) = (base * step, Run { first, length });
            }
        }
    }
    // Looking at the columns shows a distance of 3 with less work.
    (zeros.run.length > 2).then_some(zeros)
}
