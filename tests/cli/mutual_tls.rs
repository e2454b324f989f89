//! Certificates, and who gets in with them.

use crate::harness::{SERVE, SERVE_VERIFIER, Sandbox};

/// `ours` and `theirs` are two authorities, which each know a listening `a` and a dialling `b`.
fn with_certificates() -> Sandbox {
    let sandbox = Sandbox::usual();
    for folder in ["ours", "theirs"] {
        let line = format!("certs {folder} --host 127.0.0.1 --prover a=127.0.0.1 --prover b");
        assert_eq!(sandbox.run(&line).status, 0);
    }
    sandbox
}

#[test]
fn keys_are_private_and_nothing_is_overwritten() {
    let sandbox = with_certificates();
    let keys = || ["ca", "verifier", "operator", "a", "b"].map(|it| format!("ours/{it}/key.pem"));
    #[cfg(unix)]
    for key in keys() {
        use std::os::unix::fs::PermissionsExt;
        assert_eq!(sandbox.path(&key).metadata().unwrap().permissions().mode() & 0o777, 0o600);
    }
    let before = keys().map(|key| sandbox.read(&key));
    sandbox.run("certs ours --host 127.0.0.1 --prover c").assert_refused("nothing is overwritten");
    assert!(!sandbox.path("ours/c").exists());
    assert_eq!(sandbox.run("certs ours --add --prover b --prover c").status, 0);
    assert_eq!(keys().map(|key| sandbox.read(&key)), before);
    let verifier = sandbox.serve_verifier(" --tls ours/verifier");
    assert_eq!(sandbox.submit(&verifier.https(), " --tls ours/c").accepted()["prover"], "c");

    sandbox.run("certs new --host https://a:1").assert_refused("with no scheme or port");
    sandbox.run("certs new --host a --prover ../b").assert_refused("also a folder's");
    sandbox.run("certs new --host a --prover operator").assert_refused("cannot be named");
    assert!(!sandbox.path("new").exists());
}

#[test]
fn adding_renews_what_ends_soon_under_the_same_keys_names_and_hosts() {
    let sandbox = with_certificates();
    assert_eq!(sandbox.run("certs short --host 127.0.0.1 --prover b --days 2").status, 0);
    let files =
        |name| ["verifier", "b", "ca"].map(|party| sandbox.read(&format!("short/{party}/{name}")));
    let (certificates, keys) = (files("cert.pem"), files("key.pem"));
    assert!(sandbox.run("certs short --add --days 2").stdout.contains("nothing was renewed"));
    assert_eq!(files("cert.pem"), certificates);

    assert_eq!(sandbox.run("certs planted --host 127.0.0.1 --days 2").status, 0);
    sandbox.write("short/operator/cert.pem", sandbox.read("planted/operator/cert.pem"));
    let renewal = sandbox.run("certs short --add");
    assert!(
        renewal.stdout.starts_with("short/b: renewed\nshort/verifier: renewed\nGive each"),
        "{renewal:?}"
    );
    assert!(renewal.stderr.contains("did not make it here, so it is not renewed"), "{renewal:?}");
    let is_new = std::iter::zip(files("cert.pem"), certificates).map(|(new, old)| new != old);
    assert_eq!((Vec::from_iter(is_new), files("key.pem")), (vec![true, true, false], keys));
    assert!(sandbox.run("certs short --add").stdout.contains("nothing was renewed"));

    let verifier = sandbox.serve_verifier(" --tls short/verifier");
    assert_eq!(sandbox.submit(&verifier.https(), " --tls short/b").accepted()["prover"], "b");
    let posing = sandbox.serve(" --tls short/b");
    assert!(
        sandbox
            .verify(&posing.https(), " --tls short/b")
            .inconclusive()
            .contains("server authentication")
    );
}

