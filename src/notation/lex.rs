//! Cuts an expression into tokens.

use super::number::Numbers;
use super::piece::{Piece, quoted};
use super::symbol::Spellings;
use super::{Form, Misread, Scope};

#[derive(Clone, Debug)]
pub(super) enum Token {
    Number(Form),
    Symbol(Form),
    /// The sign of a root, with its index unless that follows in square brackets.
    Radical(Option<u32>),
    /// LaTeX's `\frac`.
    Fraction,
    /// TeX's `\over`, which parts a whole group.
    Bar,
    /// PARI's `Mod`.
    Residue,
    Modulo,
    Plus,
    Minus,
    Times,
    Over,
    Caret,
    Comma,
    Open,
    Close,
    End,
}

const KEYWORDS: [(&str, Token); 10] = [
    ("sqrt", Token::Radical(Some(2))),
    ("Sqrt", Token::Radical(Some(2))),
    ("cbrt", Token::Radical(Some(3))),
    ("∛", Token::Radical(Some(3))),
    ("\\sqrt", Token::Radical(None)),
    ("\\frac ", Token::Fraction),
    ("\\over", Token::Bar),
    ("Mod", Token::Residue),
    ("modulo", Token::Modulo),
    ("mod", Token::Modulo),
];

pub(super) struct Lexer<'a> {
    pub(super) scope: &'a Scope,
    pub(super) whole: Piece<'a>,
    pub(super) spellings: &'a Spellings,
    /// What has not been cut yet.
    pub(super) rest: Piece<'a>,
    pub(super) numbers: Numbers,
}

impl<'a> Lexer<'a> {
    pub(super) fn next(&mut self) -> Result<(Token, Piece<'a>), Misread> {
        let mut rest = self.rest.trim_start();
        // LaTeX's empty group only adjusts the spacing.
        if rest.text.starts_with("{}") {
            rest = rest.after(2).trim_start();
        }
        let (len, token) = self.token(rest)?;
        self.rest = rest.after(len);
        Ok((token, rest.first(len)))
    }

    fn token(&self, rest: Piece) -> Result<(usize, Token), Misread> {
        Ok(match rest.text.as_bytes() {
            [] => (0, Token::End),
            [b'+', ..] => (1, Token::Plus),
            [b'-', ..] => (1, Token::Minus),
            [b'*', b'*', ..] | [b'.', b'^', ..] => (2, Token::Caret),
            [b'.', b'*', ..] => (2, Token::Times),
            [b'.', b'/', ..] => (2, Token::Over),
            [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => {
                let (len, form) = self.scope.number(rest, self.numbers)?;
                (len, Token::Number(form))
            }
            [b'.', b'.', ..] => return Err(dots(rest)),
            [b'*' | b'.', ..] => (1, Token::Times),
            [b'/', ..] => (1, Token::Over),
            [b'^', ..] => (1, Token::Caret),
            [b',', ..] => (1, Token::Comma),
            [b'(' | b'[' | b'{', ..] => (1, Token::Open),
            [b')' | b']' | b'}', ..] => (1, Token::Close),
            _ => return self.word(rest),
        })
    }

    fn word(&self, rest: Piece) -> Result<(usize, Token), Misread> {
        let named = self.scope.name(rest.text);
        let keyword = KEYWORDS.iter().find(|(keyword, _)| {
            rest.text.starts_with(keyword) && named.as_ref().is_none_or(|(n, _)| *n < keyword.len())
        });
        match keyword {
            Some((keyword, token)) if !rest.text.starts_with("\\overl") => {
                Ok((keyword.len(), token.clone()))
            }
            _ if named.is_none()
                && !rest.text.starts_with(|c: char| c.is_ascii_alphabetic() || c == '$') =>
            {
                Err(stray(rest))
            }
            _ => self.symbol(rest, named).map(|(len, form)| (len, Token::Symbol(form))),
        }
    }
}

fn dots(rest: Piece) -> Misread {
    let dots = rest.first(rest.text.bytes().take_while(|&byte| byte == b'.').count());
    dots.fault("these dots leave something out", "write out every term, or use a fraction")
}

/// The refusal of a character or a command that is no part of any expression.
fn stray(rest: Piece) -> Misread {
    let first = rest.text.chars().next().expect("the end is a token");
    let name = rest.text.bytes().skip(1).take_while(u8::is_ascii_alphabetic).count();
    let sign = rest.first(first.len_utf8() + if first == '\\' { name } else { 0 });
    let shown = quoted(sign.typed());
    let usual = "use numbers, letters, brackets and the signs + - * / ^";
    match first {
        '\\' => sign.fault(format!("the command {shown} has no meaning in an expression"), usual),
        '=' => sign.fault(
            "this is an equation, and one value is needed",
            "write one side, or move every term to the left",
        ),
        '_' => sign.fault("a subscript has no meaning here", "write a power with `^`"),
        '\u{ad}' => sign.fault(
            "there is a soft hyphen here, which could mean `-` or nothing",
            "type a minus sign in its place, or delete it",
        ),
        _ if first.is_ascii_graphic() => {
            sign.fault(format!("{shown} has no meaning in an expression"), usual)
        }
        _ => {
            let (shown, code) = (first.escape_debug(), u32::from(first));
            sign.fault(format!("`{shown}` (U+{code:04X}) has no meaning in an expression"), usual)
        }
    }
}
