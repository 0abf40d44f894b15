//! Reads words and messages, and names the slips in them.

use crate::algebra::{Poly, Ring, Scalar};
use crate::mark::answer::{Finish, Part, Reader};
use crate::mark::finding::{Found, Slip};
use crate::mark::setting::Setting;
use crate::mark::text;
use crate::notation::{Scope, read_word};
use crate::problem::codes::Code;

/// A word's symbols in the order that they are typed in.
pub(super) type Symbols = Vec<Scalar>;

#[derive(Clone, Copy)]
pub(super) enum Role {
    Codeword,
    Message,
}

pub(super) struct Words<'a> {
    code: &'a Code,
    setting: &'a Setting,
    alphabet: Scope,
    /// The right codeword and message, which are empty if the exercise has none.
    codeword: Symbols,
    message: Symbols,
}

impl<'a> Words<'a> {
    pub(super) fn new(code: &'a Code, setting: &'a Setting) -> Self {
        let alphabet = match code.family.is_bch() {
            true => Scope::of(&Ring::constants(code.field.prime_field())),
            false => {
                let mut scope = Scope::of_field(code.field, None);
                scope.names.clone_from(&setting.roots);
                scope
            }
        };
        Self { code, setting, alphabet, codeword: Vec::new(), message: Vec::new() }
    }

    pub(super) fn expecting(self, codeword: Symbols, message: Symbols) -> Self {
        Self { codeword, message, ..self }
    }

    pub(super) fn right(&self, role: Role) -> &[Scalar] {
        match role {
            Role::Codeword => &self.codeword,
            Role::Message => &self.message,
        }
    }

    pub(super) fn spell(&self, role: Role, word: &Poly) -> Symbols {
        match role {
            Role::Codeword => self.code.spell_word(word),
            Role::Message => self.code.spell_message(word),
        }
    }

    /// Spelling either keeps the order or reverses it, so doing it twice undoes it.
    pub(super) fn polynomial(&self, role: Role, symbols: &[Scalar]) -> Poly {
        let domain = self.code.domain();
        Poly::new(domain, self.spell(role, &Poly::new(domain, symbols.iter().cloned())))
    }

    /// The symbols as they were typed, however many they are.
    pub(super) fn symbols(&self, part: &Part) -> Found<Symbols> {
        if matches!(text::sides(&part.text)[..], [.., before, _] if text::clauses(before).len() > 1)
        {
            return Err(part.is_not("one word"));
        }
        let symbols = read_word(text::last_side(&part.text), &self.alphabet)?.into_iter();
        let in_field = |symbol: Option<Scalar>| self.code.domain().element(symbol?.index());
        symbols.map(in_field).collect::<Option<_>>().ok_or_else(|| part.wrong(Slip::Restated))
    }

    /// A word of the right length, which may be written as its polynomial.
    pub(super) fn read(&self, role: Role, part: &Part) -> Found<Symbols> {
        let length = self.spell(role, &Poly::zero(self.code.domain())).len();
        let symbols = self.symbols(part);
        let typed = text::last_side(&part.text);
        let is_polynomial = typed.contains(['x', 'X']) && !typed.to_lowercase().contains("0x");
        match symbols {
            Ok(symbols) if symbols.len() == length && !(is_polynomial && length == 1) => {
                Ok(symbols)
            }
            Ok(symbols) if self.lacks_leading_zeros(role, &symbols, typed) => {
                Err(part.is_not("a whole word, but a spreadsheet may have dropped its first zeros"))
            }
            _ if is_polynomial => {
                // In `1011 (x^3 + x + 1)` the digits are not a coefficient.
                if typed
                    .split_once(" (")
                    .is_some_and(|(run, _)| run.len() == length && length > 2 && is_digits(run))
                {
                    return Err(part.is_not("one word"));
                }
                let word = Reader::new(self.setting, Finish::Expanded).read(part)?;
                part.ensure(word.flaw != Some(Slip::Unevaluated), Slip::Unevaluated)?;
                part.ensure(word.value.len() <= length, Slip::WrongLength)?;
                Ok(self.spell(role, &word.value))
            }
            symbols => symbols.and(Err(part.wrong(Slip::WrongLength))),
        }
    }

    fn lacks_leading_zeros(&self, role: Role, symbols: &[Scalar], typed: &str) -> bool {
        let zeros = self.right(role).strip_suffix(symbols);
        is_digits(typed)
            && (typed == "0" || !typed.starts_with('0'))
            && zeros.is_some_and(|zeros| zeros.iter().all(Scalar::is_zero))
    }
}

fn is_digits(typed: &str) -> bool {
    typed.bytes().all(|byte| byte.is_ascii_digit())
}

pub(super) fn reversed(symbols: &[Scalar]) -> Symbols {
    symbols.iter().rev().cloned().collect()
}
