//! Generates the crate with protox, so that building needs no `protoc`.

use std::{env, fs, path::Path};

use prost::Message;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=twodecks");
    let descriptors = protox::compile(["twodecks/v1/twodecks.proto"], ["."])?;
    let for_reflection = Path::new(&env::var("OUT_DIR")?).join("descriptors.bin");
    fs::write(for_reflection, descriptors.encode_to_vec())?;
    #[cfg(feature = "services")]
    tonic_prost_build::configure().build_transport(false).compile_fds(descriptors)?;
    #[cfg(not(feature = "services"))]
    prost_build::compile_fds(descriptors)?;
    Ok(())
}
