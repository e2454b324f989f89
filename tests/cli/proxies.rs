//! Dialling what is not a daemon: a proxy that answers for itself, or a port that speaks otherwise.

use std::sync::{
    Arc,
    atomic::{AtomicUsize, Ordering::SeqCst},
};

use tokio::net::{TcpListener, TcpStream};

use crate::harness::Sandbox;

/// Answers the call on each of its first `failures` connections with a page, as nginx does, and
/// passes later ones on to `daemon`. Returns its URL, and how many failures are left.
async fn proxy(daemon: &str, status: u16, failures: usize) -> (String, Arc<AtomicUsize>) {
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let url = format!("http://{}", listener.local_addr().unwrap());
    let (daemon, left) = (daemon.replace("http://", ""), Arc::new(AtomicUsize::new(failures)));
    let counted = Arc::clone(&left);
    tokio::spawn(async move {
        while let Ok((mut socket, _)) = listener.accept().await {
            if left.fetch_update(SeqCst, SeqCst, |left| left.checked_sub(1)).is_ok() {
                tokio::spawn(answer_with_a_page(socket, status));
            } else {
                let mut daemon = TcpStream::connect(&daemon).await.unwrap();
                tokio::spawn(async move {
                    tokio::io::copy_bidirectional(&mut socket, &mut daemon).await
                });
            }
        }
    });
    (url, counted)
}

async fn answer_with_a_page(socket: TcpStream, status: u16) {
    let mut connection = h2::server::handshake(socket).await.unwrap();
    while let Some(Ok((_, mut response))) = connection.accept().await {
        let head = http::Response::builder().status(status).header("content-type", "text/html");
        let mut page = response.send_response(head.body(()).unwrap(), false).unwrap();
        page.send_data("<html>Bad Gateway</html>".into(), true).unwrap();
    }
}

const COMMANDS: [&str; 7] = [
    "verify p.txt --protocol fast --prover",
    "prove p.txt --solution s.txt --protocol fast --verifier",
    "run a --protocol fast --verifier",
    "puzzles --verifier",
    "verdicts --verifier",
    "verdicts 1 --save 1.proof --verifier",
    "health",
];

#[tokio::test(flavor = "multi_thread")]
async fn every_command_waits_for_a_daemon_behind_a_proxy() {
    let sandbox = Sandbox::usual();
    let prover = sandbox.serve(" --name a");
    let (slow_prover, left) = proxy(&prover.url, 502, 2).await;
    let verifier = sandbox.serve_verifier(&format!(" --prover a={slow_prover} --wait 60"));
    for (command, status) in COMMANDS.into_iter().zip([502, 503, 504].into_iter().cycle()) {
        let daemon = if command.starts_with("verify ") { &prover } else { &verifier };
        let (url, left) = proxy(&daemon.url, status, 3).await;
        let hasty = sandbox.run(&format!("{command} {url} --wait 0"));
        let words = format!("{url}: a proxy answered HTTP {status}");
        assert!(hasty.status == 3 && format!("{hasty:?}").contains(&words), "{hasty:?}");
        let patient = sandbox.run(&format!("{command} {url} --wait 60"));
        assert_eq!((patient.status, left.load(SeqCst)), (0, 0), "{patient:?}");
    }
    assert_eq!(left.load(SeqCst), 0, "the verifier daemon waited too");
}

#[tokio::test(flavor = "multi_thread")]
async fn a_proxys_other_answers_are_named_and_not_tried_again() {
    let sandbox = Sandbox::usual();
    let (url, left) = proxy("", 400, 9).await;
    assert!(sandbox.verify(&url, " --wait 60").inconclusive().contains("HTTP 400 Bad Request"));
    assert_eq!(left.load(SeqCst), 8);
}

#[test]
fn every_command_says_what_a_port_speaks_instead() {
    let sandbox = Sandbox::usual();
    assert_eq!(sandbox.run("certs c --host 127.0.0.1").status, 0);
    let (secure, plain) = (sandbox.serve(" --tls c/prover"), sandbox.serve(""));
    for command in COMMANDS {
        for (target, words) in [
            (secure.url.clone(), "that port speaks TLS; write https://"),
            (plain.https() + " --tls c/operator", "does not speak TLS; write http://"),
        ] {
            let ran = sandbox.run(&format!("{command} {target}"));
            assert!(ran.status == 3 && format!("{ran:?}").contains(words), "{command}: {ran:?}");
        }
    }
}
