//! Both sides of the cryptographic table, paired in memory.

mod moves;
mod runs;
