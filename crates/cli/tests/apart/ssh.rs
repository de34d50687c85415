//! The set-up of the manual, through OpenSSH's own server on loopback.

use std::net::{TcpListener, TcpStream};
use std::process::Child;
use std::time::Duration;

use hushpick::wire::Message;

use crate::*;

const SSHD: &str = "/usr/sbin/sshd";

struct Server(Child);

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.0.kill().and_then(|()| self.0.wait());
    }
}

/// Serves each replica under its own key, and writes the client's `config`.
fn serve(folder: &Folder, databases: usize) -> (Server, u16) {
    assert!(Path::new(SSHD).exists(), "{SSHD} is missing; scripts/test installs OpenSSH");
    let home = folder.0.path().display();
    let key = |name: &str| {
        let made = folder.run(&format!("ssh-keygen -q -t ed25519 -N '' -f {name}"));
        assert_eq!(made.status, 0, "{made:?}");
        fs::read_to_string(folder.path(&format!("{name}.pub"))).unwrap()
    };
    let forced = |database| {
        let command = format!("'{HUSHPICK}' answer '{home}/deal/database-{database}.replica'");
        format!("restrict,command=\"{command}\" {}", key(&format!("db{database}")))
    };
    folder.write("authorized_keys", (1..=databases).map(forced).collect::<String>());
    let port = TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().port();
    folder.write("known_hosts", format!("[127.0.0.1]:{port} {}", key("host")));
    folder.write(
        "sshd_config",
        format!(
            "ListenAddress 127.0.0.1:{port}\nHostKey {home}/host\nPidFile none\nStrictModes no\n\
             AuthorizedKeysFile {home}/authorized_keys\nAuthenticationMethods publickey\n\
             Subsystem sftp internal-sftp\n"
        ),
    );
    folder.write(
        "config",
        format!(
            "HostName 127.0.0.1\nPort {port}\nIdentityFile {home}/%n\nIdentitiesOnly yes\n\
             IdentityAgent none\nUserKnownHostsFile {home}/known_hosts\nBatchMode yes\n"
        ),
    );
    // Run by root, sshd needs this folder, which its service would have made.
    let _ = fs::create_dir("/run/sshd");
    let line = format!("exec {SSHD} -D -f {home}/sshd_config -E {home}/sshd.log");
    let server = Server(folder.shell(&line).spawn().unwrap());
    let listening = (0..200).any(|_| {
        std::thread::sleep(Duration::from_millis(50));
        TcpStream::connect(("127.0.0.1", port)).is_ok()
    });
    assert!(listening, "{:?}", fs::read_to_string(folder.path("sshd.log")));
    (server, port)
}

#[test]
fn a_client_whose_keys_can_do_nothing_else_finds_the_best_items() {
    let folder = Folder::large(50_000, 10);
    folder.deal("deal", "--method sweep --databases 3");
    let (_server, port) = serve(&folder, 3);
    let (home, ssh) = (folder.0.path().display(), "ssh -F config");
    let replica = format!("{home}/deal/database-1.replica");

    for wish in [format!("cat {replica}"), format!("touch {home}/touched"), "-s sftp".into()] {
        let output = folder.shell(&format!("{ssh} db1 {wish}")).output().unwrap();
        assert!(matches!(Message::from_bytes(&output.stdout), Ok(Message::Seat(_))), "{output:?}");
    }
    assert_ne!(folder.run(&format!("scp -F config db1:{replica} copied")).status, 0);
    assert!(!folder.path("touched").exists() && !folder.path("copied").exists());
    let forwarded = folder.run(&format!("{ssh} -W 127.0.0.1:{port} db1"));
    assert!(forwarded.errors.contains("administratively prohibited"), "{forwarded:?}");
    let terminal = folder.run(&format!("{ssh} -tt db1"));
    assert!(terminal.errors.contains("PTY allocation request failed"), "{terminal:?}");

    let commands = [1, 2, 3].map(|database| format!("{ssh} -T db{database}"));
    let expected = folder.in_one_process("--method sweep --databases 3 --json").json();
    assert_ne!(expected["solution"], serde_json::json!([]));
    assert_eq!(folder.ask(&commands, "--method sweep --json").json(), expected);
    let result = folder.run(&format!("hushpick result {replica} items.csv --json")).json();
    assert_eq!(result["solution"], expected["solution"]);
    folder.ask(&commands, "--method sweep").failed(2, &["deal again"]);
}
