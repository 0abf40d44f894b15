//! Parses LaTeX maths just far enough to measure it, break it and spell it in Unicode.

use super::symbols::{Class, command_for, is_operator_name, symbol};

const DEEPEST: usize = 32;

pub struct Node<'a> {
    /// The node's own LaTeX, with the white space before it.
    pub source: &'a str,
    pub kind: Kind<'a>,
}

pub enum Kind<'a> {
    Character(char),
    /// A command's name, without the backslash, and its arguments. An optional one comes last.
    Command(&'a str, Vec<Vec<Node<'a>>>),
    /// A command such as `\text`, and its argument.
    Text(&'a str, &'a str),
    Group(Vec<Node<'a>>),
    Superscript(Vec<Node<'a>>),
    Subscript(Vec<Node<'a>>),
    /// `\left` and `\right`, with the LaTeX of their delimiters.
    Fenced(&'a str, Vec<Node<'a>>, &'a str),
    Environment(Environment<'a>),
}

pub struct Environment<'a> {
    pub name: &'a str,
    /// The column specification of an `array`.
    pub columns: &'a str,
    pub rows: Vec<Vec<Vec<Node<'a>>>>,
}

/// Parses a formula, or says what is wrong with it and how to mend it.
pub fn parse(latex: &str) -> Result<Vec<Node<'_>>, String> {
    let mut parser = Parser { latex, at: 0, depth: 0 };
    let nodes = parser.list()?;
    parser.expect("")?;
    Ok(nodes)
}

/// Parses a formula that is known to be sound. Any other comes back as text.
pub fn nodes(latex: &str) -> Vec<Node<'_>> {
    parse(latex).unwrap_or_else(|_| vec![Node { source: latex, kind: Kind::Text("text", latex) }])
}

pub fn source(nodes: &[Node]) -> String {
    nodes.iter().map(|node| node.source).collect::<String>().trim_start().to_owned()
}

/// Trims white space, but not the space of a final `\ `.
pub fn trim(latex: &str) -> &str {
    let latex = latex.trim_start();
    let end = latex.trim_end().len();
    let backslashes = latex[..end].bytes().rev().take_while(|&byte| byte == b'\\').count();
    latex.get(..end + backslashes % 2).unwrap_or(&latex[..end])
}

pub fn class(node: &Node) -> Class {
    match &node.kind {
        Kind::Character('+' | '-' | '−' | '*') => Class::Binary,
        Kind::Character('=' | '<' | '>' | ':') => Class::Relation,
        Kind::Character('(' | '[') => Class::Open,
        Kind::Character(')' | ']') => Class::Close,
        Kind::Character(',' | ';') => Class::Punctuation,
        Kind::Character('~') => Class::Space,
        Kind::Character(letter) if !letter.is_ascii() => {
            command_for(*letter).map_or(Class::Ordinary, |found| found.1)
        }
        Kind::Text("operatorname", _) => Class::Operator,
        Kind::Command(name, arguments) => match *name {
            "," | ";" | ":" | " " | "quad" | "qquad" | "enspace" | "thinspace" => Class::Space,
            "bmod" | "mathbin" => Class::Binary,
            "colon" => Class::Punctuation,
            "mathop" => Class::Operator,
            "not" | "mathrel" | "xrightarrow" | "xleftarrow" | "stackrel" => Class::Relation,
            "overset" | "underset" => arguments[1].first().map_or(Class::Ordinary, class),
            _ if is_sized_delimiter(name) => arguments[0].first().map_or(Class::Ordinary, class),
            _ => match symbol(name) {
                Some((_, class)) => class,
                None if is_operator_name(name) => Class::Operator,
                None => Class::Ordinary,
            },
        },
        _ => Class::Ordinary,
    }
}

pub fn is_sized_delimiter(name: &str) -> bool {
    matches!(name.trim_end_matches(['l', 'r', 'm']), "big" | "Big" | "bigg" | "Bigg" | "middle")
}

fn takes_text(name: &str) -> bool {
    matches!(
        name,
        "text"
            | "textrm"
            | "textbf"
            | "textit"
            | "texttt"
            | "textsf"
            | "textnormal"
            | "emph"
            | "mbox"
            | "operatorname"
            | "hspace"
            | "color"
            | "label"
            | "tag"
            | "ref"
            | "eqref"
    )
}

fn arity(name: &str) -> usize {
    match name {
        "frac" | "tfrac" | "dfrac" | "cfrac" | "binom" | "tbinom" | "dbinom" | "overset"
        | "underset" | "stackrel" | "textcolor" => 2,
        "sqrt" | "pmod" | "pod" | "mod" | "not" | "changed" | "crossed" | "boxed"
        | "boldsymbol" | "overline" | "underline" | "overbrace" | "underbrace" | "bar" | "hat"
        | "widehat" | "tilde" | "widetilde" | "vec" | "dot" | "ddot" | "check" | "xrightarrow"
        | "xleftarrow" | "phantom" | "hphantom" | "vphantom" | "substack" | "mathbb" | "mathbf"
        | "mathrm" | "mathit" | "mathsf" | "mathtt" | "mathcal" | "mathfrak" | "mathop"
        | "mathbin" | "mathrel" | "mathord" => 1,
        _ => usize::from(is_sized_delimiter(name)),
    }
}

struct Parser<'a> {
    latex: &'a str,
    at: usize,
    depth: usize,
}

