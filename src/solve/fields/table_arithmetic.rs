//! Evaluates an expression by power table.

use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::IBig;

use super::order::residue;
use super::powers;
use crate::algebra::{Ring, Scalar, budget, limits};
use crate::notation::{Int, Sign};
use crate::problem::Refusal;
use crate::problem::Theorem;
use crate::problem::fields::{SMALL_FIELD, TableInstruction, TablePlan};
use crate::problem::rings::{self as given, EvaluateMethod};
use crate::solve::choice::{allows, has_table};
use crate::trace::Over;
use crate::trace::fields::{Exponents, Operand, TableArithmetic, TableOperation, Term};
use crate::trace::rings::Evaluate;

/// About this many rows of a table take as long as one product that is multiplied out and reduced.
const ROWS_PER_PRODUCT: usize = 3;

/// The solution by table, if that is asked for or is the better way.
pub(crate) fn evaluate_by_table(given: &given::Evaluate) -> Result<Option<Evaluate>, Refusal> {
    let plan = match given.method {
        Some(EvaluateMethod::Direct) => None,
        None => TablePlan::of(given, SMALL_FIELD).filter(is_worth_a_table),
        Some(method @ EvaluateMethod::PowerTable) => {
            Some(TablePlan::of(given, limits::LISTING).ok_or_else(|| {
                let reason = format!(
                    "it needs Z_p, GF(q) or a field Z_p[x]/<m>, within the limit of {} elements",
                    limits::LISTING
                );
                Refusal::method(method, &reason, [EvaluateMethod::Direct])
            })?)
        }
    };
    Ok(plan.map(|plan| {
        let arithmetic = table_arithmetic(&plan);
        let element = &arithmetic.result.value;
        let value = match given.ring.letter {
            Some(_) => plan.field.expand(element),
            None => element.clone().into(),
        };
        let arithmetic = Over::new(&Ring::constants(plan.field.domain()), arithmetic);
        Evaluate::ByTable { arithmetic, value }
    }))
}

/// Whether the expression is mostly products, quotients and powers, and they outweigh the table.
fn is_worth_a_table(plan: &TablePlan) -> bool {
    const INVERSE: usize = 3;
    let degree = plan.field.degree();
    let products = |instruction: &TableInstruction| match instruction {
        TableInstruction::Power(exponent) if *exponent >= degree as u64 => 2,
        TableInstruction::Multiply(factors) => factors - 1,
        TableInstruction::Divide => INVERSE,
        TableInstruction::Raise(power) if *power < IBig::ZERO => INVERSE,
        TableInstruction::Raise(power) => power.bit_len(),
        _ => 0,
    };
    let costs = plan.instructions.iter().map(products).filter(|&cost| cost > 0);
    let sums = plan.instructions.iter().filter(|next| matches!(next, TableInstruction::Add(_)));
    let table = (plan.field.size() as usize / ROWS_PER_PRODUCT).max(INVERSE);
    let pays = match has_table(plan.field) {
        true => costs.count() > 0,
        false => costs.clone().count() > sums.count() && costs.sum::<usize>() >= table,
    };
    degree > 1 && pays && allows(Theorem::FERMAT)
}

fn table_arithmetic(plan: &TablePlan) -> TableArithmetic {
    let table = powers(&plan.base);
    let mut machine = Machine { rows: &table.powers, stack: Vec::new(), operations: Vec::new() };
    for instruction in &plan.instructions {
        let result = machine.run(instruction);
        machine.stack.push(result);
    }
    let value = machine.take(1).remove(0).value;
    let (result, operations) = (machine.look_up(value), machine.operations);
    TableArithmetic { field: plan.field, table, operations, result }
}

struct Machine<'a> {
    rows: &'a [Scalar],
    stack: Vec<Operand>,
    operations: Vec<TableOperation>,
}

impl Machine<'_> {
    fn take(&mut self, count: usize) -> Vec<Operand> {
        self.stack.split_off(self.stack.len() - count)
    }

    fn row(&self, exponent: u64) -> Operand {
        Operand { value: self.rows[exponent as usize].clone(), exponent: Some(exponent) }
    }

    fn look_up(&self, value: Scalar) -> Operand {
        budget::spend(2 * self.rows.len() as u64);
        Operand {
            exponent: self.rows.iter().position(|row| *row == value).map(|n| n as u64),
            value,
        }
    }

    /// Combines the exponents of the last `count` operands. If one is zero, the result is `if_zero`.
    fn combine(
        &mut self,
        count: usize,
        if_zero: Scalar,
        combined: impl FnOnce(Vec<IBig>) -> IBig,
    ) -> Exponents {
        let operands = self.take(count);
        let exponents = operands.iter().map(|operand| operand.exponent.map(IBig::from));
        let unreduced = exponents.collect::<Option<_>>().map(combined);
        let result = match &unreduced {
            Some(exponent) => self.row(residue(exponent, self.rows.len() as u64)),
            None => self.look_up(if_zero),
        };
        Exponents { operands, unreduced: unreduced.map(Int), result }
    }

    fn run(&mut self, instruction: &TableInstruction) -> Operand {
        let zero = self.rows[0].domain().zero();
        let (result, operation) = match instruction {
            TableInstruction::Polynomial(value) => {
                return Operand { value: value.clone(), exponent: None };
            }
            TableInstruction::Power(exponent) => return self.row(*exponent),
            TableInstruction::LookUp => {
                let value = self.take(1).remove(0).value;
                let found = self.look_up(value);
                (found.clone(), TableOperation::LookUp { found })
            }
            TableInstruction::Add(signs) => {
                let signed = self.take(signs.len()).into_iter().zip(signs);
                let terms: Vec<_> = signed
                    .map(|(operand, sign)| Term { negative: *sign == Sign::Minus, operand })
                    .collect();
                let sum = terms.iter().fold(zero, |sum, Term { negative, operand }| {
                    if *negative { sum - &operand.value } else { sum + &operand.value }
                });
                let result = Operand { value: sum.clone(), exponent: None };
                (result, TableOperation::AddPolynomials { terms, sum })
            }
            TableInstruction::Multiply(count) => {
                let exponents = self.combine(*count, zero, |all| all.into_iter().sum());
                (exponents.result.clone(), TableOperation::AddExponents(exponents))
            }
            TableInstruction::Divide => {
                let exponents = self.combine(2, zero, |both| &both[0] - &both[1]);
                (exponents.result.clone(), TableOperation::SubtractExponents(exponents))
            }
            TableInstruction::Raise(power) => {
                let exponents = self.combine(1, zero.pow(power.unsigned_abs()), |e| &e[0] * power);
                let power = Int(power.clone());
                (exponents.result.clone(), TableOperation::MultiplyExponent { power, exponents })
            }
        };
        self.operations.push(operation);
        result
    }
}
