//! Roots in Z_n: modulo each prime, lifted to its power, and joined by the Chinese remainder theorem.

use dashu_base::UnsignedAbs;
use dashu_int::IBig;

use super::roots::{Found, roots, too_many_roots};
use crate::algebra::{Domain, Poly, Ring, Scalar, divisors, limits};
use crate::notation::Int;
use crate::problem::Refusal;
use crate::trace::Over;
use crate::trace::factoring::{Combined, Level, Lift, PrimePowerRoots, RootLifting, RootSearch};

fn residue(c: &Scalar) -> IBig {
    c.to_integer().expect("an element of Z_n has a least residue")
}

pub(super) fn root_lifting(ring: &Ring, f: &Poly) -> Result<Found, Refusal> {
    let (domain, n) = (ring.domain, ring.domain.modulus().expect("the ring is Z_n"));
    let (primes, true) = divisors::prime_factors(&n) else {
        let cause = "the modulus is past the limit of 2^64, even without its small prime factors";
        return Err(Refusal::at("ring", cause, "use a smaller modulus"));
    };
    let mut parts: Vec<_> =
        primes.into_iter().map(|(p, e)| prime_power(ring, f, p, e as usize)).collect();
    let rootless =
        |part: &Result<PrimePowerRoots, _>| part.as_ref().is_ok_and(|part| part.roots.is_empty());
    if let Some(index) = parts.iter().position(rootless) {
        parts = vec![parts.swap_remove(index)];
    }
    let parts = parts.into_iter().collect::<Result<Vec<_>, _>>()?;
    let (basis, combined) =
        if parts.len() > 1 { combine(domain, &n, &parts)? } else { Default::default() };
    let roots = match &parts[..] {
        [only] => only.roots.iter().map(|root| domain.integer(root.0.clone())).collect(),
        _ => combined.iter().map(|row| row.root.clone()).collect(),
    };
    Ok((RootSearch::RootLifting(RootLifting { parts, basis, combined }), roots))
}

fn prime_power(
    ring: &Ring,
    f: &Poly,
    prime: u64,
    exponent: usize,
) -> Result<PrimePowerRoots, Refusal> {
    let field = ring.over(Domain::modular(prime));
    let base = roots(&field, &f.moved_to(field.domain).expect("the prime divides n"))?;
    let mut found: Vec<Int> = base.roots.iter().map(|root| Int(residue(root))).collect();
    let (derivative, mut levels, mut from) = (f.derivative(), Vec::new(), IBig::from(prime));
    while levels.len() + 1 < exponent && !found.is_empty() {
        let (mut lifts, mut room) = (Vec::new(), limits::LISTING);
        for root in std::mem::take(&mut found) {
            let point = ring.domain.integer(root.0.clone());
            let excess = field.domain.integer(residue(&f.at(&point)) / &from);
            let slope = field.domain.integer(residue(&derivative.at(&point)));
            let steps: Vec<_> = match (-&excess).divided_by(&slope) {
                Some(step) => vec![step],
                None if excess.is_zero() => field.domain.elements().take(room + 1).collect(),
                None => Vec::new(),
            };
            room = room.checked_sub(steps.len()).ok_or_else(too_many_roots)?;
            let lifted: Vec<_> = steps.iter().map(|t| Int(&root.0 + residue(t) * &from)).collect();
            found.extend(lifted.clone());
            lifts.push(Lift {
                root,
                excess: Int(residue(&excess)),
                slope: Int(residue(&slope)),
                lifted,
            });
        }
        found.sort();
        levels.push(Level { from: Int(from.clone()), to: Int(&from * prime), lifts });
        from *= prime;
    }
    let modulus = Int(IBig::from(prime).pow(exponent));
    Ok(PrimePowerRoots {
        prime,
        exponent,
        modulus,
        base: Over::new(&field, base),
        levels,
        roots: found,
    })
}

fn combine(
    domain: Domain,
    n: &IBig,
    parts: &[PrimePowerRoots],
) -> Result<(Vec<Scalar>, Vec<Combined>), Refusal> {
    let mut basis = Vec::new();
    let mut combined = vec![Combined { residues: Vec::new(), root: domain.zero() }];
    for part in parts {
        if combined.len() * part.roots.len() > limits::LISTING {
            return Err(too_many_roots());
        }
        let others = n / &part.modulus.0;
        let inverse =
            Domain::modular((&part.modulus.0).unsigned_abs()).integer(others.clone()).inverse();
        let unit = domain.integer(others * residue(&inverse.expect("the parts are coprime")));
        let extended = |row: &Combined, root: &Int| Combined {
            residues: [&row.residues[..], std::slice::from_ref(root)].concat(),
            root: &row.root + &unit * domain.integer(root.0.clone()),
        };
        let pairs = combined.iter().flat_map(|row| part.roots.iter().map(move |root| (row, root)));
        combined = pairs.map(|(row, root)| extended(row, root)).collect();
        basis.push(unit);
    }
    combined.sort_by(|a, b| a.root.cmp(&b.root));
    Ok((basis, combined))
}
