# The dedicated server, with no shell and no root. docs/fleets.md says how to run it.
ARG BASE=docker.io/library/debian:13-slim

FROM ${BASE} AS build
WORKDIR /source
COPY scripts/setup scripts/setup
RUN scripts/setup server
COPY . .
RUN scripts/build server && packaging/container/gather build /image && chown 65532:65532 /image/state

FROM scratch
COPY --from=build /image /
USER 65532:65532
ENV XDG_STATE_HOME=/state
EXPOSE 27650/udp
ENTRYPOINT ["/usr/bin/raywire-server"]
