//! Running the daemons: their settings, logs, limits and shutdown.

use std::{io::Read, net::TcpStream, thread, time::Duration};

use futures_util::{StreamExt, stream};
use serde_json::Value;
use tokio::sync::mpsc;
use tonic::{Code, Streaming};
use twodecks_proto::v1::{self, prover_message, verifier_message::Body};

use crate::{
    harness::{Daemon, SERVE, Sandbox, wait_until},
    metrics::Metrics,
    relay::connect,
    unruly_verifier::{all_requests, open},
};

/// A run that has been opened, and the way to say more in it.
async fn opened(prover: &Daemon) -> (impl Fn(Body) + use<>, Streaming<v1::ProverMessage>) {
    let (say, mut said) = mpsc::unbounded_channel();
    let say = move |body| say.send(v1::VerifierMessage { body: Some(body) }).unwrap();
    say(open());
    let script = stream::poll_fn(move |context| said.poll_recv(context));
    let mut answers = connect(&prover.url).await.prove(script).await.unwrap().into_inner();
    answers.message().await.unwrap();
    (say, answers)
}

#[test]
fn every_daemon_option_also_comes_from_the_environment() {
    let sandbox = Sandbox::usual();
    for daemon in ["prover", "verifier"] {
        let help = sandbox.run(&format!("serve {daemon} --help")).stdout;
        let help = help.split_whitespace().collect::<Vec<_>>().join(" ");
        let usage = sandbox.run(&format!("serve {daemon} -h")).stdout;
        let options =
            usage.lines().filter_map(|line| line.strip_prefix("      --")?.split(' ').next());
        let variables: Vec<_> = options.map(|it| it.to_uppercase().replace('-', "_")).collect();
        assert!(variables.len() > 15, "{usage}");
        variables
            .iter()
            .for_each(|it| assert!(help.contains(&format!("[env: TWODECKS_{it}]")), "{it}"));
    }
    let settings = [
        ("PUZZLE", "p.txt"),
        ("SOLUTION", "s.txt"),
        ("LISTEN", "127.0.0.1:0"),
        ("NAME", "a"),
        ("INSECURE", "1"),
    ];
    let settings = settings.map(|(name, value)| (format!("TWODECKS_{name}"), value));
    let prover = Daemon::start(sandbox.command("serve prover").envs(settings));
    assert_eq!(sandbox.verify(&prover.url, "").accepted()["prover"], "a");
}

#[test]
fn both_logs_are_json_on_request_and_give_a_run_the_same_id() {
    let sandbox = Sandbox::usual();
    let prover = sandbox.serve(" --name a --log-format json");
    let verifier = sandbox.serve_verifier(&format!(" --prover a={} --log-format json", prover.url));
    let verdict = sandbox.run(&format!("run a --verifier {} --json", verifier.url)).accepted();
    wait_until(|| prover.log().contains("accepted"));
    for log in [prover.log(), verifier.log()] {
        let lines: Vec<Value> =
            log.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
        assert_eq!(lines.last().unwrap()["span"]["id"], verdict["run_id"], "{log}");
    }
}

