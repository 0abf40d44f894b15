//! Exercises of every kind, whose givens are mostly degenerate.

use rand::RngExt;
use rand::seq::{IndexedRandom, IteratorRandom};
use rand_chacha::ChaCha8Rng;
use serde_json::{Map, Value, json};

use crate::problem::codes::Code;
use crate::problem::{Key, Kind, Problem, Shape};
use crate::verify::saved::read_problem;

const DOMAINS: &str = "Z¦Z¦Z¦Q¦Q¦Q¦R¦R¦C¦C¦Z_1¦Z_2¦Z_2¦Z_3¦Z_3¦Z_4¦Z_5¦Z_6¦Z_7¦Z_8¦Z_12¦Z_36¦Z_101¦\
    Z_1024¦Z_65537¦Z_1000000¦GF(2)¦GF(4)¦GF(4)¦GF(8)¦GF(9)¦GF(5, x + 1)¦GF(9, 2x^2 + 2)¦GF(2^64)¦\
    Z_18446744073709551557¦Z_18446744073709551615¦Z_18446744073709551616¦Z_18446744073709551629";
pub(super) const FIELDS: &str = "Z_2¦Z_2¦GF(2)¦Z_3¦Z_3¦Z_5¦Z_7¦Z_11¦GF(4)¦GF(4)¦GF(8)¦GF(8)¦GF(9)¦\
    GF(16)¦GF(16)¦GF(25)¦GF(27)¦GF(32)¦Z_2[x]/<x>¦Z_2[x]/<x + 1>¦Z_3[x]/<x>¦Z_5[x]/<x - 1>¦\
    Z_7[x]/<2x + 3>¦Z_3[x]/<2x^2 + 2>¦GF(16, x^4 + x^3 + x^2 + x + 1)¦Z_2[t]/<t^3 + t^2 + 1>¦\
    Z_65537¦GF(2^17)¦GF(2^64)¦Z_18446744073709551557¦GF(1)¦Z_4";
const INTEGERS: &str = "0¦0¦1¦1¦1¦-1¦-1¦2¦2¦-2¦3¦4¦5¦6¦-6¦7¦12¦30¦9¦-4¦8¦720¦2^63¦2^64¦(2^64 + 13)";
const RADICALS: &str = "1/2¦sqrt(2)¦sqrt(3)¦(1 + sqrt(2))¦sqrt(65537)¦sqrt(65539)¦sqrt(2 + sqrt(2))¦\
    (sqrt(2 + sqrt(2))sqrt(2 - sqrt(2)) - sqrt(2))¦sqrt(2 + sqrt(2))sqrt(2 - sqrt(2))";
const EXPONENTS: &str = "0¦1¦2¦2¦3¦4¦7¦15¦(2^64)¦(-1)¦(-2)";
const NUMBERS: &str = "0¦1¦1¦1¦2¦2¦2¦3¦3¦4¦4¦5¦6¦7¦8¦9¦15¦16¦64¦4096¦-1¦2^32¦2^64 - 1¦2^64";

pub(super) fn pick(random: &mut ChaCha8Rng, list: &'static str) -> &'static str {
    list.split('¦').choose(random).unwrap()
}

pub(super) fn ring(random: &mut ChaCha8Rng) -> String {
    let shape = pick(random, "K¦K[x]¦K[x]/m");
    Proposer::new(random).ring(shape)
}

/// The keys of one exercise, as TOML.
pub(crate) fn exercise(random: &mut ChaCha8Rng) -> String {
    let kinds = Kind::all().filter(|kind| kind.name != Kind::WRITTEN.name);
    // A kind gets a share for each of its methods.
    let kind = kinds.flat_map(|kind| vec![kind; 2 + kind.methods.len()]).choose(random).unwrap();
    let keys = Proposer::new(random).keys(kind);
    let lines = keys.iter().map(|(key, value)| format!("{key} = {value}\n"));
    format!("[[exercise]]\nkind = \"{}\"\n{}", kind.name, lines.collect::<String>())
}

struct Proposer<'a> {
    random: &'a mut ChaCha8Rng,
    /// The coefficients that the ring has beside the integers.
    extras: &'static str,
    has_letter: bool,
    list_length: usize,
}

impl<'a> Proposer<'a> {
    fn new(random: &'a mut ChaCha8Rng) -> Self {
        let list_length = random.random_range(0..5);
        Self { random, extras: "1", has_letter: false, list_length }
    }

