//! Says what is wrong with an expression, and names both readings where there are two.

use super::clean::GREEK;
use super::lex::Token;
use super::parse::Parser;
use super::piece::{Piece, closer, quoted};
use super::{Expr, Form, Misread};
use crate::algebra::limits;

pub(super) fn too_deep(place: Piece) -> Misread {
    let cause = format!("this is nested past the limit of {} levels", limits::NESTING);
    place.fault(cause, "write it with fewer brackets")
}

impl Parser<'_> {
    pub(super) fn missing_term(&self) -> Misread {
        match self.next {
            Token::End if self.last.is_empty() => {
                self.here.fault("this is empty", "write a value, such as `1`")
            }
            Token::End => self
                .last
                .fault("the expression ends too soon", "add a term, or remove the last sign"),
            _ => self.here.fault(
                format!(
                    "a number, a letter or `(` must come before this {}",
                    quoted(self.here.typed())
                ),
                "add the missing term, or remove the sign",
            ),
        }
    }

    /// The refusal of a token that cannot follow a whole expression.
    pub(super) fn misplaced(&self) -> Misread {
        let (shown, rest) = (quoted(self.here.typed()), self.lexer.rest);
        let digits = rest.first(rest.text.bytes().take_while(u8::is_ascii_digit).count());
        match self.next {
            Token::Close => self.here.fault(
                format!("this {shown} closes nothing"),
                "remove it, or add its opening bracket",
            ),
            Token::Comma if self.last.is_digits() && !digits.is_empty() => {
                let [decimal, whole] =
                    [".", ""].map(|mark| quoted(&[self.last.text, mark, digits.text].concat()));
                self.last.through(digits).either(
                    &decimal,
                    &whole,
                    "write one number, without a comma",
                )
            }
            Token::Comma => self.here.fault(
                "one value is needed here, and not a list",
                "remove the comma, or write one value",
            ),
            _ => {
                self.here.fault(format!("{shown} cannot stand here"), "remove it, or add brackets")
            }
        }
    }

    pub(super) fn unclosed(&self, open: Piece) -> Misread {
        let partner = open.text.bytes().next().and_then(closer).map_or(')', char::from);
        let shown = quoted(open.typed());
        match self.next {
            Token::End => {
                open.fault(format!("this {shown} is never closed"), format!("add its `{partner}`"))
            }
            Token::Close => self.here.fault(
                format!("this {} does not match the {shown} before it", quoted(self.here.typed())),
                format!("write `{partner}`"),
            ),
            _ => self.misplaced(),
        }
    }

    /// Refuses two factors side by side that could be meant in two ways. The right one begins at
    /// `first`, and the left one may be a quotient that was typed with a slash and no brackets.
    pub(super) fn check_juxtaposed(
        &self,
        left: &Expr,
        right: &Expr,
        first: Piece,
        slashed: bool,
    ) -> Result<(), Misread> {
        let typed = |expr: &Expr| first.typed_at(expr.span.clone());
        let (a, b) = (typed(left), typed(right));
        let is_integer = |expr: &Expr| matches!(expr.form, Form::Integer(_));
        let is_fraction = |expr: &Expr| matches!(&expr.form, Form::Quotient(top, bottom) if is_integer(top) && is_integer(bottom));
        let bare_number = first.text.starts_with(|c: char| c == '.' || c.is_ascii_digit());
        let product = || format!("{a}*{b}");
        let gap = first.typed_at(left.span.end.min(right.span.start)..right.span.start);
        let new_line = gap.contains('\n') || gap.trim().ends_with("\\\\");
        let (one, other) = match &left.form {
            _ if new_line && !(a.ends_with(')') && first.text == "(") => {
                let cause =
                    "a line ends here with no sign, so this could be a product or two values";
                let fix = "give one value, with `*` or `+` where its lines meet";
                return Err(Misread::new(left.span.start..right.span.end, cause, fix));
            }
            Form::Integer(_) if bare_number && !a.ends_with(')') => (format!("{a}{b}"), product()),
            Form::Power(base, exponent) if bare_number => {
                (format!("{}^{exponent}{b}", typed(base)), product())
            }
            _ if bare_number => (format!("{a}^{b}"), product()),
            Form::Integer(_)
                if is_fraction(right)
                    && first.text.starts_with(['{', '\\'])
                    && !a.ends_with(')') =>
            {
                (format!("({a} + {b})"), product())
            }
            Form::Quotient(top, bottom) if slashed && !is_fraction(left) => {
                (format!("({a})*{b}"), format!("{}/({}*{b})", typed(top), typed(bottom)))
            }
            Form::Power(base, exponent)
                if matches!((&base.form, &right.form), (Form::Name(_), Form::Letter))
                    && first.text == "(" =>
            {
                (format!("{}{b}^{exponent}", typed(base)), product())
            }
            _ => return Ok(()),
        };
        let span = left.span.start..right.span.end;
        let whole = quoted(first.typed_at(span.clone()));
        let cause = format!("{whole} could mean {} or {}", quoted(&one), quoted(&other));
        Err(Misread::new(span, cause, "write the one that you mean"))
    }

    /// After a name of `let`, takes the `(x)` of `f(x)`, and refuses what may be a substitution.
    pub(super) fn skip_variable(&mut self, name: &str) -> Result<(), Misread> {
        let (scope, named) = (self.lexer.scope, self.last);
        if !matches!(self.here.text, "(" | "[") || self.opens_modulo() {
            return Ok(());
        }
        let constant =
            scope.names.iter().any(|(known, value)| known == name && value.is_constant());
        let is_element = constant || GREEK.iter().any(|(_, greek)| name.starts_with(greek));
        let call = named.through(self.lexer.rest);
        let Some((inside, after)) = self.here.through(call).group() else { return Ok(()) };
        let is_variable =
            scope.is_letter(inside.text) || scope.ring.letter.is_none() && inside.text == "x";
        match (is_variable, is_element) {
            (false, true) => Ok(()),
            (true, false) => (0..3).try_for_each(|_| self.advance().map(drop)),
            _ => {
                let product = quoted(&format!("{name}*({})", inside.typed()));
                let value = format!("the value of {name} at {}", quoted(inside.typed()));
                let fix = format!("write {product} for the product, or write the value out");
                Err(call.first(call.len() - after.len()).trim().either(&value, &product, fix))
            }
        }
    }
}
