//! The guide's commands for SSH, as they are written, through OpenSSH's own server.

use hushpick::wire::Message;

use crate::hosts::{Hosts, documented};
use crate::terminal::Terminal;
use crate::*;

const AS_DOCUMENTED: &str = "--method sealed --databases 3";

/// Sets up the hosts, for a client whose key has this passphrase.
fn set_up(folder: &Folder, passphrase: &str) -> Hosts {
    let mut terminal =
        Terminal::run(folder, &format!("mkdir .ssh; {}", documented("ssh-keygen")[0]));
    terminal.wait_for("no passphrase): ").press(passphrase).press("\r");
    terminal.wait_for("again: ").press(passphrase).press("\r").ends_with(0);
    Hosts::set_up(folder)
}

#[test]
fn a_client_whose_key_can_do_nothing_else_finds_the_best_items() {
    let folder = Folder::large(50_000, 10);
    let hosts = set_up(&folder, "");
    let key = fs::read_to_string(folder.path("host.pub")).unwrap();
    folder
        .write("known_hosts", hosts.ports.map(|port| format!("[127.0.0.1]:{port} {key}")).concat());
    let (home, trial) = (folder.0.path().display(), &documented("ssh ")[0]);
    folder.succeed(trial);
    let ssh = trial.split_once(" <").unwrap().0;
    let replica = format!("{home}/db1/database-1.replica");

    for wish in [format!("cat {replica}"), format!("touch {home}/touched"), "-s sftp".into()] {
        let output = folder.shell(&format!("{ssh} {wish}")).output().unwrap();
        assert!(matches!(Message::from_bytes(&output.stdout), Ok(Message::Seat(_))), "{output:?}");
    }
    let scp = "command -p scp -F config -o IdentitiesOnly=yes -i .ssh/hushpick";
    let copied = folder.run(&format!("{scp} db1.example:{replica} copied"));
    assert!(copied.status != 0 && copied.errors.contains("message too long"), "{copied:?}");
    assert!(!folder.path("touched").exists() && !folder.path("copied").exists());
    let forwarded = folder.run(&format!("{ssh} -W 127.0.0.1:{}", hosts.ports[0]));
    assert!(forwarded.errors.contains("administratively prohibited"), "{forwarded:?}");
    let terminal = folder.run(&format!("{ssh} -tt"));
    assert!(terminal.errors.contains("PTY allocation request failed"), "{terminal:?}");

    let ask = &documented("hushpick ask")[0];
    let expected = folder.in_one_process(&format!("{AS_DOCUMENTED} --json")).json();
    assert_ne!(expected["solution"], serde_json::json!([]));
    assert_eq!(folder.run(&format!("{ask} --json")).json(), expected);
    let result = format!("cp films.csv db1; cd db1; {} --json", documented("hushpick result")[0]);
    assert_eq!(folder.run(&result).json()["solution"], expected["solution"]);
    folder.run(ask).failed(2, &["deal again"]);

    // No host was shown the agent's other keys. Without the guide's option, they are.
    let shown =
        || fs::read_to_string(folder.path("sshd.log")).unwrap().contains("Failed publickey");
    assert!(!shown());
    assert_ne!(folder.run(&trial.replace("-o IdentitiesOnly=yes", "")).status, 0);
    assert!(eventually(shown));
}

#[test]
fn host_keys_passphrases_and_passwords_are_asked_for_in_turn_and_never_shown() {
    let folder = Folder::new();
    let hosts = set_up(&folder, "open sesame");
    let (ask, question) = (&documented("hushpick ask")[0], "continue connecting");
    let mut declined = Terminal::run(&folder, ask);
    declined.wait_for(question).press("no\r").wait_for("Host key verification failed").ends_with(1);

    let mut terminal = Terminal::run(&folder, ask);
    for port in hosts.ports {
        terminal.wait_for(&format!("[127.0.0.1]:{port}")).wait_for(question).wait_for("? ");
        terminal.press("yes\r").wait_for("yes\r\n").wait_for("Enter passphrase").wait_for("': ");
        if port == hosts.ports[1] {
            terminal.press("wrong sesame\r").wait_for("Enter passphrase").wait_for("': ");
        }
        terminal.press("open sesame\r");
    }
    assert!(terminal.ends_with(0).contains("Best common items: Clue, Gravity"));

    // No test can know a real password, so this one is refused, and is not asked for again.
    let via = "ACCOUNT=no-such-account ssh -o PubkeyAuthentication=no -o NumberOfPasswordPrompts=1";
    let ask = "hushpick ask items.csv --client-list mine.txt";
    let line = format!("{ask} --via '{via} db1.example' --via '{via} db2.example'");
    let mut terminal = Terminal::run(&folder, &line);
    terminal.wait_for("password: ").press("sesame\r").wait_for("Permission denied").ends_with(1);
}
