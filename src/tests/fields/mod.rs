//! Exercises on finite fields.

mod brute_force;
mod limits;
mod reading;

use serde_json::Value;

use crate::testing::solved;

fn answer(kind: &str, keys: &str) -> Value {
    solved(&format!("kind = '{kind}'\n{keys}"))["answer"].clone()
}
