//! Writes the GP statement that gives a saved solution's bare answer.

use serde_json::Value;

/// The value of a key as GP reads it. The canonical spelling is GP's own.
fn gp(value: &Value) -> String {
    match value {
        Value::String(text) if text == "?" => "0".into(),
        Value::String(text) => text.clone(),
        Value::Array(items) => format!("[{}]", items.iter().map(gp).collect::<Vec<_>>().join(", ")),
        other => other.to_string(),
    }
}

/// What sets up a ring of coefficients, and its size and characteristic if it is finite.
fn coefficients(name: &str) -> (String, Option<(u128, u128)>) {
    let inside = name
        .strip_prefix("GF(")
        .and_then(|rest| rest.strip_suffix(')'))
        .or(name.strip_prefix("Z_"));
    let Some(inside) = inside else {
        return ("one = 1;".into(), None);
    };
    let (size, modulus) =
        inside.split_once(", ").map_or((inside, None), |(size, modulus)| (size, Some(modulus)));
    let size: u128 = size.parse().unwrap();
    let p = (2..=size.isqrt()).find(|p| size.is_multiple_of(*p)).unwrap_or(size);
    let setup = match modulus {
        Some(modulus) if size > p => format!("gf({p}, {modulus});"),
        _ if size == p => format!("fp({p});"),
        _ => format!("one = Mod(1, {size});"),
    };
    (setup, Some((size, p)))
}

/// `None` where GP has no routine to call. Such an exercise costs it nothing.
pub fn statement(solution: &Value) -> Option<String> {
    let (kind, given) = (solution["kind"].as_str()?, &solution["given"]);
    let ring = given["ring"].as_str().or(given["field"].as_str()).unwrap_or("Z");
    let (name, rest) = ring.split_once('[').unwrap_or((ring, ""));
    let (setup, finite) = coefficients(name);
    let modulus =
        rest.split_once('<').map(|(_, modulus)| format!("P({})", modulus.trim_end_matches('>')));
    let key = |key: &str| gp(&given[key]);
    let value = |name: &str| {
        if rest.is_empty() { format!("one * ({})", key(name)) } else { format!("P({})", key(name)) }
    };
    let (f, g, size) = (value("f"), value("g"), finite.map(|(size, _)| size));
    let exact = !["R", "C"].contains(&name);
    let call = match (kind, &modulus) {
        _ if !rest.is_empty() && !rest.starts_with('x') || given["let"].is_object() => return None,
        _ if ring.contains("sqrt") || kind == "minimal-polynomial" && finite.is_none() => {
            return None;
        }
        ("order", _) if setup.contains("Mod") => {
            format!("iferr(znorder({}), e, 0)", value("element"))
        }
        ("primitive-elements", _) if setup.contains("Mod") => format!("znstar({})", size?),
        ("primitive-elements", _) if given["first"] == true => "ffprimroot(one)".into(),
        ("irreducible", _) if rest.is_empty() => format!("isprime({f})"),
        ("evaluate", None) => value("expr"),
        ("evaluate", Some(m)) => format!("(x -> {})(Mod(one * x, {m}))", key("expr")),
        ("divide", _) => format!("divrem({f}, {g})"),
        ("gcd", _) => format!("gcd({f}, {g})"),
        ("bezout", _) => format!("gcdext({f}, {g})"),
        ("inverse", None) => format!("iferr(1 / ({f}), e, 0)"),
        ("inverse", Some(m)) => format!("iferr(1 / Mod({f}, {m}), e, 0)"),
        ("congruence", _) => format!("congruence({f}, {g}, {})", value("m")),
        ("crt", _) => format!("simultaneous(one * {}, one * {})", key("residues"), key("moduli")),
        ("interpolate", _) => {
            format!("polinterpolate(one * {}, one * {})", key("at"), key("values"))
        }
        ("units", None) => format!("units({})", size?),
        ("elements", Some(m)) => format!("residues({}, poldegree({m}))", size?),
        ("roots" | "factor", _) if !exact => format!("polroots({})", f.replace('i', "I")),
        ("roots" | "factor", _) if !setup.contains("Mod") => format!("factor({f})"),
        ("irreducible", _) if exact => format!("polisirreducible({f})"),
        ("irreducibles", _) => format!("irreducibles({}, {})", size?, key("degree")),
        ("is-field", Some(m)) if !setup.contains("Mod") => format!("polisirreducible({m})"),
        ("is-field", None) => format!("isprimepower({})", size?),
        ("construct-field", _) => {
            format!("my(p, k = isprimepower({}, &p)); if(k, ffinit(p, k))", key("size"))
        }
        ("order", _) => format!("fforder({})", value("element")),
        ("primitive-elements", _) => format!("primitives({})", size?),
        ("power-table", _) => format!("my(b = {}); powers(b, fforder(b) - 1)", value("base")),
        ("conjugates", _) => format!("orbit({}, {})", value("element"), key("over")),
        ("minimal-polynomial", _) => {
            format!("from_roots(orbit({}, {}))", value("element"), key("over"))
        }
        ("cyclotomic-cosets", _) => match finite {
            Some((size, p)) if given["n"].is_null() => format!("cosets({p}, {})", size - 1),
            _ => format!("cosets({}, {})", given["q"].as_u64()?, key("n")),
        },
        ("isomorphisms", _) => {
            let (setup, _) = coefficients(given["to"].as_str()?);
            return Some(format!(
                "{setup} say(factor(P({})));",
                name.split_once(", ")?.1.trim_end_matches(')')
            ));
        }
        _ if solution["steps"][0]["rule"].as_str()?.ends_with("-linear") => return None,
        ("describe-code" | "encode" | "decode", _) => code(kind, given, finite?)?,
        _ => return None,
    };
    Some(format!("{setup} say((() -> {call})());"))
}

fn code(kind: &str, given: &Value, (size, p): (u128, u128)) -> Option<String> {
    let key = |key: &str| gp(&given[key]);
    let order = if given["digits"] == "descending" { "Pol" } else { "Polrev" };
    let word = |name: &str| format!("{order}(one * {})", key(name));
    let (n, first) = (given["n"].as_u64()?, given["first-root"].as_u64().unwrap_or(1));
    if given["at"].is_array() {
        return match kind {
            "encode" => Some(format!(
                "my(f = {}); [subst(f, x, a) | a <- one * {}]",
                word("message"),
                key("at")
            )),
            "decode" => {
                Some(format!("evaluated(one * {}, {}, one * {})", key("at"), key("k"), key("word")))
            }
            _ => None,
        };
    }
    let count = [
        given["t"].as_u64().map(|t| 2 * t),
        given["designed-distance"].as_u64().map(|d| d - 1),
        given["k"].as_u64().map(|k| n - k),
    ];
    let count = count.into_iter().flatten().next().unwrap_or(2);
    let zeros = if given["zeros"].is_array() {
        key("zeros")
    } else {
        format!("[{first} .. {}]", first + count - 1)
    };
    let (root, symbols) = (
        format!("one * ({})", key("root")),
        if given["code"] == "reed-solomon" { size } else { p },
    );
    let generator = given["generator"]
        .as_str()
        .map_or(format!("generator({root}, {zeros}, {symbols})"), |g| format!("P({g})"));
    Some(match kind {
        "describe-code" => format!("my(g = {generator}); [g, (x^{n} - 1) % g == 0]"),
        "encode" => format!("systematic({generator}, {})", word("message")),
        _ if given["generator"].is_string() => {
            format!("shifts({generator}, {}, {n})", word("word"))
        }
        _ => format!("algebraic({root}, {first}, {count}, {}, {n})", word("word")),
    })
}