#[test]
fn metrics_count_runs_and_health_follows_the_daemon() {
    let sandbox = Sandbox::usual();
    let mut verifier = sandbox.serve_verifier(" --metrics 127.0.0.1:0");
    let metrics = Metrics::at(&verifier.next_line());
    sandbox.submit(&verifier.url, " --protocol fast --name secretive").accepted();
    sandbox.submit(&verifier.url, " --cheat swap-card").rejected();
    wait_until(|| metrics.page().contains("twodecks_runs_active 0\n"));
    let page = metrics.page();
    for labels in
        [r#"protocol="fast",verdict="accepted""#, r#"protocol="method-b",verdict="rejected""#]
    {
        assert!(page.contains(&format!("twodecks_runs_total{{{labels}}} 1\n")), "{page}");
    }
    assert!(!page.contains("secretive"));

    let health = format!("health {} --json", verifier.url);
    assert_eq!(sandbox.run(&health).lines()[0]["serving"], true);
    drop(verifier);
    assert_eq!(sandbox.run(&health).status, 3);
}

#[test]
fn a_client_waits_for_a_prover_that_is_still_starting() {
    let sandbox = Sandbox::usual();
    let url = sandbox.serve("").url.clone();
    thread::scope(|scope| {
        let run = scope.spawn(|| sandbox.verify(&url, " --wait 60 --idle-timeout 60"));
        thread::sleep(Duration::from_millis(500));
        let line = SERVE.replace("127.0.0.1:0", url.trim_start_matches("http://"));
        let _prover = Daemon::start(&mut sandbox.command(&line));
        run.join().unwrap().accepted();
    });
}

#[tokio::test(flavor = "multi_thread")]
async fn past_a_limit_the_answer_is_resource_exhausted_and_health_goes_on() {
    let sandbox = Sandbox::usual();
    for (limit, words) in [("runs", "1 runs at once"), ("connections", "1 connections")] {
        let prover = sandbox.serve(&format!(" --max-{limit} 1"));
        let held = opened(&prover).await;
        let refusal = connect(&prover.url).await.prove(stream::pending()).await.unwrap_err();
        assert!(refusal.code() == Code::ResourceExhausted && refusal.message().contains(words));
        assert_eq!(sandbox.run(&format!("health {}", prover.url)).status, 0);
        drop(held);
        wait_until(|| sandbox.verify(&prover.url, "").status == 0);
    }
    let verifier = sandbox.serve_verifier(" --max-message-bytes 1KiB");
    sandbox.submit(&verifier.url, " --protocol fast").accepted();
    assert!(sandbox.submit(&verifier.url, "").inconclusive().contains("too large"));
}

#[test]
fn a_silent_connection_is_closed() {
    let prover = Sandbox::usual().serve(" --idle-timeout 0.2");
    let mut silent = TcpStream::connect(prover.url.trim_start_matches("http://")).unwrap();
    silent.set_read_timeout(Some(Duration::from_secs(60))).unwrap();
    silent.read_to_end(&mut Vec::new()).unwrap();
}

#[cfg(unix)]
#[tokio::test(flavor = "multi_thread")]
async fn sigterm_lets_a_run_finish_and_takes_no_other() {
    let sandbox = Sandbox::usual();
    let mut prover = sandbox.serve(" --drain-timeout 600");
    let _silent = TcpStream::connect(prover.url.trim_start_matches("http://")).unwrap();
    let (say, mut answers) = opened(&prover).await;
    prover.signal("TERM");
    wait_until(|| prover.log().contains("shutting down"));
    sandbox.verify(&prover.url, " --wait 0").inconclusive();
    // A closed port is what sends a load balancer on to another replica.
    assert!(TcpStream::connect(prover.url.trim_start_matches("http://")).is_err());
    assert_eq!(sandbox.run(&format!("health {}", prover.url)).status, 3);

    say(all_requests());
    while !matches!(
        answers.message().await.unwrap().unwrap().body,
        Some(prover_message::Body::Finished(_))
    ) {}
    say(Body::Verdict(v1::Verdict::default()));
    assert!(answers.next().await.is_none());
    assert_eq!(prover.exit_status(), 0);
}

#[cfg(unix)]
#[tokio::test(flavor = "multi_thread")]
async fn sigterm_ends_a_run_that_outlasts_the_deadline() {
    let sandbox = Sandbox::usual();
    let mut prover = sandbox.serve(" --drain-timeout 0.2 --idle-timeout 600");
    let (_say, mut answers) = opened(&prover).await;
    prover.signal("TERM");
    assert_eq!(answers.message().await.unwrap_err().code(), Code::Unavailable);
    assert_eq!(prover.exit_status(), 0);

    let mut verifier = sandbox.serve_verifier("");
    verifier.signal("TERM");
    assert_eq!(verifier.exit_status(), 0);
}
