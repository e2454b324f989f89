# Any Debian or Ubuntu image with cargo, a C compiler and glibc 2.34 or later.
ARG RUST_IMAGE=rust:1-bookworm

FROM ${RUST_IMAGE} AS build
ARG CARGO_PROFILE=release
WORKDIR /source
COPY . .
# /image gets the binary, the few libraries that it loads, the public authorities, and the notices of all.
# A new volume takes the owner of the folder that it is mounted on, hence the empty ones in /owned.
RUN cargo install --locked --path . --profile "$CARGO_PROFILE" --no-track --root /image/usr/local \
    && strip /image/usr/local/bin/twodecks \
    && ldd /image/usr/local/bin/twodecks | grep -o '/[^ ]*' | xargs cp -L --parents -t /image \
    && cp -L --parents /etc/ssl/certs/ca-certificates.crt /image \
    && cp -L --parents -t /image /usr/share/common-licenses/* /usr/share/doc/libc6/copyright \
        /usr/share/doc/libgcc-s1/copyright /usr/share/doc/ca-certificates/copyright \
    && mkdir /image/usr/share/doc/twodecks \
    && deploy/notices --package twodecks >/image/usr/share/doc/twodecks/NOTICES \
    && for folder in data tls certs/ca certs/operator certs/verifier certs/prover certs/cheat; \
        do mkdir -p "/owned/$folder"; done

FROM scratch
COPY --from=build /image /
COPY --from=build --chown=65532:65532 /owned /
USER 65532:65532
ENV TWODECKS_DATA=/data
EXPOSE 7001 7002
# It finds the daemon through the container's TWODECKS_LISTEN and TWODECKS_TLS.
HEALTHCHECK --interval=5s --timeout=15s CMD ["/usr/local/bin/twodecks", "health"]
ENTRYPOINT ["/usr/local/bin/twodecks"]
CMD ["--help"]
