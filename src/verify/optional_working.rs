//! A trace stays valid without its optional working, so a solver may change how much it shows.

use std::collections::BTreeSet;

use serde_json::Value;

use super::saved::restore;
use crate::testing::{course_traces, solved};

/// How a trace is saved when it has none of some working.
#[derive(Clone, Copy)]
enum Absent {
    Omitted,
    Null,
    Empty,
}

/// The end of the path to each piece of optional working, without the indices of lists.
const OPTIONAL: &[(&str, Absent)] = &[
    ("/division/stages", Absent::Omitted),
    ("/divisions/stages", Absent::Omitted),
    ("/over_integers", Absent::Omitted),
    ("/partials", Absent::Omitted),
    ("/common/euclid", Absent::Omitted),
    ("/lifting/stages", Absent::Empty),
    ("/listed", Absent::Empty),
    ("/primality/trials", Absent::Omitted),
    ("/chain/unreduced", Absent::Omitted),
    ("/orbit/unreduced", Absent::Omitted),
    ("/stages/result", Absent::Omitted),
    ("/roots/table", Absent::Omitted),
    ("/code/table", Absent::Null),
    ("/partial", Absent::Empty),
    ("/syndromes/terms", Absent::Empty),
    ("/encoding/values/terms", Absent::Empty),
    ("/encoding/rows", Absent::Empty),
    ("/matrices", Absent::Null),
    ("/matrices/digits", Absent::Empty),
    ("/matrices/counting", Absent::Empty),
    ("/supercodes/check", Absent::Empty),
];

pub(super) fn is_optional(pointer: &str) -> bool {
    let names = pointer.split('/').filter(|part| part.parse::<usize>().is_err());
    let path = names.collect::<Vec<_>>().join("/");
    OPTIONAL.iter().any(|(end, _)| path.ends_with(end))
}

fn strip(value: &mut Value, path: &str, (end, absent): (&str, Absent)) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(|item| strip(item, path, (end, absent))),
        Value::Object(fields) => fields.retain(|key, field| {
            let path = format!("{path}/{key}");
            match absent {
                _ if !path.ends_with(end) => strip(field, &path, (end, absent)),
                Absent::Omitted => return false,
                Absent::Null => *field = Value::Null,
                Absent::Empty => *field = Value::Array(Vec::new()),
            }
            true
        }),
        Value::Null | Value::Bool(_) | Value::Number(_) | Value::String(_) => {}
    }
}

#[test]
fn no_optional_working_is_demanded() {
    let mut traces = course_traces("");
    traces.push(solved("kind = 'irreducible'\nring = 'Q[x]'\nf = 'x^4 + 1'\nmethod = 'hensel'"));
    let mut never_met: BTreeSet<_> = OPTIONAL.iter().map(|(end, _)| *end).collect();
    for saved in &traces {
        for &(end, absent) in OPTIONAL {
            let mut stripped = saved.clone();
            strip(&mut stripped["steps"], "", (end, absent));
            if stripped != *saved {
                never_met.remove(end);
                let fault = restore(&stripped).err().map(|fault| fault.to_string());
                assert_eq!(fault, None, "{} needs `{end}`", saved["id"]);
            }
        }
    }
    assert_eq!(never_met, BTreeSet::new(), "no trace has this working");
}
