//! A room's two links: what each opens, and that they outlast the process.

use std::time::{Duration, Instant};

use serde_json::json;

use crate::{
    harness::{Daemon, Sandbox},
    room::Room,
};

#[test]
fn nothing_is_served_without_a_whole_key() {
    let room = Room::open(&Sandbox::usual(), "");
    let key = &room.players["/room/".len()..room.players.len() - 1];
    let other = Room::open(&Sandbox::usual(), "");
    assert_eq!(key.len(), 32);
    for start in [
        "/",
        "/room//",
        &other.players,
        &other.host,
        &format!("/room/{}/", &key[1..]),
        &format!("/room/{key}0/"),
        &format!("/host/{key}/"),
    ] {
        for path in ["", "board", "api/standings", "api/runs/1", "results.csv"] {
            room.site
                .get(&format!("{start}{path}"))
                .assert_refused(404, "Ask its host for the link");
        }
    }
    let moved = room.site.get(&format!("/room/{key}?from=mail"));
    assert!(moved.status == 307 && moved.head.contains(&format!("location: {key}/")));
}

#[test]
fn the_players_link_has_none_of_the_hosts_powers_or_its_key() {
    let room = Room::open(&Sandbox::usual(), "");
    room.browser(1).prove("Ada");
    for request in [
        "DELETE api/players/1",
        "POST api/close",
        "POST api/reopen",
        "GET results.csv",
        "GET results.xlsx",
        "GET record",
        "GET api/hosting",
        "POST api/players/1/move",
        "POST api/players/1/restore",
        "POST api/rounds/1/start",
        "POST api/rounds/1/extend",
    ] {
        let request = request.replace(' ', &format!(" {}", room.players));
        room.site.send(&request, "", "").assert_refused(404, "the room has no such page");
    }
    let hosts_key = &room.host["/host/".len()..room.host.len() - 1];
    for path in ["", "board", "qr.svg", "api/standings", "api/runs/1"] {
        let reply = room.get(path);
        assert_eq!(reply.status, 200);
        assert!(reply.head.contains("frame-ancestors 'none'"), "{path}");
        assert!(!String::from_utf8(reply.body).unwrap().contains(hosts_key), "{path}");
    }
    assert_eq!(room.results(), json!([["Ada", 1]]));
    let log = room.site.daemon.log();
    assert!(!log.contains(hosts_key) && !log.contains(&room.players), "{log}");
}

#[test]
fn a_terminal_with_a_wrong_link_is_refused() {
    let sandbox = Sandbox::usual();
    let room = Room::open(&sandbox, "");
    let wrong = format!("{}/room/{}/", room.site.daemon.url, "0".repeat(32));
    assert!(sandbox.submit(&wrong, "").inconclusive().contains("this is a room"));
    for command in ["verdicts", "puzzles"] {
        assert_eq!(sandbox.run(&format!("{command} --verifier {wrong}")).status, 3);
        sandbox.run(&format!("{command} --verifier {} --json", room.link())).lines();
    }
}

#[test]
fn grpc_with_no_link_is_only_for_the_rooms_own_machine() {
    use twodecks_proto::v1::{ListVerdictsRequest, verifier_client::VerifierClient};
    let room = Room::open(&Sandbox::usual(), "");
    tokio::runtime::Runtime::new().unwrap().block_on(async {
        let address = room.site.daemon.url.parse().unwrap();
        let dialer = twodecks_transport::Dialer::default();
        let connect = async |connection| Ok(VerifierClient::new(connection));
        let (mut client, _) = dialer.call(&address, crate::harness::STUCK, connect).await.unwrap();
        client.list_verdicts(ListVerdictsRequest::default()).await.unwrap();
        let mut relayed = tonic::Request::new(ListVerdictsRequest::default());
        relayed.metadata_mut().insert("x-forwarded-for", "192.0.2.1".parse().unwrap());
        let refusal = client.list_verdicts(relayed).await.unwrap_err();
        assert_eq!(refusal.code(), tonic::Code::PermissionDenied);
    });
}

