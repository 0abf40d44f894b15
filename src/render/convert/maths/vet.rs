//! Vets an author's maths, and rewrites it in the subset that every format can set.
//!
//! Commands are checked against a list of known ones. TeX has too many ways to reach a file for a
//! list of forbidden ones to be complete.

use super::parse::{Environment, Kind, Node, parse, trim};
use super::symbols::{is_operator_name, symbol};

/// Known commands that are neither symbols nor operator names.
const COMMANDS: &str = "begin end left right middle big Big bigg Bigg bigl bigr Bigl Bigr biggl \
    biggr Biggl Biggr bigm Bigm frac tfrac dfrac cfrac binom tbinom dbinom over choose sqrt \
    overset underset stackrel substack pmod pod mod bmod not changed crossed boxed boldsymbol overline \
    underline overbrace underbrace bar hat widehat tilde widetilde vec dot ddot check \
    xrightarrow xleftarrow phantom hphantom vphantom mathstrut mathbb mathbf mathrm mathit mathsf \
    mathtt mathcal mathfrak mathop mathbin mathrel mathord text textrm textbf textit texttt \
    textsf textnormal emph mbox operatorname hspace quad qquad enspace thinspace colon limits \
    nolimits hline label tag ref eqref nonumber notag";

/// Commands that change the rest of their group. Parsers recurse on them, so they are counted.
const SWITCHES: [&str; 5] = ["displaystyle", "textstyle", "scriptstyle", "color", "textcolor"];
const MOST_SWITCHES: usize = 64;

const ENVIRONMENTS: [&str; 9] = [
    "array",
    "cases",
    "matrix",
    "pmatrix",
    "bmatrix",
    "Bmatrix",
    "vmatrix",
    "Vmatrix",
    "smallmatrix",
];

/// Returns the formula on one line, or says why it is refused and how to mend it.
pub fn vet(latex: &str, display: bool) -> Result<String, String> {
    if latex.contains("^^") {
        return Err(
            "`^^` is TeX's way to disguise a command, and is refused; write `^{...}`".into()
        );
    }
    let latex = checked_tokens(latex)?;
    let wrapper = if latex.contains('&') { "aligned" } else { "gathered" };
    let wrapped = format!("\\begin{{{wrapper}}}{latex}\\end{{{wrapper}}}");
    // Many authors break the lines of a display without an environment.
    let nodes =
        parse(&latex).or_else(|error| parse(&wrapped).ok().filter(|_| display).ok_or(error))?;
    Ok(trim(&rewrite(&nodes)?).to_owned())
}

/// Checks each command, and deals with the characters that are special to TeX.
fn checked_tokens(latex: &str) -> Result<String, String> {
    let mut out = String::new();
    let mut rest = trim(latex);
    let mut switches = 0;
    while let Some(letter) = rest.chars().next() {
        rest = &rest[letter.len_utf8()..];
        match letter {
            '%' if rest.contains('\n') => rest = rest.split_once('\n').map_or("", |split| split.1),
            '%' | '#' => out.extend(['\\', letter]),
            '\\' => {
                let letters = rest.bytes().take_while(u8::is_ascii_alphabetic).count();
                let name;
                (name, rest) =
                    rest.split_at(letters.max(rest.chars().next().map_or(0, char::len_utf8)));
                switches += usize::from(SWITCHES.contains(&name));
                out.push('\\');
                out.push_str(known_command(name)?);
            }
            _ if letter.is_whitespace() => out.push_str(if out.ends_with(' ') { "" } else { " " }),
            _ => out.push(letter),
        }
    }
    if switches > MOST_SWITCHES {
        return Err("this maths changes style or colour too often; split it up".into());
    }
    Ok(out)
}

/// A command's name as `amsmath` knows it.
fn known_command(name: &str) -> Result<&str, String> {
    match name {
        "\n" | "\t" => Ok(" "),
        "bm" => Ok("boldsymbol"),
        "mathscr" => Ok("mathcal"),
        "lcm" => Ok("operatorname{lcm}"),
        "coloneqq" => Ok("mathrel{:=}"),
        "" | "\\" | "," | ";" | ":" | "!" | " " => Ok(name),
        _ if symbol(name).is_some() || is_operator_name(name) || SWITCHES.contains(&name) => {
            Ok(name)
        }
        _ if COMMANDS.split(' ').any(|known| known == name) => Ok(name),
        _ => Err(format!(
            "`\\{name}` is not allowed in maths, where only standard commands that set a formula \
             are; check its spelling, or write out what it stands for, as in `\\mathbb{{F}}` or \
             `\\operatorname{{ord}}`"
        )),
    }
}

fn rewrite(nodes: &[Node]) -> Result<String, String> {
    let mut out = String::new();
    let mut scripts = Vec::new();
    for node in nodes {
        if !matches!(node.kind, Kind::Superscript(_) | Kind::Subscript(_)) {
            scripts.clear();
        } else if scripts.contains(&std::mem::discriminant(&node.kind)) {
            return Err("this maths has a double superscript or subscript; add braces".into());
        }
        scripts.push(std::mem::discriminant(&node.kind));
        match &node.kind {
            Kind::Character('$') => return Err("this maths has a stray `$`; write `\\$`".into()),
            Kind::Text("label", _) | Kind::Command("nonumber" | "notag", _) => {}
            Kind::Text("tag", text) => {
                out += &format!(" \\qquad \\text{{({})}}", checked_text(text)?)
            }
            Kind::Text("ref" | "eqref", label) => {
                out += &format!(" \\text{{({})}}", checked_text(label)?)
            }
            Kind::Text(name @ ("mbox" | "emph" | "textnormal"), text) => {
                let name = if *name == "emph" { "textit" } else { "text" };
                out += &format!(" \\{name}{{{}}}", checked_text(text)?);
            }
            Kind::Text(name, text) if name.starts_with("text") && has_plain_maths(text) => {
                out += &maths_out_of_text(name, &checked_text(text)?)?;
            }
            Kind::Text(name, text) => {
                out += &node.source.replace(
                    &format!("{{{text}}}"),
                    &match *name {
                        "operatorname" => format!("{{{}}}", rewrite(&parse(text)?)?),
                        _ => format!("{{{}}}", checked_text(text)?),
                    },
                )
            }
            Kind::Environment(environment) if environment.name != "substack" => {
                out += &rewrite_environment(environment)?;
            }
            _ => out += &rewrite_children(node)?,
        }
    }
    Ok(out)
}