#[test]
fn files_work_as_editors_save_them() {
    let sandbox = with_certificates();
    let ways: [fn(&str) -> Vec<u8>; 3] = [
        |text| format!("\u{feff}{}", text.replace('\n', "\r\n")).into(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| format!("pasted:\n  {}", text.trim_end().replace('\n', "\n  ")).into(),
    ];
    for save in ways {
        for file in ["cert.pem", "key.pem", "ca.pem"] {
            sandbox.write(
                file,
                save(str::from_utf8(&sandbox.read(&format!("ours/a/{file}"))).unwrap()),
            );
        }
        sandbox.verify(&sandbox.serve(" --tls .").https(), " --tls . --protocol fast").accepted();
        let key = sandbox.read("theirs/ca/key.pem");
        sandbox.write("theirs/ca/key.pem", save(str::from_utf8(&key).unwrap()));
        assert_eq!(sandbox.run("certs theirs --add --days 3650").status, 0);
        sandbox.write("theirs/ca/key.pem", key);
    }
}

#[cfg(unix)]
#[test]
fn a_key_from_a_pipe_serves_all_of_a_commands_calls() {
    use std::io::{self, Write};

    use crate::harness::Exited;

    let sandbox = with_certificates();
    let verifier = sandbox.serve_verifier(" --tls ours/verifier");
    let url = verifier.https();
    sandbox.submit(&url, " --protocol fast --tls ours/b").accepted();
    let files = "--ca ours/b/ca.pem --cert ours/b/cert.pem --key /dev/stdin";
    let line = format!("verdicts 1 --save a.proof --verifier {url} {files}");
    let (pipe, mut key) = io::pipe().unwrap();
    key.write_all(&sandbox.read("ours/b/key.pem")).unwrap();
    drop(key);
    let ran = Exited::of(sandbox.command(&line).stdin(pipe));
    assert_eq!((ran.status, &*ran.stderr), (0, ""));
    assert!(!sandbox.read("a.proof").is_empty());
}

#[test]
fn strangers_are_refused_by_both_daemons() {
    let sandbox = with_certificates();
    let (prover, verifier) =
        (sandbox.serve(" --tls ours/a"), sandbox.serve_verifier(" --tls ours/verifier"));
    for stranger in [" --ca ours/b/ca.pem", " --tls theirs/b --ca ours/b/ca.pem"] {
        sandbox.verify(&prover.https(), stranger).inconclusive();
        sandbox.submit(&verifier.https(), stranger).inconclusive();
    }
    sandbox.submit(&verifier.url, "").inconclusive();
    assert_eq!(sandbox.submit(&verifier.https(), " --tls ours/b").accepted()["id"], 1);
    assert_eq!(sandbox.verify(&prover.https(), " --tls ours/b").accepted()["authenticated"], true);
}

#[test]
fn a_daemon_must_show_a_certificate_for_its_host_from_the_right_authority() {
    let sandbox = with_certificates();
    let without_client_ca = |party| format!(" --cert {party}/cert.pem --key {party}/key.pem");
    for (party, host) in
        [("theirs/a", "127.0.0.1"), ("ours/b", "127.0.0.1"), ("ours/a", "localhost")]
    {
        let prover = sandbox.serve(&without_client_ca(party));
        let reason = sandbox.verify(&prover.https().replace("127.0.0.1", host), " --tls ours/b");
        assert!(reason.inconclusive().contains("invalid peer certificate"), "{party}: {reason:?}");
    }
}

#[test]
fn a_name_is_authenticated_only_by_a_certificate_that_holds_it() {
    let sandbox = with_certificates();
    let verifier = sandbox.serve_verifier(" --tls ours/verifier");
    let json = sandbox.submit(&verifier.https(), " --tls ours/b").accepted();
    assert_eq!((&json["prover"], &json["authenticated"]), (&"b".into(), &true.into()));
    let impostor = sandbox.submit(&verifier.https(), " --tls ours/b --name a");
    assert!(
        impostor.rejected().contains("\"a\", not \"b\"")
            && impostor.stdout.contains("\"prover\":\"b\"")
    );

    let open = sandbox.serve_verifier(" --cert ours/a/cert.pem --key ours/a/key.pem --data open");
    assert_eq!(sandbox.submit(&open.https(), " --tls ours/b").accepted()["authenticated"], false);
    let renamed = sandbox.serve(" --tls ours/a --name b");
    assert_eq!(
        sandbox.verify(&renamed.https(), " --tls ours/b").accepted()["authenticated"],
        false
    );
}

#[test]
fn a_prover_that_may_submit_cannot_start_runs() {
    let sandbox = with_certificates();
    let prover = sandbox.serve(" --tls ours/a");
    let verifier =
        sandbox.serve_verifier(&format!(" --tls ours/verifier --prover a={}", prover.https()));
    let run = |party| {
        sandbox.run(&format!("run a --verifier {} --tls ours/{party} --json", verifier.https()))
    };
    let refused = run("b");
    assert!(refused.status == 3 && refused.stderr.contains("only an operator's"), "{refused:?}");
    let json = run("operator").accepted();
    assert_eq!((&json["id"], &json["authenticated"]), (&1.into(), &true.into()));
}

#[test]
fn tls_that_was_asked_for_is_never_silently_left_out() {
    let sandbox = with_certificates();
    sandbox.verify("http://127.0.0.1:1", " --tls ours/b").assert_refused("write https://");
    sandbox
        .run(&format!("{SERVE_VERIFIER} --tls ours/verifier --prover a=127.0.0.1:1"))
        .assert_refused("write https://");
    for (more, words) in [
        ("--client-ca ours/a/ca.pem", "--client-ca needs TLS"),
        ("--cert ours/a/cert.pem", "give both --cert and --key"),
        ("--tls ours/a --key ours/b/key.pem", "the key is not the certificate's"),
        ("--tls ours/a --key ours/a/cert.pem", "holds no private key"),
        ("--tls ours/a --client-ca p.txt", "p.txt: it holds no certificate"),
        ("--tls nowhere", "cert.pem: "),
    ] {
        sandbox.run(&format!("{SERVE} {more}")).assert_refused(words);
    }
}

#[test]
fn no_certificate_of_a_file_is_lost_in_silence() {
    let sandbox = with_certificates();
    let text = |file| String::from_utf8(sandbox.read(file)).unwrap();
    let [theirs, ours] = ["theirs/b/ca.pem", "ours/b/ca.pem"].map(text);
    let prover = sandbox.serve(" --tls ours/a");
    let trusting = |authorities: String| {
        sandbox.write("both.pem", authorities);
        sandbox.verify(&prover.https(), " --tls ours/verifier --ca both.pem")
    };
    for between in ["", " "] {
        trusting(format!("{}{between}{ours}", theirs.trim_end())).accepted();
    }
    for damaged in
        [ours.replace("BEGIN", "BEG"), ours.replace("CERTIFICATE", "TRUSTED CERTIFICATE")]
    {
        trusting(format!("{theirs}{damaged}")).assert_refused("one of its certificates is damaged");
    }
}

#[test]
fn a_room_refuses_a_certificate_that_browsers_would() {
    use rcgen::{CertificateParams, Issuer, KeyPair, PKCS_ED25519};
    let sandbox = Sandbox::usual();
    let (edwards, usual) =
        (KeyPair::generate_for(&PKCS_ED25519).unwrap(), KeyPair::generate().unwrap());
    for (key, signer) in [(&edwards, &usual), (&usual, &edwards)] {
        let params = CertificateParams::new(["localhost".into()]).unwrap();
        let certificate = params.signed_by(key, &Issuer::from_params(&params, signer)).unwrap();
        sandbox.write("both.pem", certificate.pem() + &key.serialize_pem());
        sandbox.run("host p.txt --cert both.pem --key both.pem").assert_refused("Ed25519");
    }
}
