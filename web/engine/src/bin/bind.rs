//! Writes the engine and the JavaScript that loads it. Usage: `bind WASM FOLDER`.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let [wasm, folder] = &arguments[..] else { return Err("usage: bind WASM FOLDER".into()) };
    let mut bindings = wasm_bindgen_cli_support::Bindgen::new();
    bindings.input_path(wasm).out_name("workings").web(true)?.omit_default_module_path(false);
    Ok(bindings.remove_name_section(true).remove_producers_section(true).generate(folder)?)
}