/// A node's own LaTeX, with whatever is inside it rewritten.
fn rewrite_children(node: &Node) -> Result<String, String> {
    let start = |child: &[Node]| child[0].source.as_ptr().addr() - node.source.as_ptr().addr();
    let mut children = children(&node.kind);
    children.retain(|child| !child.is_empty());
    children.sort_by_key(|child| start(child));
    let (mut out, mut copied) = (String::new(), 0);
    for child in children {
        let end = start(child) + child.iter().map(|inner| inner.source.len()).sum::<usize>();
        out += &node.source[copied..start(child)];
        let rewritten = rewrite(child)?;
        // An argument without braces may have become several symbols, or none.
        if rewritten == node.source[start(child)..end] || out.ends_with('{') {
            out += &rewritten;
        } else {
            out += &format!("{{{rewritten}}}");
        }
        copied = end;
    }
    Ok(out + &node.source[copied..])
}

fn has_plain_maths(text: &str) -> bool {
    text.contains('$') && !text.contains("\\$")
}

/// Turns `\text{if $x$}` into `\text{if }x`, since MathML has no maths inside text.
fn maths_out_of_text(name: &str, text: &str) -> Result<String, String> {
    let part = |(index, part): (usize, &str)| match index % 2 {
        _ if part.is_empty() => Ok(String::new()),
        0 => Ok(format!("\\{name}{{{part}}}")),
        _ => Ok(format!("{{{}}}", rewrite(&parse(part)?)?)),
    };
    text.split('$').enumerate().map(part).collect()
}

fn children<'a>(kind: &'a Kind<'a>) -> Vec<&'a Vec<Node<'a>>> {
    match kind {
        Kind::Group(nodes)
        | Kind::Superscript(nodes)
        | Kind::Subscript(nodes)
        | Kind::Fenced(_, nodes, _) => vec![nodes],
        Kind::Command(_, arguments) => arguments.iter().collect(),
        Kind::Environment(environment) => environment.rows.iter().flatten().collect(),
        Kind::Character(_) | Kind::Text(..) => Vec::new(),
    }
}

/// Checks the argument of `\text`, and escapes what TeX would take for maths in it.
fn checked_text(text: &str) -> Result<String, String> {
    if text.contains("\\begin") || text.contains("\\end") {
        return Err("an environment cannot go inside `\\text`; move it out".into());
    }
    let (mut out, mut in_maths) = (String::new(), false);
    let mut letters = text.chars();
    while let Some(letter) = letters.next() {
        match letter {
            '\\' => out.extend([letter].into_iter().chain(letters.next())),
            '&' | '_' if !in_maths => out.extend(['\\', letter]),
            _ => out.push(letter),
        }
        in_maths ^= letter == '$';
    }
    if in_maths { Err("this maths has a stray `$`; write `\\$`".into()) } else { Ok(out) }
}

/// Gives the numbered and outer environments the inner form that may go inside `$$`.
fn rewrite_environment(environment: &Environment) -> Result<String, String> {
    let mut rows = Vec::new();
    for row in &environment.rows {
        let cells = row.iter().map(|cell| Ok(trim(&rewrite(cell)?).to_owned()));
        let mut cells = cells.collect::<Result<Vec<String>, String>>()?;
        if environment.name.starts_with("eqnarray") && cells.len() == 3 {
            let right = cells.remove(2);
            cells[1] += &format!(" {right}");
        }
        rows.push(cells.join(" & "));
    }
    let body = rows.join(" \\\\ ");
    let name = match environment.name.trim_end_matches('*') {
        "equation" | "displaymath"
            if rows.len() <= 1 && environment.rows.iter().all(|row| row.len() == 1) =>
        {
            return Ok(body);
        }
        "equation" | "align" | "aligned" | "alignat" | "alignedat" | "split" | "eqnarray" => {
            "aligned"
        }
        "gather" | "gathered" | "multline" => "gathered",
        name if ENVIRONMENTS.contains(&name) => name,
        name => {
            return Err(format!(
                "the environment `{name}` is not allowed in maths; use aligned, gathered or one of {}",
                ENVIRONMENTS.join(", ")
            ));
        }
    };
    let columns =
        if name == "array" { format!("{{{}}}", environment.columns) } else { String::new() };
    if columns.contains("\\begin") || columns.contains("\\end") {
        return Err("the columns of this array hold an environment; use l, c, r and |".into());
    }
    Ok(format!("\\begin{{{name}}}{columns} {body} \\end{{{name}}}"))
}

/// Every command and environment in the lists, as a formula starts it.
#[cfg(test)]
pub fn allowed() -> Vec<String> {
    let commands = COMMANDS.split(' ').chain(SWITCHES).chain(super::symbols::names());
    let environments = ENVIRONMENTS.map(|name| format!("\\begin{{{name}}}"));
    commands.map(|name| format!("\\{name}")).chain(environments).collect()
}
