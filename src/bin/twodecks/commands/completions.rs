use clap::CommandFactory;
use clap_complete::Shell;

use crate::{
    args::Command,
    exit::{Exit, Result},
    output,
};

pub(crate) fn completions(shell: Shell) -> Result<Exit> {
    // Through a buffer, since the generator panics on a closed pipe.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Command::command(), "twodecks", &mut script);
    output::print(String::from_utf8_lossy(&script).trim_end()).map(|()| Exit::Done)
}
