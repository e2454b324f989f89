use twodecks_prover::{Prover, cheat::Cheat};

use super::provers;
use crate::{
    args::ServeProver,
    exit::{Complaint, Exit},
    host,
    input::{self, Guard},
    output,
};

pub(crate) fn serve_prover(args: &ServeProver) -> Result<Exit, Complaint> {
    let name = args.credentials.prover_name(args.name.as_ref())?;
    let guard = Guard::for_a_prover(&args.full_grid);
    let entries = input::all(&args.puzzle, args.solution.as_deref(), &args.reading, guard)?;
    let puzzles = entries.len();
    let mut prover = Prover::new(name.clone());
    for entry in entries {
        provers::hold_entry(&mut prover, entry, args.cheat)?;
    }
    super::block_on(async {
        let (host, ready) = host::open(&args.listen, &args.credentials, &args.serving).await?;
        tracing::info!(name = name.as_str(), puzzles, cheat = args.cheat.map(Cheat::name), "ready");
        output::print(&ready)?;
        let served = twodecks_prover::serve_on(prover, host).await;
        served.map(|()| Exit::Done).map_err(|error| Complaint::about("the prover stopped", error))
    })
}
