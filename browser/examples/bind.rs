//! Runs wasm-bindgen for `browser/build`, at the very version that `Cargo.lock` gives the module.

use std::{env, error::Error};

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments = Vec::from_iter(env::args_os().skip(1));
    let [module, folder] = &arguments[..] else { return Err("give a module and a folder".into()) };

    Ok(Bindgen::new()
        .web(true)?
        .omit_default_module_path(true)
        .input_path(module)
        .out_name("twodecks")
        .typescript(true)
        .remove_name_section(true)
        .remove_producers_section(true)
        .generate(folder)?)
}
