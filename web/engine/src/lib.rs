//! The one call, for a web worker.

#![cfg(target_family = "wasm")]

use wasm_bindgen::prelude::wasm_bindgen;

#[wasm_bindgen]
pub fn respond(request: &str) -> String {
    workings::respond(request)
}
