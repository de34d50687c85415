"""Times `deal`, and `ask` over the slow link to three databases, by plain TCP or by SSH."""

import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from link import HOST, Link, await_port, free_port
from measure import Figures, once
from workload import Files

SEATS = (1, 2, 3)


@contextmanager
def serving(command: list[str | Path], port: int) -> Iterator[None]:
    with subprocess.Popen(command, stderr=subprocess.DEVNULL) as server:
        try:
            await_port(port)
            yield
        finally:
            server.terminate()


def by_tcp(answers: list[str], link: Link, servers: ExitStack) -> list[str]:
    commands = []
    for answer in answers:
        port = free_port()
        listen = f"TCP-LISTEN:{port},bind={HOST},fork,nodelay"
        servers.enter_context(serving(["socat", listen, f"EXEC:{answer},nofork"], port))
        commands.append(f"socat -t0 - TCP:{HOST}:{link.route(port)},nodelay")
    return commands


def by_ssh(answers: list[str], link: Link, servers: ExitStack, home: Path) -> list[str]:
    def key(name: str) -> str:
        subprocess.run(["ssh-keygen", "-qt", "ed25519", "-N", "", "-f", home / name], check=True)
        return (home / f"{name}.pub").read_text()

    port = free_port()
    (home / "known").write_text(f"databases {key('host')}")
    (home / "keys").write_text(
        "".join(f'restrict,command="{answers[seat - 1]}" {key(f"db{seat}")}' for seat in SEATS)
    )
    (home / "sshd").write_text(
        f"ListenAddress {HOST}:{port}\nHostKey {home}/host\nAuthorizedKeysFile {home}/keys\n"
        "AuthenticationMethods publickey\nStrictModes no\nPidFile none\n"
        # The account's own shell start-up files are no part of the figure.
        f"SetEnv HOME={home}\n"
    )
    (home / "ssh").write_text(
        f"HostName {HOST}\nPort {link.route(port)}\nIdentityFile {home}/%n\nIdentitiesOnly yes\n"
        f"IdentityAgent none\nHostKeyAlias databases\nUserKnownHostsFile {home}/known\n"
    )
    # Run by root, sshd needs this folder, which its service would have made.
    with suppress(OSError):
        Path("/run/sshd").mkdir()
    servers.enter_context(serving(["/usr/sbin/sshd", "-Def", home / "sshd"], port))
    return [f"ssh -TF {home}/ssh db{seat}" for seat in SEATS]


def ask(hushpick: Path, files: Files, method: str, ssh: bool = False) -> Figures:
    common: list[str | Path] = [files.path("catalogue.csv"), f"--method={method}", "--databases=3"]
    with tempfile.TemporaryDirectory() as name, Link() as link, ExitStack() as servers:
        home = Path(name)
        server_list = f"--server-list={files.path('server.txt')}"
        dealt = once([hushpick, "deal", *common, server_list, f"--out={home}"], prints_json=False)
        replicas = [home / f"database-{seat}.replica" for seat in SEATS]
        size = replicas[0].stat().st_size
        answers = [f"{hushpick} answer {replica}" for replica in replicas]
        commands = by_ssh(answers, link, servers, home) if ssh else by_tcp(answers, link, servers)
        flags = [f"--client-list={files.path('client.txt')}", "--json"]
        asked = once([hushpick, "ask", *common, *flags, *(f"--via={via}" for via in commands)])
        return asked | {
            "bytes": link.up.carried + link.down.carried,
            "replica": size,
            "deal": dealt["wall"],
            "deal_peak": dealt["peak"],
        }
