//! Cuts an expression into tokens.

use std::ops::Range;

use dashu_int::UBig;

use super::{Form, Misread, Printer, Scope};

#[derive(Clone, Debug)]
pub(super) enum Token {
    Atom(Form),
    Sqrt,
    Plus,
    Minus,
    Times,
    Over,
    Caret,
    Open,
    Close,
}

pub(super) type Spanned = (Token, Range<usize>);

pub(super) fn tokens(text: &str, scope: &Scope) -> Result<Vec<Spanned>, Misread> {
    let (mut tokens, mut start) = (Vec::new(), 0);
    while let Some(first) = text[start..].chars().next() {
        if first.is_whitespace() {
            start += first.len_utf8();
            continue;
        }
        let (len, token) =
            token(first, &text[start..], scope).map_err(|fault| fault.shifted(start))?;
        tokens.push((token, start..start + len));
        start += len;
    }
    Ok(tokens)
}

fn token(first: char, rest: &str, scope: &Scope) -> Result<(usize, Token), Misread> {
    Ok(match first {
        '+' => (1, Token::Plus),
        '-' => (1, Token::Minus),
        '*' if rest.starts_with("**") => (2, Token::Caret),
        '*' => (1, Token::Times),
        '/' => (1, Token::Over),
        '^' => (1, Token::Caret),
        '(' => (1, Token::Open),
        ')' => (1, Token::Close),
        '0'..='9' => return integer(rest, scope),
        _ if rest.starts_with("sqrt") => ("sqrt".len(), Token::Sqrt),
        _ => {
            let (len, form) =
                scope.symbol(rest).ok_or_else(|| unknown_symbol(first, rest, scope))?;
            (len, Token::Atom(form))
        }
    })
}

fn integer(rest: &str, scope: &Scope) -> Result<(usize, Token), Misread> {
    let len = rest.bytes().take_while(u8::is_ascii_digit).count();
    if len > scope.digit_limit {
        let cause = format!("this number has {len} digits, and the limit is {}", scope.digit_limit);
        return Err(Misread::new(0..len, cause, "use a smaller number"));
    }
    let value: UBig = rest[..len].parse().expect("a run of digits is a number");
    Ok((len, Token::Atom(Form::Integer(value))))
}

fn unknown_symbol(first: char, rest: &str, scope: &Scope) -> Misread {
    let len = if rest.starts_with("alpha") { "alpha".len() } else { first.len_utf8() };
    let ring = Printer::canonical(&scope.ring).ring(&scope.ring);
    let fix = match scope.ring.letter {
        _ if !first.is_alphabetic() => {
            "use numbers, letters, brackets and the signs + - * / ^".into()
        }
        Some(_) => "use the letter that the ring names, or name this one in the ring".into(),
        None if scope.root.is_some() => "write the element in terms of alpha".into(),
        None => format!("for polynomials, write the ring as {ring}[{}]", &rest[..len]),
    };
    Misread::new(0..len, format!("`{}` has no meaning in {ring}", &rest[..len]), fix)
}
