//! Certificates, and who gets in with them.

use crate::harness::{Desk, SERVE, SERVE_VERIFIER};

/// `ours` and `theirs` are two authorities, which each know a listening `a` and a dialling `b`.
fn with_certificates() -> Desk {
    let desk = Desk::usual();
    for folder in ["ours", "theirs"] {
        let line = format!("certs {folder} --host 127.0.0.1 --prover a=127.0.0.1 --prover b");
        assert_eq!(desk.run(&line).status, 0);
    }
    desk
}

#[test]
fn keys_are_private_and_nothing_is_overwritten() {
    let desk = with_certificates();
    let keys = || ["ca", "verifier", "operator", "a", "b"].map(|it| format!("ours/{it}/key.pem"));
    #[cfg(unix)]
    for key in keys() {
        use std::os::unix::fs::PermissionsExt;
        assert_eq!(desk.path(&key).metadata().unwrap().permissions().mode() & 0o777, 0o600);
    }
    let before = keys().map(|key| desk.read(&key));
    desk.run("certs ours --host 127.0.0.1 --prover c").assert_refused("nothing is overwritten");
    assert!(!desk.path("ours/c").exists());
    assert_eq!(desk.run("certs ours --add --prover b --prover c").status, 0);
    assert_eq!(keys().map(|key| desk.read(&key)), before);
    let verifier = desk.serve_verifier(" --tls ours/verifier");
    assert_eq!(desk.submit(&verifier.https(), " --tls ours/c").accepted()["prover"], "c");

    desk.run("certs new --host https://a:1").assert_refused("with no scheme or port");
    desk.run("certs new --host a --prover ../b").assert_refused("also a folder's");
    desk.run("certs new --host a --prover operator").assert_refused("cannot be named");
    assert!(!desk.path("new").exists());
}

#[test]
fn adding_renews_what_ends_soon_under_the_same_keys_names_and_hosts() {
    let desk = with_certificates();
    assert_eq!(desk.run("certs short --host 127.0.0.1 --prover b --days 2").status, 0);
    let files =
        |name| ["verifier", "b", "ca"].map(|party| desk.read(&format!("short/{party}/{name}")));
    let (certificates, keys) = (files("cert.pem"), files("key.pem"));
    assert!(desk.run("certs short --add --days 2").stdout.contains("nothing was renewed"));
    assert_eq!(files("cert.pem"), certificates);

    assert_eq!(desk.run("certs planted --host 127.0.0.1 --days 2").status, 0);
    desk.write("short/operator/cert.pem", desk.read("planted/operator/cert.pem"));
    let renewal = desk.run("certs short --add");
    assert!(
        renewal.stdout.starts_with("short/b: renewed\nshort/verifier: renewed\nGive each"),
        "{renewal:?}"
    );
    assert!(renewal.stderr.contains("did not make it here, so it is not renewed"), "{renewal:?}");
    let is_new = std::iter::zip(files("cert.pem"), certificates).map(|(new, old)| new != old);
    assert_eq!((Vec::from_iter(is_new), files("key.pem")), (vec![true, true, false], keys));
    assert!(desk.run("certs short --add").stdout.contains("nothing was renewed"));

    let verifier = desk.serve_verifier(" --tls short/verifier");
    assert_eq!(desk.submit(&verifier.https(), " --tls short/b").accepted()["prover"], "b");
    let posing = desk.serve(" --tls short/b");
    assert!(
        desk.verify(&posing.https(), " --tls short/b")
            .inconclusive()
            .contains("server authentication")
    );
}

