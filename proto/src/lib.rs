//! The gRPC messages and services of twodecks, generated from `twodecks/v1/twodecks.proto`.
//!
//! Later releases add fields and variants, as protobuf allows. Build a message with
//! `..Default::default()`, and give a `match` a wildcard arm.

/// The package `twodecks.v1`.
#[allow(clippy::large_enum_variant, reason = "a record is sent once, and boxing it gains nothing")]
pub mod v1 {
    tonic::include_proto!("twodecks.v1");
}

/// The `.proto` file as an encoded `FileDescriptorSet`, for gRPC reflection.
pub const DESCRIPTORS: &[u8] = tonic::include_file_descriptor_set!("descriptors");
