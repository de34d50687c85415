//! The guide's three hosts, played by one OpenSSH server on three ports of loopback.

use std::net::TcpListener;
use std::process::Child;

use crate::*;

const SSHD: &str = "/usr/sbin/sshd";
const GUIDE: &str = include_str!("../../../../docs/apart.md");
const HOSTS: [usize; 3] = [1, 2, 3];

/// The guide's commands for SSH that begin with these words, as they are written.
pub fn documented(start: &str) -> Vec<String> {
    let section = GUIDE.split_once("\n## Run it over SSH").unwrap().1.replace("\\\n", "");
    let blocks = section.split("```").skip(1).step_by(2);
    let lines = blocks.flat_map(str::lines).map(str::trim).filter(|line| line.starts_with(start));
    let lines: Vec<String> = lines.map(Into::into).collect();
    assert!(!lines.is_empty(), "the guide has no line that begins with {start:?}");
    lines
}

struct Daemon(Child);

impl Drop for Daemon {
    fn drop(&mut self) {
        let _ = self.0.kill().and_then(|()| self.0.wait());
    }
}

pub struct Hosts {
    pub ports: [u16; 3],
    _daemons: [Daemon; 2],
}

impl Hosts {
    /// Follows the guide up to the client's first connection, once the client has made its key.
    /// The client also has an agent that holds six other keys.
    pub fn set_up(folder: &Folder) -> Self {
        assert!(Path::new(SSHD).exists(), "{SSHD} is missing; scripts/test installs OpenSSH");
        let home = folder.0.path().display();
        let read = |name| fs::read_to_string(folder.path(name)).unwrap();
        folder.succeed(
            "for key in host operator other-1 other-2 other-3 other-4 other-5 other-6; do \
             ssh-keygen -q -t ed25519 -N '' -f $key; done; mkdir bin db1 db2 db3",
        );
        for host in HOSTS {
            let client = documented("restrict,")[0]
                .replace("/usr/local/bin/hushpick", &format!("'{HUSHPICK}'"))
                .replace("/home/hushpick/database-1", &format!("{home}/db{host}/database-{host}"))
                .replace("ssh-ed25519 AAAA…", &read(".ssh/hushpick.pub"));
            let operator = format!("command=\"internal-sftp -d {home}/db{host}\"");
            let keys = format!("{client}\n{operator} {}", read("operator.pub"));
            folder.write(&format!("db{host}/keys"), keys);
        }
        // Another test may take a port between its being chosen and being used.
        let (server, ports) = (0..5).find_map(|_| listen(folder)).expect("sshd did not start");
        let agent = Daemon(folder.shell("exec ssh-agent -D -a agent >/dev/null").spawn().unwrap());
        assert!(eventually(|| folder.run("ssh-add other-?").status == 0));

        // These stand in for the names of the hosts and the accounts. They choose no client key.
        let places = HOSTS.map(|host| format!("Host db{host}.example\nPort {}\n", ports[host - 1]));
        let common = format!("HostName 127.0.0.1\nUserKnownHostsFile {home}/known_hosts\n");
        folder.write("config", common + &places.concat());
        let operator = "-o IdentityAgent=none -i operator -o StrictHostKeyChecking=no \
            -o UserKnownHostsFile=/dev/null";
        for (tool, flags) in [("ssh", ""), ("scp", operator)] {
            let real = folder.succeed(&format!("command -v {tool}"));
            let call = format!("{} -F config -o User=${{ACCOUNT:-$(id -un)}} {flags}", real.trim());
            folder.write("script", format!("#!/bin/sh\nexec {call} \"$@\"\n"));
            folder.succeed(&format!("install script bin/{tool}"));
        }
        folder.succeed("cp items.csv films.csv");
        for line in [documented("hushpick deal"), documented("scp")].concat() {
            folder.succeed(&line);
        }
        Self { ports, _daemons: [server, agent] }
    }
}

fn listen(folder: &Folder) -> Option<(Daemon, [u16; 3])> {
    let home = folder.0.path().display();
    let free = HOSTS.map(|_| TcpListener::bind("127.0.0.1:0").unwrap());
    let ports = free.map(|listener| listener.local_addr().unwrap().port());
    let addresses = ports.map(|port| format!("ListenAddress 127.0.0.1:{port}\n")).concat();
    let accounts = HOSTS.map(|host| {
        format!("Match LocalPort {}\nAuthorizedKeysFile {home}/db{host}/keys\n", ports[host - 1])
    });
    let common = format!(
        "HostKey {home}/host\nPidFile none\nStrictModes no\nLogLevel VERBOSE\n\
         KbdInteractiveAuthentication no\nSubsystem sftp internal-sftp\nSetEnv HOME={home}\n\
         PasswordAuthentication no\nMatch User no-such-account\nPasswordAuthentication yes\n"
    );
    folder.write("sshd_config", addresses + &common + &accounts.concat());
    folder.write("sshd.log", "");
    // Run by root, sshd needs this folder, which its service would have made.
    let _ = fs::create_dir("/run/sshd");
    let line = format!("exec {SSHD} -D -f {home}/sshd_config -E {home}/sshd.log");
    let mut server = Daemon(folder.shell(&line).spawn().unwrap());
    let count = |words| fs::read_to_string(folder.path("sshd.log")).unwrap().matches(words).count();
    let listening = || count("Server listening") == ports.len();
    eventually(|| listening() || count("Bind to") > 0 || server.0.try_wait().unwrap().is_some());
    listening().then_some((server, ports))
}
