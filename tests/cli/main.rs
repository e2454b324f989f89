//! The real binary, as separate processes over real sockets.

// This tells clippy that the helpers are test code too, which may unwrap.
#![cfg(test)]

mod bad_input;
mod board_plans;
mod boards;
mod cheats;
mod clues;
mod collections;
mod contest;
mod contest_files;
mod contest_records;
mod contest_rounds;
mod demo;
#[cfg(target_os = "linux")]
mod fairness;
mod forms;
mod frozen;
mod full_grids;
mod harness;
mod metrics;
mod mutual_tls;
mod names;
#[cfg(target_os = "linux")]
mod neighbour;
mod one_file;
mod operations;
mod page;
#[cfg(target_os = "linux")]
mod page_fairness;
mod pencil;
mod pencil_pages;
mod plan;
mod plan_by_hand;
mod printed_plan;
mod proof_files;
mod proofs;
mod proxies;
mod public_pencil;
mod public_puzzles;
mod public_rules;
mod public_setters;
mod public_variants;
mod relay;
#[cfg(unix)]
mod reload;
mod room;
#[cfg(target_os = "linux")]
mod room_fairness;
mod room_hosting;
mod room_http;
mod room_links;
mod room_names;
mod room_proofs;
mod room_puzzles;
mod sample_forms;
mod short;
mod site;
mod slips;
mod step;
mod unproven_rules;
mod unreliable_prover;
mod unruly_prover;
mod unruly_verifier;
mod verifier_daemon;
