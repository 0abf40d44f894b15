//! Codes are compared with brute force, and their solutions are saved, checked and rendered.

mod decoding;
mod describing;
mod refusals;
mod rendering;

use serde_json::Value;

use crate::algebra::Poly;
use crate::problem::codes::Code;
use crate::problem::{Entry, Keys, Kind, Refusal};
use crate::solve::solve;
use crate::trace::Solution;
use crate::verify::verify;

/// Reads, solves and checks an exercise without a sheet, which is quick.
fn checked(kind: &str, keys: &Value) -> Result<Solution, Refusal> {
    let settings = Entry::from_json(keys).settings().unwrap();
    let mut reading = Keys::read(Kind::named(kind).unwrap(), &[&settings]);
    let problem = reading.problem.ok_or_else(|| reading.refusals.remove(0))?;
    let verified = verify(solve(&problem, &Default::default())?)
        .unwrap_or_else(|fault| panic!("{keys}: {fault}"));
    Ok(verified.solution().clone())
}

fn with(keys: &Value, more: Value) -> Value {
    let both = keys.as_object().unwrap().iter().chain(more.as_object().unwrap());
    both.map(|(key, value)| (key.clone(), value.clone())).collect()
}

/// A word as the numbers of its symbols.
fn numbers(word: &Poly, n: usize) -> Vec<u64> {
    (0..n).map(|position| word.coefficient(position).index()).collect()
}

/// The code with these keys, and all its codewords.
fn listed(keys: &Value) -> (Code, Vec<Vec<u64>>) {
    let Ok(Solution::DescribeCode(worked)) = checked("describe-code", keys) else {
        panic!("{keys} is refused");
    };
    let code = worked.given.code;
    let codeword = |index| {
        let message = code.numbered_message(index);
        match (&worked.proof.code.generator, code.points()) {
            (Some(generator), _) => numbers(&(message * generator), code.n),
            (None, points) => points.unwrap().iter().map(|a| message.at(a).index()).collect(),
        }
    };
    let codewords = (0..code.symbols().pow(code.k as u32) as usize).map(codeword).collect();
    (code, codewords)
}