#[test]
fn links_names_and_results_outlast_a_kill() {
    let sandbox = Sandbox::usual();
    let before = Room::open(&sandbox, "");
    before.browser(1).prove("Ada");
    before.browser(2).join("Bo");
    before.browser(3).prove("Eve");
    before.as_host("DELETE", "api/players/3");
    before.as_host("POST", "api/close");
    let (links, standings) = ((before.players.clone(), before.host.clone()), before.standings());
    drop(before);

    let room = Room::open(&sandbox, "");
    assert_eq!((room.players.clone(), room.host.clone()), links);
    let since = room.get(&format!("api/standings?seen={}", standings["version"])).json();
    for part in ["closed", "players", "results"] {
        assert_eq!(since[part], standings[part]);
    }
    room.as_host("POST", "api/reopen");
    room.browser(4).join("Bo").assert_refused(409, "is taken");
    room.browser(2).prove("Bo");
    #[cfg(unix)]
    {
        use std::os::unix::fs::PermissionsExt;
        assert_eq!(
            sandbox.path("twodecks-room").metadata().unwrap().permissions().mode() & 0o77,
            0
        );
    }
}

#[test]
fn a_network_needs_tls_or_the_flag_and_the_room_says_so() {
    let sandbox = Sandbox::usual();
    sandbox.run("host --listen 0.0.0.0:0").assert_refused("--insecure");
    sandbox.run("host --url sudoku.example/room").assert_refused("with no path");
    let said = Room::open(&sandbox, "").said;
    assert!(said.contains("--listen 0.0.0.0:") && said.contains("--insecure"), "{said}");
    let room = Room::open(&sandbox, " --url https://sudoku.example/");
    assert_eq!(room.standings()["link"], format!("https://sudoku.example{}", room.players));
}

#[test]
fn a_terminal_joins_over_tls_with_no_certificate_of_its_own() {
    let sandbox = Sandbox::usual();
    assert_eq!(sandbox.run("certs certs --host 127.0.0.1").status, 0);
    let room = Room::open(&sandbox, " --tls certs/verifier");
    let link = room.link().replace("http:", "https:");
    assert!(room.said.contains(&link), "{}", room.said);
    sandbox.submit(&link, " --ca certs/verifier/ca.pem").accepted();
    sandbox.submit(&room.link(), "").inconclusive();
}

#[cfg(unix)]
#[test]
fn a_certificate_from_a_pipe_gives_the_links_its_name() {
    let sandbox = Sandbox::usual();
    assert_eq!(sandbox.run("certs certs --host localhost").status, 0);
    let (output, mut input) = std::io::pipe().unwrap();
    std::io::Write::write_all(&mut input, &sandbox.read("certs/verifier/cert.pem")).unwrap();
    drop(input);
    let line = "host --listen 127.0.0.1:0 --cert /dev/stdin --key certs/verifier/key.pem";
    let mut room = Daemon::start(sandbox.command(line).stdin(output));
    let link = (0..100).map(|_| room.next_line()).find(|it| it.starts_with("Players")).unwrap();
    assert!(link.contains("https://localhost:"), "{link}");
}

#[test]
fn a_url_that_no_player_could_open_is_refused() {
    let sandbox = Sandbox::usual();
    sandbox.run("host --url http://0.0.0.0:7002").assert_refused("no player can open");
    sandbox.run("host --url http://::1:7002").assert_refused("an IPv6 address in brackets");
    assert!(
        Room::open(&sandbox, " --url http://[::1]:7002").said.contains("http://[::1]:7002/room/")
    );
}

/// A tunnel sets no header, so all that comes through it looks local.
#[test]
fn behind_a_proxy_even_this_machine_needs_the_link() {
    let sandbox = Sandbox::usual();
    let room = Room::open(&sandbox, " --url https://sudoku.example");
    assert!(sandbox.submit(&room.site.daemon.url, "").inconclusive().contains("this is a room"));
    sandbox.submit(&room.link(), "").accepted();
}

#[test]
fn a_short_code_leads_to_the_link_and_guesses_are_slowed_but_shut_nobody_out() {
    let sandbox = Sandbox::usual();
    let room = Room::open(&sandbox, "");
    let link = room.standings()["short_link"].as_str().unwrap().to_owned();
    let code = link.rsplit_once('/').unwrap().1;
    assert!(code.len() == 9 && room.said.contains(&link), "{}", room.said);
    let leads_in =
        |typed: &str| room.site.get(typed).head.contains(&format!("location: {}", room.players));
    assert!(
        leads_in(&format!("/{code}"))
            && leads_in(&format!("/{}/", code.to_lowercase().replace('-', "")))
    );
    for guess in 0..20 {
        room.site.get(&format!("/{guess:08}")).assert_refused(404, "not this room's code");
    }
    let start = Instant::now();
    room.site.get("/ZZZZ-ZZZZ").assert_refused(429, "not this room's code");
    assert!(leads_in(&format!("/{code}")));
    assert!(start.elapsed() >= Duration::from_secs(4), "a right guess must be no quicker");
    drop(room);
    assert!(Room::open(&sandbox, "").said.contains(code));
}
