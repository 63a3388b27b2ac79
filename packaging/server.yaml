# Settings for raywire-server --config FILE. Each key is a flag with _ for -, and flags win.
# Check a change with `raywire-server --config FILE --check`, and apply it with `reload`.
# A relative path starts from this file's folder. A line behind # shows a key's default or a sample.

name: Raywire server

# The UDP port; 0 picks a free one.
port: 27650
# One address of this machine, or all of them, IPv4 and IPv6.
bind: all
# Ask the router to forward the port, by UPnP or NAT-PMP, for so many seconds at a time.
open_port: false
port_lease: 600
# What the printed link names, where players know the server by a name or another address.
#public_address: game.example.org
# Master servers to be listed by, as HOST or HOST:PORT. None is contacted unless named here.
#masters: [master.example.org]

# Up to 4096. Spectators count, and bots make way.
max_players: 16
# Connections from one IPv4 address or IPv6 /64. Loopback has no limit.
max_per_address: 16
# A player who gives no input for so many minutes becomes a spectator; 0 is never.
idle_time: 2

# Maps to play in turn and to vote for, by bundled name or by path. A broken one is skipped.
rotation: [default, gardens, courtyard, old-town]
# More maps, which are played only when voted for.
vote_maps: [duel, city]
# The first map. Unless set, the first of the rotation.
#map: gardens

# deathmatch, teams, ctf, explore or coop. Unless set, coop on a map that is made for it, and
# otherwise deathmatch. A campaign is always coop.
mode: deathmatch
# Of coop: easy, normal or hard.
difficulty: normal
# A match ends at so many frags (in ctf, captures), or after so many minutes; 0 is no limit.
frag_limit: 20
capture_limit: 3
time_limit: 10

# With bots, a server plays on while it is empty; with none, it sleeps.
bots: 0
# easy, normal or hard.
skill: normal

# What players must know. Set one of these two, or RAYWIRE_PASSWORD in the environment.
# Keep the single quotes: YAML gives a meaning to !, #, & and more.
#password: 'open sesame'
#password_file: password.txt

# Turns on `raywire-tool admin`. Set one of these two, or RAYWIRE_ADMIN_SECRET.
#admin_secret: 'a long random text'
#admin_secret_file: admin-secret.txt

# Where the identity key, the bans and places in campaigns are kept. Unless set,
# ~/.local/state/raywire.
#state_dir: state

# Prometheus metrics over HTTP: PORT for loopback, ADDRESS:PORT, or off.
metrics: off
# Report to the sidecar of an Agones fleet.
agones: false
