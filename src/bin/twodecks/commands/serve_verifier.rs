use std::{collections::HashSet, sync::Arc};

use twodecks_common::{Game, quoted};
use twodecks_proto::v1::StartRunRequest;
use twodecks_transport::{
    daemon::Limits,
    tls::{ClientTls, ServerTls},
};
use twodecks_verifier::{Settings, Verifier};

use super::verifier_page;
use crate::{
    args::ServeVerifier,
    exit::{CommandError, Context, Exit, Result},
    input::{Entry, Inputs},
    listen,
    output::{self, display_path, listing},
    runtime, tls,
};

pub(crate) fn serve_verifier(args: &ServeVerifier) -> Result<Exit> {
    let settings = settings(args)?;
    let entries = Inputs::public(&args.puzzle, &args.public).all()?;
    entries.iter().try_for_each(|entry| check_provable(entry, &settings))?;
    let limits = Limits::for_puzzles(entries.iter().map(|entry| &entry.puzzle));
    let count = entries.len();
    let titled =
        |(entry, number): (Entry, u32)| (entry.title_or(format!("Puzzle {number}")), entry.puzzle);
    let puzzles = entries.into_iter().zip(1..).map(titled).collect();

    runtime::block_on_all_cores(async {
        let load_tls = tls_loader(args, settings.dialer.tls.clone());
        let (server, mut ready) =
            listen::open(&args.listen, &args.serving, limits, load_tls).await?;
        let page = verifier_page::open(args, &mut ready).await?;
        let store = listen::open_store(&args.data, args.max_proof_bytes)?;
        let verifier = Verifier::new(puzzles, store, settings, &server.runs);
        tracing::info!(
            puzzles = count,
            provers = args.provers.len(),
            data = display_path(&args.data),
            "ready"
        );
        output::print(&ready)?;

        let shutdown = server.shutdown.clone();
        let first_runs = shutdown.run_until_cancelled(run_at_start(&verifier, count, args));
        let (served, _) = tokio::select! {
            ended = async { tokio::join!(verifier.clone().serve(server), first_runs) } => ended,
            never = verifier_page::serve(&verifier, page) => match never {},
        };
        served.map(|()| Exit::Done).context("the verifier stopped")
    })
}

/// A verifier shows its certificate to the provers that it dials, too.
fn tls_loader(
    args: &ServeVerifier,
    dialer_tls: Option<ClientTls>,
) -> impl Fn() -> Result<Option<ServerTls>> + use<> {
    let (dialling, client_ca) = (args.dialling.clone(), args.serving.client_ca.clone());
    move || {
        let server_tls = dialling.credentials.for_serving(client_ca.as_deref())?;
        if let Some(tls) = &dialer_tls
            && let Some(new) = dialling.dialer_trusting(client_ca.as_deref())?.tls
        {
            tls.replace(&new);
        }
        Ok(server_tls)
    }
}

fn settings(args: &ServeVerifier) -> Result<Settings> {
    let client_ca = args.serving.client_ca.as_deref();
    let mut settings = Settings::default();
    if !args.protocols.is_empty() {
        settings.protocols.retain(|protocol| args.protocols.contains(protocol));
    }
    settings.provers.clone_from(&args.provers);
    settings.shows_full_grids = args.public.allow_full_grid;
    settings.max_failed_verdicts = args.max_failed_verdicts.unwrap_or(settings.max_failed_verdicts);
    if args.run_at_start && args.provers.is_empty() {
        return Err(CommandError::new("--run-at-start needs a prover; give --prover NAME=URL"));
    }
    if !args.provers.is_empty() {
        settings.dialer = args.dialling.dialer_trusting(client_ca)?;
    }
    let mut names = HashSet::new();
    for (name, address) in &args.provers {
        tls::check_scheme(&settings.dialer, address)?;
        if !names.insert(name) {
            let name = quoted(name.as_str());
            return Err(CommandError::new(format!("two provers are named {name}; rename one")));
        }
    }
    let asks_for_certificates = client_ca.is_some() || args.dialling.credentials.tls.is_some();
    settings.operators = match &args.operators[..] {
        [] => vec!["operator".parse()?],
        names if asks_for_certificates => names.into(),
        _ => {
            return Err(CommandError::new(
                "--operator names a certificate; give --tls or --client-ca",
            ));
        }
    };
    Ok(settings)
}

fn check_provable(entry: &Entry, settings: &Settings) -> Result<()> {
    let mut refusals = Vec::new();
    for &protocol in &settings.protocols {
        let Err(refusal) = Game::new(protocol, entry.puzzle.clone()) else { return Ok(()) };
        refusals.push(refusal.to_string());
    }
    let message = format!("no allowed --protocol proves it: {}", refusals.swap_remove(0));
    Err(CommandError::about(&entry.origin, message))
}

async fn run_at_start(verifier: &Arc<Verifier>, puzzles: usize, args: &ServeVerifier) {
    for (name, _) in args.provers.iter().filter(|_| args.run_at_start) {
        for puzzle_number in (1..).take(puzzles) {
            let prover = name.to_string();
            let request = StartRunRequest { prover, puzzle_number, ..Default::default() };
            let run = verifier.run(&request, |_, _| {}).await;
            let run = run.map_err(|status| CommandError::new(status.message()));
            if let Err(error) = run.and_then(|record| listing::verdict(&record.into(), args.json)) {
                tracing::error!(%error, "a run at start-up failed");
            }
        }
    }
}
