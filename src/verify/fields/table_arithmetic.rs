//! Arithmetic by power table. Each result is also checked by multiplying in the field.

use dashu_base::RemEuclid;
use dashu_int::IBig;

use super::powers::is_power;
use crate::algebra::{Poly, Ring, limits};
use crate::notation::Int;
use crate::notation::Sign;
use crate::problem::fields::{TableInstruction, TablePlan};
use crate::problem::rings as given;
use crate::trace::Over;
use crate::trace::fields::{Exponents, Operand, TableArithmetic, TableOperation, Term};
use crate::verify::{Checked, Fault, Within, ensure, ensure_all, ensure_items};

impl Over<TableArithmetic> {
    pub(crate) fn check_evaluation(&self, given: &given::Evaluate, value: &Poly) -> Checked {
        let plan = TablePlan::of(given, limits::LISTING)
            .ok_or_else(|| Fault::new("the ring is not a field with a power table"))?;
        let arithmetic = self.in_ring(&Ring::constants(plan.field.domain()))?;
        arithmetic.check(&plan)?;
        ensure_all!(
            "`value` is not the result",
            given.ring.holds(value),
            plan.element(value) == arithmetic.result.value
        )
    }
}

impl TableArithmetic {
    fn check(&self, plan: &TablePlan) -> Checked {
        ensure_all!("it is worked in the wrong field", self.field == plan.field)?;
        self.table.check(&plan.base)?;
        let (mut stack, mut operations) = (Vec::new(), self.operations.iter().enumerate());
        for instruction in &plan.instructions {
            let result = match instruction {
                TableInstruction::Polynomial(value) => {
                    Operand { value: value.clone(), exponent: None }
                }
                TableInstruction::Power(exponent) => {
                    Operand { value: plan.base.pow(*exponent), exponent: Some(*exponent) }
                }
                _ => {
                    let (index, operation) =
                        operations.next().ok_or_else(|| Fault::new("an operation is missing"))?;
                    self.follow(instruction, operation, &mut stack)
                        .within_nth("operation", index)?
                }
            };
            stack.push(result);
        }
        ensure(operations.next().is_none(), "an operation is not in the expression")?;
        self.check_row(&self.result).within("result")?;
        ensure(
            stack.pop().is_some_and(|last| last.value == self.result.value),
            "`result` is not that of the last operation",
        )
    }

    /// Zero has no exponent, and anything else has that of its row.
    fn check_row(&self, Operand { value, exponent }: &Operand) -> Checked {
        let row = |exponent: u64| self.table.powers.get(usize::try_from(exponent).ok()?);
        let holds = exponent.map_or(value.is_zero(), |exponent| row(exponent) == Some(value));
        ensure(holds, "it is not what the table says")
    }

    fn check_exponents(
        &self,
        step: &Exponents,
        operands: &[Operand],
        combined: impl FnOnce(&[IBig]) -> IBig,
    ) -> Checked<Operand> {
        ensure_all!("it has the wrong operands", step.operands == operands)?;
        let exponents: Option<Vec<_>> =
            operands.iter().map(|operand| operand.exponent.map(IBig::from)).collect();
        let unreduced = step.unreduced.as_ref().map(|exponent| &exponent.0);
        ensure_all!(
            "the exponent is wrong",
            exponents.as_deref().map(combined).map(Int) == step.unreduced
        )?;
        let n = IBig::from(self.field.group_order());
        ensure(
            unreduced.is_none_or(|e| Some(e.rem_euclid(n)) == step.result.exponent.map(Into::into)),
            "the exponent is wrongly reduced",
        )?;
        self.check_row(&step.result)?;
        Ok(step.result.clone())
    }

    fn follow(
        &self,
        instruction: &TableInstruction,
        operation: &TableOperation,
        stack: &mut Vec<Operand>,
    ) -> Checked<Operand> {
        let domain = self.field.domain();
        let mut take = |count: usize| stack.split_off(stack.len() - count);
        let (result, holds) = match (instruction, operation) {
            (TableInstruction::LookUp, TableOperation::LookUp { found }) => {
                self.check_row(found)?;
                (found.clone(), take(1)[0].value == found.value)
            }
            (TableInstruction::Add(signs), TableOperation::AddPolynomials { terms, sum }) => {
                let signed = take(signs.len()).into_iter().zip(signs);
                let asked =
                    signed.map(|(operand, s)| Term { negative: *s == Sign::Minus, operand });
                ensure_items(terms.iter().cloned(), asked, "it has the wrong terms")?;
                let side = |negative: bool| {
                    let terms = terms.iter().filter(|term| term.negative == negative);
                    terms.fold(domain.zero(), |total, term| total + &term.operand.value)
                };
                (Operand { value: sum.clone(), exponent: None }, sum + side(true) == side(false))
            }
            (TableInstruction::Multiply(count), TableOperation::AddExponents(step)) => {
                let factors = take(*count);
                let result = self.check_exponents(step, &factors, |all| all.iter().sum())?;
                let product = factors.iter().fold(domain.one(), |product, f| product * &f.value);
                (result, product == step.result.value)
            }
            (TableInstruction::Divide, TableOperation::SubtractExponents(step)) => {
                let both = take(2);
                let result = self.check_exponents(step, &both, |both| &both[0] - &both[1])?;
                (result, &step.result.value * &both[1].value == both[0].value)
            }
            (
                TableInstruction::Raise(asked),
                TableOperation::MultiplyExponent { power, exponents: step },
            ) => {
                ensure_all!("it raises to the wrong power", power.0 == *asked)?;
                let base = take(1);
                let result = self.check_exponents(step, &base, |base| &base[0] * asked)?;
                (result, is_power(&step.result.value, &base[0].value, asked))
            }
            _ => return Err(Fault::new("it is not the operation that the expression has here")),
        };
        ensure(holds, "its result is wrong").map(|()| result)
    }
}