    fn pick(&mut self, list: &'static str) -> &'static str {
        pick(self.random, list)
    }

    fn chance(&mut self, probability: f64) -> bool {
        self.random.random_bool(probability)
    }

    fn ring(&mut self, shape: &str) -> String {
        let domain = self.pick(DOMAINS);
        self.extras = match domain {
            "Q" => "1/2¦(-2/3)",
            "R" => RADICALS,
            "C" => "i¦(1 + i)¦sqrt(2)¦1/2¦sqrt(2 + sqrt(2))i",
            _ if domain.starts_with("GF") && domain != "GF(2)" => "alpha¦(alpha + 1)¦alpha^2",
            _ => "1",
        };
        self.has_letter = shape != "K";
        match shape {
            "K" => domain.into(),
            "K[x]" => format!("{domain}[x]"),
            _ => {
                let top = self.pick("x¦x^2¦x^2¦x^3¦-x^2¦2x^2");
                format!("{domain}[x]/<{top} + {}>", self.polynomial(1))
            }
        }
    }

    fn constant(&mut self) -> String {
        let list = if self.chance(0.25) { self.extras } else { INTEGERS };
        format!("({})", self.pick(list))
    }

    fn polynomial(&mut self, most: usize) -> String {
        let degree = if self.has_letter { self.random.random_range(0..=most) } else { 0 };
        let term = |power| match power {
            0 => self.constant(),
            _ if power == degree && self.chance(0.5) => format!("x^{power}"),
            _ if self.chance(0.4) => "0".into(),
            _ => format!("{}x^{power}", self.constant()),
        };
        (0..=degree).rev().map(term).collect::<Vec<_>>().join(" + ")
    }

    fn element(&mut self) -> String {
        match self.random.random_range(0..8) {
            0 => format!("({})^{}", self.polynomial(2), self.pick("2¦3¦4")),
            1 => format!("({})({})", self.polynomial(2), self.polynomial(3)),
            2 if self.has_letter => format!("x^{} + {}", self.pick("2¦3¦4¦6¦8¦9"), self.constant()),
            3 => self.polynomial(6),
            _ => self.polynomial(3),
        }
    }

    fn expression(&mut self, depth: usize) -> String {
        match self.random.random_range(0..7) {
            _ if depth == 0 => self.polynomial(2),
            0 => self.polynomial(2),
            1 => format!("-({})", self.expression(depth - 1)),
            2 => format!("({})^{}", self.expression(depth - 1), self.pick(EXPONENTS)),
            _ => {
                let (left, right) = (self.expression(depth - 1), self.expression(depth - 1));
                format!("({left}) {} ({right})", self.pick("+¦-¦*¦*¦/"))
            }
        }
    }

    fn list(&mut self, item: impl Fn(&mut Self) -> String) -> Value {
        (0..self.list_length).map(|_| item(self)).collect()
    }

    fn value(&mut self, kind: &Kind, key: &Key) -> Value {
        match (key.name, key.shape) {
            ("ring", _) if !kind.takes("degree") && self.chance(0.15) => {
                let (ring, root) = *[("Z[i]", "i¦(1 + i)¦(3 - 2i)"), ("Z[sqrt(-5)]", "sqrt(-5)"), ("Z[sqrt(2)]", "sqrt(2)"), ("Q(i)", "i¦1/2"), ("Z", "1")].choose(self.random).unwrap();
                (self.extras, self.has_letter) = (root, false);
                json!(ring)
            }
            ("ring", _) => {
                let shape = self.pick(match key.about {
                    "Any ring" | "A finite ring" => "K¦K[x]¦K[x]/m¦K[x]/m",
                    _ if kind.takes("field") => "K",
                    _ if kind.takes("g") || kind.takes("moduli") => "K¦K[x]¦K[x]",
                    _ => "K[x]",
                });
                let integers = shape == "K" && key.about != "Any ring" && key.required && self.chance(0.7);
                json!(if integers { "Z".into() } else { self.ring(shape) })
            }
            ("field", _) if kind.name == "minimal-polynomial" && self.chance(0.3) => {
                self.extras = RADICALS;
                json!("Q")
            }
            ("element", _) if self.extras == RADICALS => json!(self.expression(1).replace("sqrt(3)", self.pick("3^(1/3)¦i¦(-2)^(1/4)"))),
            ("field" | "to", _) => json!(self.pick(FIELDS)),
            ("element" | "base" | "root", _) => json!(self.pick(
                "0¦1¦-1¦2¦alpha¦alpha¦alpha + 1¦alpha^0¦alpha^2¦alpha^3¦alpha^5¦alpha^-1¦alpha^(2^64)"
            )),
            ("expr", _) => json!(self.expression(2) + self.pick("¦¦¦¦ + g¦ * g")),
            ("let", _) => json!(format!("g = {}", self.polynomial(2))),
            ("at" | "values", _) => self.list(Self::constant),
            ("columns", _) => self.list(|proposer| proposer.pick("order¦zech¦minimal-polynomial").into()),
            ("f", _) if kind.takes("start") => json!(format!("{} + x^{}", self.pick("1¦x + 1¦alpha¦x - 1"), self.list_length)),
            ("start" | "sequence", _) => self.list(|proposer| proposer.pick("0¦1").into()),
            ("n", _) if kind.takes("e") => json!(self.pick("6¦15¦30¦77¦49¦3233")),
            ("zeros", _) => self.list(|proposer| proposer.pick(NUMBERS).into()),
            (_, Shape::List) => self.list(|proposer| proposer.polynomial(2)),
            (_, Shape::Number) => json!(self.pick(NUMBERS)),
            (_, Shape::Flag) => json!(self.chance(0.6)),
            (_, Shape::Choice(names)) => json!(names.choose(self.random).unwrap().0),
            _ => json!(self.element()),
        }
    }

    fn keys(&mut self, kind: &'static Kind) -> Map<String, Value> {
        let mut keys = if kind.takes("code") { self.code_keys(kind) } else { Map::new() };
        let defines_code = |key: &Key| {
            kind.takes("code")
                && key.shape != Shape::Flag
                && !matches!(key.name, "digits" | "method")
        };
        for key in kind.all_keys().filter(|key| !defines_code(key)) {
            if key.required || self.chance(0.55) {
                keys.insert(key.name.into(), self.value(kind, &key));
            }
        }
        keys
    }

    /// A code that can be read, with a word or a message of its length.
    fn code_keys(&mut self, kind: &Kind) -> Map<String, Value> {
        let (mut keys, code) = loop {
            let keys = self.code();
            let describe = Kind::named("describe-code").unwrap();
            match read_problem(describe, &keys) {
                Ok(Problem::DescribeCode(given)) if given.code.n <= 32 => break (keys, given.code),
                Err(_) if self.chance(0.02) => return keys.as_object().unwrap().clone(),
                _ => {}
            }
        };
        if kind.takes("message") {
            keys["message"] = self.word(&code, code.k, 0.0);
        }
        if kind.takes("word") {
            let erased = *[0.0, 0.0, 0.0, 0.0, 0.1, 0.3, 1.0].choose(self.random).unwrap();
            keys["word"] = self.word(&code, code.n, erased);
            if keys["code"] == "polynomial" && self.chance(0.25) {
                keys["burst"] = json!(self.random.random_range(1..=code.checks()));
            }
        }
        keys.as_object().unwrap().clone()
    }

    fn code(&mut self) -> Value {
        let family = self.pick("polynomial¦bch¦bch¦hamming¦reed-solomon¦reed-solomon");
        let mut keys = json!({ "code": family, "field": self.pick(FIELDS) });
        let defining = self.pick(match family {
            "polynomial" => "generator n",
            "bch" => "t¦t¦t n¦t root¦t first-root¦designed-distance first-root n¦zeros¦zeros root",
            "hamming" => "¦n¦root",
            _ => "k¦k n¦k first-root root¦k n first-root¦k at¦k at¦k at",
        });
        let describe = Kind::named("describe-code").unwrap();
        for key in describe.keys.iter().filter(|key| defining.split(' ').any(|k| k == key.name)) {
            keys[key.name] = match key.name {
                "generator" => json!(self.pick(
                    "x¦x^2¦x + 1¦x - 1¦2x + 1¦x^2 + x¦x^2 + 1¦x^2 + x + 1¦x^3 + x + 1¦x^4 + x^2 + x¦\
                     x^3 - 1¦alpha x + 1¦x^4 + x^3 + x^2 + x + 1¦x^6 + x^3 + 1¦x^8 + x^7 + x^6 + x^4 + 1"
                )),
                "at" => (0..self.random.random_range(1..9)).rev().collect(),
                _ => self.value(describe, key),
            };
        }
        keys
    }

    /// Mostly near the zero word, which is in every code.
    fn word(&mut self, code: &Code, length: usize, erased: f64) -> Value {
        let density = *[0.0, 0.1, 0.2, 0.4, 1.0].choose(self.random).unwrap();
        let symbol = |_| match () {
            () if self.chance(erased) => "?".into(),
            () if self.chance(density) => self.random.random_range(1..code.symbols()).to_string(),
            () => "0".into(),
        };
        (0..length).map(symbol).collect()
    }
}
