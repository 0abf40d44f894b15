//! Checks weight distributions and minimum distances.

use dashu_int::UBig;

use crate::algebra::spheres::sphere_sizes;
use crate::algebra::syndromes::Columns;
use crate::algebra::{Poly, integers, vectors};
use crate::problem::linear::{Count, LinearCode};
use crate::trace::linear::{CyclicZeros, Minimum, Model, Spectrum};
use crate::verify::codes::present;
use crate::verify::{Checked, Fault, ensure, ensure_all, ensure_items};

impl Spectrum {
    pub(super) fn check(&self, code: &LinearCode, model: Option<&Model>) -> Checked {
        let (n, wrong) = (code.n(), "a count of weights is wrong");
        let (Some(model), Some(dual)) = (model, &self.dual) else {
            ensure(self.dual.is_none(), "only a linear code has a dual")?;
            ensure(
                model.is_none_or(|model| model.span(code).is_searchable()),
                "the words are too many to count",
            )?;
            let mut counts = model.map_or(vec![0; n + 1], |model| model.span(code).weight_counts());
            let listed = code.listed().filter(|_| model.is_none()).unwrap_or_default();
            listed.iter().for_each(|word| counts[vectors::weight(word)] += 1);
            return ensure_items(
                self.counts.iter().cloned(),
                counts.into_iter().map(Count::from),
                wrong,
            );
        };
        ensure(model.dual_span(code).is_searchable(), "the dual's words are too many to count")?;
        ensure_items(dual.iter().copied(), model.dual_span(code).weight_counts(), wrong)?;
        ensure(self.counts.len() == n + 1, wrong)?;
        // Counting the codewords that vanish on each set of r places in two ways fixes every count.
        let binomials: Vec<Vec<UBig>> = (0..=n).map(|top| sphere_sizes(2, top).collect()).collect();
        for r in 0..=n {
            let own: UBig = (0..=n - r).map(|i| &binomials[n - i][r] * &self.counts[i].0).sum();
            let other: UBig = (0..=r).map(|i| &binomials[n - i][n - r] * dual[i]).sum();
            ensure(
                own * code.space().of_length(r).size() == other * code.size(),
                "the MacWilliams identity fails",
            )?;
        }
        Ok(())
    }
}

impl Minimum {
    pub(super) fn check(
        &self,
        code: &LinearCode,
        model: Option<&Model>,
        spectrum: &Option<Spectrum>,
    ) -> Checked {
        let linear = || model.ok_or_else(|| Fault::new("this argument needs a linear code"));
        let is_witness = |word: &[_]| {
            ensure(
                linear()?.holds(code, word) && !vectors::is_zero(word),
                "the witness is not a non-zero codeword",
            )
        };
        match self {
            Self::Pair { first, second, distance } => {
                let words = code.listed().ok_or_else(|| Fault::new("the code is not a list"))?;
                ensure(first < second && *second < words.len(), "the pair is not in the list")?;
                for (i, a) in words.iter().enumerate() {
                    for (j, b) in words.iter().enumerate().skip(i + 1) {
                        let (apart, is_own) =
                            (vectors::distance(a, b), (i, j) == (*first, *second));
                        let fits = if is_own {
                            apart == *distance
                        } else {
                            (apart, i, j) > (*distance, *first, *second)
                        };
                        ensure(fits, "this is not the first of the closest pairs")?;
                    }
                }
                Ok(())
            }
            Self::Weight { distance } => {
                linear()?;
                ensure_all!(
                    "this is not the least weight",
                    Some(*distance) == present(spectrum, "spectrum")?.least_weight()
                )
            }
            Self::Columns { lower, witness } => {
                is_witness(witness)?;
                ensure(
                    (1..=vectors::weight(witness)).contains(lower),
                    "the bounds are out of order",
                )?;
                let columns = Columns::new(code.space(), linear()?.checks(code));
                let is_free = |weight| {
                    columns.can_search(weight) && columns.patterns(&[], weight, 1).is_empty()
                };
                ensure((1..*lower).all(is_free), "fewer columns may be dependent")
            }
            Self::Designed { witness } => {
                is_witness(witness)?;
                ensure_all!(
                    "the witness does not meet the bound",
                    Some(vectors::weight(witness)) == code.designed_distance()
                )
            }
            Self::Multiples { distance } => {
                let source = code.polynomials().filter(|_| !code.is_modified());
                let generator = &present(&linear()?.setup, "setup")?.parts().1.generator;
                let source = *present(&source, "polynomials")?;
                distance.in_ring(&source.ring())?.check(source, present(generator, "generator")?)
            }
        }
    }
}

impl CyclicZeros {
    /// Returns the BCH bound for the multiples of the generator that have length n.
    pub(crate) fn check(&self, generator: &Poly, n: usize) -> Checked<usize> {
        let p = generator
            .domain()
            .characteristic()
            .filter(|&p| generator.domain().size() == Some(p.into()));
        let (field, root) = p
            .and_then(|p| self.root(p))
            .ok_or_else(|| Fault::new("there is no such field within the limit"))?;
        let (order, all) = (n as u64, field.group_order());
        ensure(
            self.exponent < all && all / integers::gcd(all, self.exponent) == order,
            "the root does not have order n",
        )?;
        // Conjugate roots give the same run, so only the first of them is taken.
        let mut conjugates =
            std::iter::successors(Some(self.exponent), |j| Some(j * field.characteristic() % all))
                .take(self.degree);
        ensure(
            conjugates.all(|j| j >= self.exponent),
            "the root is not the first of its conjugates",
        )?;
        ensure(self.run.first < order && self.run.length < n, "the run is too long")?;
        let generator = generator.moved_to(field.domain()).expect("a field holds its prime field");
        let mut run = (self.run.first..).take(self.run.length);
        ensure(
            run.all(|j| generator.at(&root.pow(j)).is_zero()),
            "the generator is not zero on the run",
        )?;
        Ok(self.run.length + 1)
    }
}
