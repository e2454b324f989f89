use twodecks_prover::{Prover, cheat::Cheat};
use twodecks_transport::daemon::Limits;

use super::provers;
use crate::{
    args::ServeProver,
    exit::{Context, Exit, Result},
    input::Inputs,
    listen, output, runtime,
};

pub(crate) fn serve_prover(args: &ServeProver) -> Result<Exit> {
    let name = args.credentials.prover_name(args.prover.name.as_ref())?;
    let entries = Inputs::public(&args.puzzle, &args.public)
        .with_solutions(args.solution.as_deref())
        .all()?;
    let (puzzles, cheat) = (entries.len(), args.prover.cheat);
    let limits = Limits::for_puzzles(entries.iter().map(|entry| &entry.puzzle));
    let mut prover = Prover::new(name.clone());
    for entry in entries {
        provers::hold_entry(&mut prover, entry, cheat)?;
    }
    runtime::block_on_all_cores(async {
        let (credentials, client_ca) = (args.credentials.clone(), args.serving.client_ca.clone());
        let load_tls = move || credentials.for_serving(client_ca.as_deref());
        let (server, ready) = listen::open(&args.listen, &args.serving, limits, load_tls).await?;
        tracing::info!(name = name.as_str(), puzzles, cheat = cheat.map(Cheat::name), "ready");
        output::print(&ready)?;
        twodecks_prover::serve(prover, server)
            .await
            .context("the prover stopped")
            .map(|()| Exit::Done)
    })
}
