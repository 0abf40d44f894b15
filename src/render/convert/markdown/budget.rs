//! GitHub's limit on the maths of one page, as it is publicly reported.
//!
//! A formula costs 1, and 1 more for each `{`. Once a page or one formula is past its limit, GitHub
//! renders no more maths.

use std::fmt;

const PAGE_LIMIT: usize = 2000;
const FORMULA_LIMIT: usize = 1000;

/// How a page is past a limit.
#[derive(Debug, PartialEq)]
pub(crate) struct Excess {
    /// The number of formulas that are not rendered.
    lost: usize,
    limit: Limit,
}

/// The limit that is passed first, with the cost that passes it.
#[derive(Debug, PartialEq)]
enum Limit {
    Page(usize),
    Formula(usize),
}

impl Excess {
    pub(crate) fn of(page: &str) -> Option<Self> {
        // No page can cost more than this, and most are passed without being read.
        let most = memchr::memchr2_iter(b'$', b'{', page.as_bytes()).count();
        if most <= FORMULA_LIMIT {
            return None;
        }
        let (costs, mut spent) = (costs(page), 0);
        let first = costs.iter().position(|&cost| {
            spent += cost;
            cost > FORMULA_LIMIT || spent > PAGE_LIMIT
        })?;
        let limit = match costs[first] {
            cost if cost > FORMULA_LIMIT => Limit::Formula(cost),
            _ => Limit::Page(costs.iter().sum()),
        };
        Some(Self { lost: costs.len() - first, limit })
    }

    pub(crate) fn fix(&self) -> &'static str {
        match self.limit {
            Limit::Page(_) => {
                "if it is for GitHub, split the sheet, or use `--detail brief` or `--format html`"
            }
            Limit::Formula(_) => "if it is for GitHub, use `--detail brief` or `--format html`",
        }
    }
}

impl fmt::Display for Excess {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let (what, cost, limit) = match self.limit {
            Limit::Page(cost) => ("the maths", cost, PAGE_LIMIT),
            Limit::Formula(cost) => ("one formula", cost, FORMULA_LIMIT),
        };
        match self.lost {
            1 => write!(formatter, "GitHub may not show the last formula")?,
            lost => write!(formatter, "GitHub may not show the last {lost} formulas")?,
        }
        write!(formatter, ": {what} costs {cost}, and its reported limit is {limit}")
    }
}

/// The cost of each formula. In what we write, a `$` that is neither escaped nor in code is a
/// delimiter, and so is a fence that names `math`.
fn costs(page: &str) -> Vec<usize> {
    let (mut costs, mut rest) = (Vec::new(), page);
    while let Some(at) = memchr::memchr3(b'$', b'`', b'\\', rest.as_bytes()) {
        rest = &rest[at..];
        let delimiter = match rest.as_bytes() {
            [b'\\', b'\\' | b'$' | b'`', ..] => {
                rest = &rest[2..];
                continue;
            }
            [b'\\', ..] => {
                rest = &rest[1..];
                continue;
            }
            [b'$', b'$', ..] => "$$",
            [b'$', ..] => "$",
            _ => &rest[..rest.bytes().take_while(|&byte| byte == b'`').count()],
        };
        rest = &rest[delimiter.len()..];
        let closing = if delimiter == "$" && rest.starts_with('`') { "`$" } else { delimiter };
        let Some((inside, after)) = rest.split_once(closing) else {
            continue;
        };
        if delimiter.starts_with('$') || delimiter.len() > 2 && inside.starts_with("math\n") {
            costs.push(1 + memchr::memchr_iter(b'{', inside.as_bytes()).count());
        }
        rest = after;
    }
    costs
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_formulas_cost_anything() {
        let page =
            "$a$ \\$5 `${}$` $`b^{1}\\$`$\n\n$$\n{}{}\n$$\n\n```\n$c$\n```\n```math\n{}\n```";
        assert_eq!(costs(page), [1, 2, 3, 2]);
    }

    #[test]
    fn everything_after_a_limit_is_lost() {
        let page = |count| "$x^{10}$ ".repeat(count);
        assert_eq!(Excess::of(&page(1000)), None);
        assert_eq!(Excess::of(&page(1003)), Some(Excess { lost: 3, limit: Limit::Page(2006) }));
        let page = format!("$a$ ${}$ $b$", "{}".repeat(1000));
        assert_eq!(Excess::of(&page), Some(Excess { lost: 2, limit: Limit::Formula(1001) }));
    }
}
