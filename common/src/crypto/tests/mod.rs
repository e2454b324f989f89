//! Both sides of the cryptographic table, paired in memory.

mod hedging;
mod moves;
mod runs;