impl<'a> Parser<'a> {
    /// The next character or command, which is empty at the end.
    fn peek(&self) -> &'a str {
        let rest = self.latex[self.at..].trim_start();
        let first = |text: &str| text.chars().next().map_or(0, char::len_utf8);
        let length = match rest.strip_prefix('\\') {
            Some(name) => {
                1 + name.bytes().take_while(u8::is_ascii_alphabetic).count().max(first(name))
            }
            None => first(rest),
        };
        &rest[..length]
    }

    fn take(&mut self) -> &'a str {
        let token = self.peek();
        self.at = self.latex.len() - self.latex[self.at..].trim_start().len() + token.len();
        token
    }

    fn expect(&mut self, wanted: &str) -> Result<(), String> {
        Err(match (self.take(), wanted) {
            (found, _) if found == wanted => return Ok(()),
            ("&" | "\\\\", _) => "`&` and `\\\\` work only between the cells of an environment; \
                                  put the rows in `\\begin{aligned}`, or write `\\&`"
                .to_owned(),
            (found, "") => format!("this maths has a `{found}` that closes nothing; remove it"),
            _ => format!("this maths lacks a `{wanted}`; add it"),
        })
    }

    fn at_end_of_list(&self) -> bool {
        matches!(self.peek(), "" | "}" | "&" | "\\\\" | "\\right" | "\\end")
    }

    fn list(&mut self) -> Result<Vec<Node<'a>>, String> {
        let mut nodes = Vec::new();
        while !self.at_end_of_list() {
            nodes.push(self.node()?);
        }
        Ok(nodes)
    }

    fn node(&mut self) -> Result<Node<'a>, String> {
        self.depth += 1;
        if self.depth > DEEPEST {
            return Err("this maths is nested too deeply; name a part of it".into());
        }
        let start = self.at;
        let kind = match self.take() {
            "{" => {
                let nodes = self.list()?;
                self.expect("}")?;
                Kind::Group(nodes)
            }
            "^" => Kind::Superscript(self.argument("^")?),
            "_" => Kind::Subscript(self.argument("_")?),
            "\\" => return Err("this maths ends in a lone `\\`; remove it".into()),
            "\\left" => {
                let (open, body) = (self.take(), self.list()?);
                self.expect("\\right")?;
                Kind::Fenced(open, body, self.take())
            }
            "\\begin" => Kind::Environment(self.environment()?),
            token if token.starts_with('\\') => self.command(token)?,
            token => Kind::Character(token.chars().next().unwrap_or(' ')),
        };
        self.depth -= 1;
        Ok(Node { source: &self.latex[start..self.at], kind })
    }

    fn command(&mut self, token: &'a str) -> Result<Kind<'a>, String> {
        let name = &token[1..];
        if takes_text(name) {
            if self.peek() == "*" {
                self.take();
            }
            return Ok(Kind::Text(name, self.verbatim()?));
        }
        if name == "substack" {
            self.expect("{")?;
            let rows = self.rows()?;
            self.expect("}")?;
            return Ok(Kind::Environment(Environment { name, columns: "", rows }));
        }
        let mut optional = None;
        if matches!(name, "sqrt" | "xrightarrow" | "xleftarrow") && self.peek() == "[" {
            self.take();
            let nodes = optional.insert(Vec::new());
            while self.peek() != "]" && !self.at_end_of_list() {
                nodes.push(self.node()?);
            }
            self.expect("]")?;
        }
        let arguments = (0..arity(name)).map(|_| self.argument(token));
        Ok(Kind::Command(name, arguments.chain(optional.map(Ok)).collect::<Result<_, _>>()?))
    }

    fn argument(&mut self, owner: &str) -> Result<Vec<Node<'a>>, String> {
        if self.at_end_of_list() {
            return Err(format!("`{owner}` lacks an argument; give it one in braces"));
        }
        Ok(match self.node()? {
            Node { kind: Kind::Group(nodes), .. } => nodes,
            node => vec![node],
        })
    }

    /// An argument that is not maths.
    fn verbatim(&mut self) -> Result<&'a str, String> {
        self.expect("{")?;
        let (start, mut depth) = (self.at, 1);
        while depth > 0 {
            match self.take() {
                "{" => depth += 1,
                "}" => depth -= 1,
                "" => self.expect("}")?,
                _ => {}
            }
        }
        Ok(&self.latex[start..self.at - 1])
    }

    fn environment(&mut self) -> Result<Environment<'a>, String> {
        let name = self.verbatim()?;
        let has_columns =
            matches!(name, "array" | "subarray" | "alignedat" | "alignat" | "alignat*");
        let columns = if has_columns { self.verbatim()? } else { "" };
        let rows = self.rows()?;
        if self.take() != "\\end" || self.verbatim()? != name {
            return Err(format!(
                "`\\begin{{{name}}}` is not closed; end it with `\\end{{{name}}}`"
            ));
        }
        Ok(Environment { name, columns, rows })
    }

    fn rows(&mut self) -> Result<Vec<Vec<Vec<Node<'a>>>>, String> {
        let (mut rows, mut row) = (Vec::new(), Vec::new());
        loop {
            row.push(self.list()?);
            match self.peek() {
                "&" => {}
                "\\\\" => rows.push(std::mem::take(&mut row)),
                _ => break,
            }
            // The extra space of `\\[2pt]` is not content.
            if self.take() == "\\\\" && self.latex[self.at..].starts_with('[') {
                while !matches!(self.take(), "]" | "") {}
            }
        }
        if row.len() > 1 || !row[0].is_empty() {
            rows.push(row);
        }
        Ok(rows)
    }
}
