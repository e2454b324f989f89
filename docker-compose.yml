# `docker compose up` makes certificates, starts a verifier, an honest prover and a cheat with
# mutual TLS, and prints both verdicts. `docker compose --profile room up room` opens a room for
# browsers instead. See docs/deployment.md.

x-twodecks: &twodecks
  image: ${IMAGE:-twodecks}
  # `certs` builds it for all that need `certs`.
  pull_policy: never
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

x-daemon: &daemon
  <<: *twodecks
  depends_on:
    certs:
      condition: service_completed_successfully

x-environment: &environment
  TWODECKS_TLS: /tls
  TWODECKS_PUZZLE: /puzzle.txt
  TWODECKS_LISTEN: 0.0.0.0:7001

services:
  # The only one that sees the authority's key, so it has no network.
  certs:
    <<: *twodecks
    build: &build
      context: .
      args: [RUST_IMAGE, CARGO_PROFILE]
    # Each daemon's health check dials localhost.
    command: >-
      certs /certs --add --host verifier,localhost
      --prover prover=prover,prover=localhost --prover cheat=cheat,cheat=localhost
    network_mode: none
    healthcheck:
      disable: true
    volumes:
      - ca-key:/certs/ca
      - operator-key:/certs/operator
      - verifier-key:/certs/verifier
      - prover-key:/certs/prover
      - cheat-key:/certs/cheat

  prover:
    <<: *daemon
    command: serve prover --solution /solution.txt
    environment: *environment
    volumes:
      - prover-key:/tls:ro
      - ./deploy/demo/puzzle.txt:/puzzle.txt:ro
      - ./deploy/demo/solution.txt:/solution.txt:ro

  cheat:
    <<: *daemon
    command: serve prover --cheat wrong-grid --solution /guess.txt
    environment: *environment
    volumes:
      - cheat-key:/tls:ro
      - ./deploy/demo/puzzle.txt:/puzzle.txt:ro
      - ./deploy/demo/guess.txt:/guess.txt:ro

  verifier:
    <<: *twodecks
    # A name has no address until its container runs.
    depends_on: [prover, cheat]
    command: >-
      serve verifier --run-at-start --wait 60
      --prover prover=https://prover:7001 --prover cheat=https://cheat:7001
    environment:
      <<: *environment
      TWODECKS_LISTEN: 0.0.0.0:7002
      # Public inside the container, but published only to this machine.
      TWODECKS_WEB: 0.0.0.0:8080
      TWODECKS_WEB_PUBLIC: "true"
    ports:
      - 127.0.0.1:${WEB_PORT:-8080}:8080
    volumes:
      - verifier-key:/tls:ro
      - verdicts:/data
      - ./deploy/demo/puzzle.txt:/puzzle.txt:ro

  # For commands, such as `docker compose run --rm operator verdicts`.
  operator:
    <<: *twodecks
    profiles: [commands]
    environment:
      TWODECKS_TLS: /tls
      TWODECKS_VERIFIER: https://verifier:7002
    healthcheck:
      disable: true
    volumes:
      - operator-key:/tls:ro

  room:
    <<: *twodecks
    profiles: [room]
    build: *build
    command: host /run/secrets/puzzles
    environment:
      # Open inside the container, but published only to this machine, unless ROOM_ADDRESS is set.
      TWODECKS_LISTEN: 0.0.0.0:7002
      TWODECKS_INSECURE: "true"
      TWODECKS_IGNORE_NOTES: ${ROOM_IGNORE_NOTES:-false}
      TWODECKS_URL: http://${ROOM_ADDRESS:-127.0.0.1}:${ROOM_PORT:-7002}
    ports:
      - ${ROOM_ADDRESS:-127.0.0.1}:${ROOM_PORT:-7002}:7002
    volumes:
      - room:/data
    secrets: [puzzles]

# As a volume, a plain `my.txt` would be taken for the volume's name.
secrets:
  puzzles:
    file: ${ROOM_PUZZLE:-./deploy/demo/puzzle.txt}

volumes:
  ca-key:
  operator-key:
  verifier-key:
  prover-key:
  cheat-key:
  verdicts:
  room:
