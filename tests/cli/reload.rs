//! SIGHUP has a daemon read its certificates again.

use std::{fs, time::SystemTime};

use crate::{
    harness::{Daemon, Sandbox, wait_until},
    metrics::Metrics,
};

/// `used` and `new` are two authorities, and the daemons read their files from the first.
fn with_certificates() -> Sandbox {
    let sandbox = Sandbox::usual();
    for (folder, days) in [("used", 2), ("new", 30)] {
        let line = format!("certs {folder} --host 127.0.0.1 --prover a=127.0.0.1 --days {days}");
        assert_eq!(sandbox.run(&line).status, 0);
    }
    sandbox
}

fn renew(sandbox: &Sandbox, party: &str) {
    for file in ["cert.pem", "key.pem", "ca.pem"] {
        let [from, to] = ["new", "used"].map(|it| sandbox.path(&format!("{it}/{party}/{file}")));
        fs::copy(from, to).unwrap();
    }
}

fn hang_up(daemon: &Daemon, logged: &str) {
    daemon.signal("HUP");
    wait_until(|| daemon.log().contains(logged));
}

#[test]
fn both_daemons_take_new_certificates_for_listening_and_for_dialling() {
    let sandbox = with_certificates();
    let prover = sandbox.serve(" --tls used/a");
    let more = format!(" --tls used/verifier --prover a={} --metrics 127.0.0.1:0", prover.https());
    let mut verifier = sandbox.serve_verifier(&more);
    let metrics = Metrics::at(&verifier.next_line());
    let days_left = |certificate: &str| {
        let name = format!("certificate_expiry_seconds{{certificate=\"{certificate}\"}}");
        let now = SystemTime::UNIX_EPOCH.elapsed().unwrap().as_secs();
        (metrics.value(&name) - now).div_ceil(24 * 60 * 60)
    };
    let run = |folder: &str| {
        sandbox
            .run(&format!("run a --verifier {} --tls {folder}/operator --json", verifier.https()))
    };
    run("used").accepted();
    assert_eq!((run("new").status, days_left("own")), (3, 2));

    for (party, daemon) in [("a", &prover), ("verifier", &verifier)] {
        renew(&sandbox, party);
        hang_up(daemon, "reloaded the certificates");
    }
    run("new").accepted();
    assert_eq!((run("used").status, days_left("own")), (3, 30));
    assert!(days_left("authority") >= 30);
}

#[test]
fn files_that_cannot_be_used_leave_the_old_certificates_in_place() {
    let sandbox = with_certificates();
    let prover = sandbox.serve(" --tls used/a");
    sandbox.write("used/a/key.pem", sandbox.read("new/a/key.pem"));
    hang_up(&prover, "keeping the old certificates");
    sandbox.verify(&prover.https(), " --tls used/verifier").accepted();
}

#[test]
fn a_daemon_with_no_certificates_goes_on() {
    let sandbox = Sandbox::usual();
    let prover = sandbox.serve("");
    hang_up(&prover, "SIGHUP does not stop a daemon");
    sandbox.verify(&prover.url, "").accepted();
}
