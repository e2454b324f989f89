use twodecks_prover::{Prover, cheat::Cheat};

use super::provers;
use crate::{
    args::ServeProver,
    exit::{CommandError, Exit},
    input::{self, FullGridPolicy},
    listen, output,
};

pub(crate) fn serve_prover(args: &ServeProver) -> Result<Exit, CommandError> {
    let name = args.credentials.prover_name(args.prover.name.as_ref())?;
    let full_grids = FullGridPolicy::for_a_prover(&args.public);
    let entries =
        input::all(&args.puzzle, args.solution.as_deref(), &args.public.reading, full_grids)?;
    let (puzzles, cheat) = (entries.len(), args.prover.cheat);
    let mut prover = Prover::new(name.clone());
    for entry in entries {
        provers::hold_entry(&mut prover, entry, cheat)?;
    }
    super::block_on_all_cores(async {
        let (credentials, client_ca) = (args.credentials.clone(), args.serving.client_ca.clone());
        let load_tls = move || credentials.for_serving(client_ca.as_deref());
        let (server, ready) = listen::open(&args.listen, &args.serving, load_tls).await?;
        tracing::info!(name = name.as_str(), puzzles, cheat = cheat.map(Cheat::name), "ready");
        output::print(&ready)?;
        let served = twodecks_prover::serve_on(prover, server).await;
        served
            .map(|()| Exit::Done)
            .map_err(|error| CommandError::about("the prover stopped", error))
    })
}
