//! Zassenhaus's search for the sets of lifted factors that multiply to a factor over Z.

use dashu_base::UnsignedAbs;

use super::Aim;
use super::split::split;
use crate::algebra::divisors::divides;
use crate::algebra::{Domain, Poly, Scalar};
use crate::trace::factoring::{
    Argument, Hensel, Lifting, Obstacle, Power, Reason, Recombination, RuledOut, Tally,
};

/// With more lifted factors than this, their sets are counted and not listed.
const MOST_LISTED: usize = 5;

/// A split if some set gives a factor, and otherwise the proof that none does.
pub(super) fn recombine(f: &Poly, lifting: Lifting, aim: Aim) -> Argument {
    let tests = Tests::new(f, &lifting);
    let mut free: Vec<usize> = (0..lifting.lifted.len()).collect();
    let (mut groups, mut tallies, mut listed) = (Vec::new(), Vec::new(), Vec::new());
    let mut size = 1;
    while 2 * size <= free.len() && (aim == Aim::AllFactors || groups.is_empty()) {
        let mut tally = Tally::default();
        let found = sets(&free, size).find(|members| {
            let Some(obstacle) = tests.obstacle(members) else {
                return true;
            };
            tally.count(obstacle);
            if lifting.lifted.len() <= MOST_LISTED {
                let recombination = tests.recombination(members);
                let values = [0, 1].map(|at| recombination.candidate.at(&f.domain().integer(at)));
                listed.push(RuledOut { recombination, values, obstacle });
            }
            false
        });
        match found {
            Some(members) => {
                free.retain(|index| !members.contains(index));
                groups.push(tests.recombination(&members));
            }
            None => {
                tallies.push(tally);
                size += 1;
            }
        }
    }
    if groups.is_empty() {
        let multiples = tests.points.map(|(_, multiple, _)| multiple);
        return Argument::Hensel(Box::new(Hensel { lifting, multiples, tallies, listed }));
    }
    groups.push(tests.recombination(&free));
    let pieces: Vec<_> = groups.iter().map(|group| Power::once(group.candidate.clone())).collect();
    split(f, Reason::Zassenhaus { lifting, groups }, pieces).into()
}

/// The sets of a size in dictionary order. Of two halves, only the one with the first member.
fn sets(free: &[usize], size: usize) -> impl Iterator<Item = Vec<usize>> {
    let advance = move |places: &Vec<usize>| {
        let moved = (0..size).rfind(|&i| places[i] + size - i < free.len())?;
        Some(places[..moved].iter().copied().chain(places[moved] + 1..).take(size).collect())
    };
    std::iter::successors(Some((0..size).collect()), advance)
        .take_while(move |places| places[0] == 0 || 2 * size < free.len())
        .map(|places| places.into_iter().map(|place| free[place]).collect())
}

struct Tests<'a> {
    f: &'a Poly,
    leading: Scalar,
    lifted: Vec<Poly>,
    /// For a point: the failure, what a candidate's value must divide, and each factor's value.
    points: [(Obstacle, Scalar, Vec<Scalar>); 2],
}

impl<'a> Tests<'a> {
    fn new(f: &'a Poly, lifting: &Lifting) -> Self {
        let residues = Domain::modular((&lifting.modulus.0).unsigned_abs());
        let reduced = |poly: &Poly| poly.moved_to(residues).expect("the coefficients are integers");
        let lifted: Vec<_> = lifting.lifted.iter().map(reduced).collect();
        let points = [(Obstacle::AtZero, 0), (Obstacle::AtOne, 1)].map(|(obstacle, point)| {
            let values = lifted.iter().map(|g| g.at(&residues.integer(point))).collect();
            (obstacle, f.leading() * f.at(&f.domain().integer(point)), values)
        });
        Self { f, leading: reduced(f).leading(), lifted, points }
    }

    fn recombination(&self, members: &[usize]) -> Recombination {
        let product =
            Poly::product(self.leading.domain(), members.iter().map(|&i| &self.lifted[i]));
        let candidate = product.scaled(&self.leading).balanced(self.f.domain());
        Recombination { members: members.to_vec(), candidate }
    }

    fn obstacle(&self, members: &[usize]) -> Option<Obstacle> {
        for (obstacle, multiple, values) in &self.points {
            let value = members.iter().fold(self.leading.clone(), |value, &i| value * &values[i]);
            if multiple.to_integer().is_some_and(|multiple| !divides(&value.balanced(), &multiple))
            {
                return Some(*obstacle);
            }
        }
        let remainder = self.f.modulo(&self.recombination(members).candidate);
        (!remainder.is_zero()).then_some(Obstacle::Remainder)
    }
}
