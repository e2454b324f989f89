//! The gRPC messages and services of twodecks, generated from `twodecks/v1/twodecks.proto`.
//!
//! The services are behind the default feature `services`. Without it there is no tonic or tokio.
//!
//! Later releases add fields and variants, as protobuf allows. Build a message with
//! `..Default::default()`, and give a `match` a wildcard arm.

#[allow(clippy::large_enum_variant, reason = "a record is sent once, and boxing it gains nothing")]
pub mod v1 {
    include!(concat!(env!("OUT_DIR"), "/twodecks.v1.rs"));
}

/// The `.proto` file as an encoded `FileDescriptorSet`, for gRPC reflection.
pub const DESCRIPTORS: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/descriptors.bin"));
