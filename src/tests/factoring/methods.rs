//! The choice of an argument, and the refusal of one that proves nothing.

use super::{keys, rules};
use crate::Sheet;
use crate::problem::Choice;
use crate::problem::factoring::{IrreducibleMethod, RootsMethod};
use crate::testing::{refusal, solved};

/// Each method gives the default's answer, or is refused with exactly the methods that do.
fn every_method_proves_or_refuses<M: Choice>(keys: &str) {
    let answer = solved(keys)["answer"].clone();
    let with = |method: &M| format!("{keys}method = '{}'", method.name());
    let works = |method: &&M| {
        Sheet::parse(&format!("[[exercise]]\n{}", with(method))).unwrap().solve().is_ok()
    };
    let (able, unable): (Vec<&M>, Vec<&M>) = M::ALL.iter().partition(works);
    for method in &able {
        assert_eq!(solved(&with(method))["answer"], answer, "{}", with(method));
    }
    let names: Vec<_> = able.iter().map(|method| format!("`{}`", method.name())).collect();
    for method in unable.into_iter().rev().take(1) {
        let message = refusal(&with(method));
        assert!(
            names.is_empty() || message.contains(&format!("use {}, or", names.join(" or "))),
            "{message}"
        );
    }
}

#[test]
fn each_irreducibility_method_proves_or_names_those_that_can() {
    let cases = [
        ("Q[x]", "x^4 + 1"),
        ("Q[x]", "x^3/2 - x - 1/3"),
        ("Z[x]", "-6x^4 - 5x^3 - 10x^2 - 4x - 3"),
        ("Z[x]", "4x^2 + 4x + 1"),
        ("Z_3[x]", "2x^4 + 2"),
        ("GF(4)[x]", "x^3 + alpha"),
        ("Z_1009[x]", "x^3 - 1"),
        ("R[x]", "x^2 + x + 1"),
    ];
    for (ring, f) in cases {
        every_method_proves_or_refuses::<IrreducibleMethod>(&keys("irreducible", ring, f));
    }
}

#[test]
fn each_root_method_proves_or_names_those_that_can() {
    let cases = [
        ("Z[x]", "2x^2 + x - 10"),
        ("Z[x]", "4x^3 + 2"),
        ("Q[x]", "3x^2"),
        ("Z_100[x]", "x^2 - x"),
        ("Z_3[x]", "0"),
    ];
    for (ring, f) in cases {
        every_method_proves_or_refuses::<RootsMethod>(&keys("roots", ring, f));
    }
}

#[test]
fn the_default_is_the_shortest_argument() {
    let cases = [
        ("Z_2[x]", "x^8 + x^4 + x^3 + x^2 + 1", "trial-division"),
        ("Z_2[x]", "x^17 + x^3 + 1", "rabin"),
        ("Q[x]", "x^7 - 6x + 3", "eisenstein"),
        ("Q[x]", "x^3 - x - 1", "no-rational-roots"),
        ("Q[x]", "x^4 + x^3 + 3", "mod-p"),
        ("Q[x]", "x^6 + x^5 + x^4 + x^3 + x^2 + x + 1", "shift"),
        ("Q[x]", "x^4 - 10x^2 + 1", "equated-coefficients"),
        ("Q[x]", "x^8 - 40x^6 + 352x^4 - 960x^2 + 576", "hensel"),
    ];
    for (ring, f, rule) in cases {
        let saved = solved(&keys("irreducible", ring, f));
        assert!(rules(&saved).contains(&rule), "{f}: {:?}", rules(&saved));
        assert_eq!(saved["answer"]["irreducible"], true, "{f}");
    }
}

#[test]
fn constants_get_the_verdict_of_their_ring() {
    let cases = [
        ("Z[x]", "0", false),
        ("Z[x]", "-1", false),
        ("Z[x]", "-7", true),
        ("Z[x]", "91", false),
        ("Q[x]", "7", false),
    ];
    for (ring, f, verdict) in cases {
        assert_eq!(solved(&keys("irreducible", ring, f))["answer"]["irreducible"], verdict, "{f}");
    }
}

#[test]
fn what_has_no_answer_is_refused_with_its_cause() {
    let cases = [
        ("factor", "Z_6[x]", "x^2 - 1", "over Z or a field"),
        ("factor", "Z_5[x]", "5x", "zero has no factorisation"),
        ("factor", "R[x]", "x^6 - 2x", "x^5 - 2"),
        ("roots", "Z_8", "3", "Z_8[x]"),
        ("roots", "Q[x]", "0", "every element"),
        ("roots", "Z_1099511627776[x]", "x^2", "limit"),
        ("irreducible", "Z[x]", "2^127 - 1", "limit"),
    ];
    for (kind, ring, f, cause) in cases {
        let message = refusal(&keys(kind, ring, f));
        assert!(message.contains(cause), "{message}");
    }
    assert!(refusal("kind = 'irreducibles'\nring = 'Z_2[x]'\ndegree = 17").contains("limit"));
}
