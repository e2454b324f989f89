//! The command as it was typed, to be shown again with a slip put right.

use std::{env, fmt, path::Path};

use twodecks_common::printable;

/// The options whose value could be the same word as the puzzle's.
const BEFORE_A_FILE: [&str; 6] =
    ["--solution", "--out", "--save", "--proof", "--name", "--regions"];

pub(crate) struct CommandLine(Vec<String>);

impl CommandLine {
    pub(crate) fn as_typed() -> Self {
        Self(env::args_os().skip(1).map(|word| word.to_string_lossy().into()).collect())
    }

    /// With `new` where the puzzle was `old`, which may be a grid and so must not stay.
    pub(crate) fn with_puzzle(mut self, old: &Path, new: &Path) -> Self {
        if self.0.first().is_some_and(|command| command == "serve") {
            return self.with("--puzzle", new);
        }
        for i in 1..self.0.len() {
            if self.0[i] == old.to_string_lossy() && !BEFORE_A_FILE.contains(&&*self.0[i - 1]) {
                self.0[i] = new.to_string_lossy().into();
            }
        }
        self
    }

    /// With this value for the option, whether or not it had one.
    pub(crate) fn with(mut self, option: &str, value: &Path) -> Self {
        let value = value.to_string_lossy().into();
        let place = self.0.iter().position(|word| word.split('=').next() == Some(option));
        let end = self.0.iter().position(|word| word == "--").unwrap_or(self.0.len());
        let place = place.map_or(end..end, |i| {
            i..self.0.len().min(if self.0[i] == option { i + 2 } else { i + 1 })
        });
        self.0.splice(place, [option.into(), value]);
        self
    }
}

/// On a line of its own, ready for a shell.
impl fmt::Display for CommandLine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("\n  twodecks")?;
        let mut words = self.0.iter().map(|word| printable(word));
        words.try_for_each(|word| write!(f, " {}", shlex::try_quote(&word).unwrap_or_default()))
    }
}