#[test]
fn files_work_as_editors_save_them() {
    let desk = with_certificates();
    let ways: [fn(&str) -> Vec<u8>; 3] = [
        |text| format!("\u{feff}{}", text.replace('\n', "\r\n")).into(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| format!("pasted:\n  {}", text.trim_end().replace('\n', "\n  ")).into(),
    ];
    for save in ways {
        for file in ["cert.pem", "key.pem", "ca.pem"] {
            desk.write(file, save(str::from_utf8(&desk.read(&format!("ours/a/{file}"))).unwrap()));
        }
        desk.verify(&desk.serve(" --tls .").https(), " --tls . --protocol fast").accepted();
        let key = desk.read("theirs/ca/key.pem");
        desk.write("theirs/ca/key.pem", save(str::from_utf8(&key).unwrap()));
        assert_eq!(desk.run("certs theirs --add --days 3650").status, 0);
        desk.write("theirs/ca/key.pem", key);
    }
}

#[cfg(unix)]
#[test]
fn a_key_from_a_pipe_serves_all_of_a_commands_calls() {
    use std::io::{self, Write};

    use crate::harness::Ran;

    let desk = with_certificates();
    let verifier = desk.serve_verifier(" --tls ours/verifier");
    let url = verifier.https();
    desk.submit(&url, " --protocol fast --tls ours/b").accepted();
    let files = "--ca ours/b/ca.pem --cert ours/b/cert.pem --key /dev/stdin";
    let line = format!("verdicts 1 --save a.proof --verifier {url} {files}");
    let (pipe, mut key) = io::pipe().unwrap();
    key.write_all(&desk.read("ours/b/key.pem")).unwrap();
    drop(key);
    let ran = Ran::of(desk.command(&line).stdin(pipe));
    assert_eq!((ran.status, &*ran.stderr), (0, ""));
    assert!(!desk.read("a.proof").is_empty());
}

#[test]
fn strangers_are_refused_by_both_daemons() {
    let desk = with_certificates();
    let (prover, verifier) =
        (desk.serve(" --tls ours/a"), desk.serve_verifier(" --tls ours/verifier"));
    for stranger in [" --ca ours/b/ca.pem", " --tls theirs/b --ca ours/b/ca.pem"] {
        desk.verify(&prover.https(), stranger).inconclusive();
        desk.submit(&verifier.https(), stranger).inconclusive();
    }
    desk.submit(&verifier.url, "").inconclusive();
    assert_eq!(desk.submit(&verifier.https(), " --tls ours/b").accepted()["id"], 1);
    assert_eq!(desk.verify(&prover.https(), " --tls ours/b").accepted()["authenticated"], true);
}

#[test]
fn a_daemon_must_show_a_certificate_for_its_host_from_the_right_authority() {
    let desk = with_certificates();
    let without_client_ca = |party| format!(" --cert {party}/cert.pem --key {party}/key.pem");
    for (party, host) in
        [("theirs/a", "127.0.0.1"), ("ours/b", "127.0.0.1"), ("ours/a", "localhost")]
    {
        let prover = desk.serve(&without_client_ca(party));
        let reason = desk.verify(&prover.https().replace("127.0.0.1", host), " --tls ours/b");
        assert!(reason.inconclusive().contains("invalid peer certificate"), "{party}: {reason:?}");
    }
}

#[test]
fn a_name_is_authenticated_only_by_a_certificate_that_holds_it() {
    let desk = with_certificates();
    let verifier = desk.serve_verifier(" --tls ours/verifier");
    let json = desk.submit(&verifier.https(), " --tls ours/b").accepted();
    assert_eq!((&json["prover"], &json["authenticated"]), (&"b".into(), &true.into()));
    let impostor = desk.submit(&verifier.https(), " --tls ours/b --name a");
    assert!(
        impostor.rejected().contains("\"a\", not \"b\"")
            && impostor.stdout.contains("\"prover\":\"b\"")
    );

    let open = desk.serve_verifier(" --cert ours/a/cert.pem --key ours/a/key.pem --data open");
    assert_eq!(desk.submit(&open.https(), " --tls ours/b").accepted()["authenticated"], false);
    let renamed = desk.serve(" --tls ours/a --name b");
    assert_eq!(desk.verify(&renamed.https(), " --tls ours/b").accepted()["authenticated"], false);
}

#[test]
fn a_prover_that_may_submit_cannot_start_runs() {
    let desk = with_certificates();
    let prover = desk.serve(" --tls ours/a");
    let verifier =
        desk.serve_verifier(&format!(" --tls ours/verifier --prover a={}", prover.https()));
    let run = |party| {
        desk.run(&format!("run a --verifier {} --tls ours/{party} --json", verifier.https()))
    };
    let refused = run("b");
    assert!(refused.status == 3 && refused.stderr.contains("only an operator's"), "{refused:?}");
    let json = run("operator").accepted();
    assert_eq!((&json["id"], &json["authenticated"]), (&1.into(), &true.into()));
}

#[test]
fn tls_that_was_asked_for_is_never_silently_left_out() {
    let desk = with_certificates();
    desk.verify("http://127.0.0.1:1", " --tls ours/b").assert_refused("write https://");
    desk.run(&format!("{SERVE_VERIFIER} --tls ours/verifier --prover a=127.0.0.1:1"))
        .assert_refused("write https://");
    for (more, words) in [
        ("--client-ca ours/a/ca.pem", "--client-ca needs TLS"),
        ("--cert ours/a/cert.pem", "give both --cert and --key"),
        ("--tls ours/a --key ours/b/key.pem", "the key is not the certificate's"),
        ("--tls ours/a --key ours/a/cert.pem", "holds no private key"),
        ("--tls ours/a --client-ca p.txt", "p.txt: it holds no certificate"),
        ("--tls nowhere", "cert.pem: "),
    ] {
        desk.run(&format!("{SERVE} {more}")).assert_refused(words);
    }
}
