//! `ask` in a terminal: commands that ask questions, and every way out.

use rustix::process::{Pid, Signal, kill_process, test_kill_process};

use crate::terminal::Terminal;
use crate::*;

/// Asks for a secret as ssh does, and runs the rest of its arguments if the secret is right.
const LOGIN: &str = r#"stty -echo </dev/tty; printf 'Secret %s: ' $1 >/dev/tty
read secret </dev/tty; stty echo </dev/tty; echo >/dev/tty
[ "$secret" = sesame$1 ] && shift && exec "$@""#;

/// Leaves descendants that ignore signals: a child, an orphan, and on Linux one in a new session.
const STUBBORN: &str = r#"trap '' INT TERM HUP QUIT
sleep 300 2>&- & echo $! >>started
(sleep 300 2>&- & echo $! >>started)
if [ -d /proc/self ]; then setsid sh -c 'sleep 300 & echo $! >>started; wait' 2>&- & else echo $$ >>started; fi
until [ $(wc -l <started) -ge 3 ]; do sleep 0.01; done
echo $$ >>started; exec "$@""#;

fn dealt() -> Folder {
    let folder = Folder::new();
    folder.deal("deal", "");
    folder.write("login", LOGIN);
    folder.write("stubborn", STUBBORN);
    folder.write("ask", "echo $$ >pid; exec hushpick ask items.csv --client-list mine.txt \"$@\"");
    folder
}

fn ask(first: &str, second: &str) -> String {
    format!("sh ask --via '{first}' --via '{second}'")
}

fn login(database: usize) -> String {
    format!("sh login {database} {}", answer("deal", database))
}

fn processes(folder: &Folder, file: &str) -> Vec<Pid> {
    let ids = fs::read_to_string(folder.path(file)).unwrap_or_default();
    ids.lines().map(|id| Pid::from_raw(id.parse().unwrap()).unwrap()).collect()
}

fn signal_ask(folder: &Folder, signal: Signal) {
    kill_process(processes(folder, "pid")[0], signal).unwrap();
}

#[track_caller]
fn assert_all_ended(folder: &Folder) {
    let started = processes(folder, "started");
    assert!(started.len() >= 4, "{started:?}");
    assert!(eventually(|| started.iter().all(|&id| test_kill_process(id).is_err())), "{started:?}");
}

#[test]
fn questions_come_one_at_a_time_and_typing_is_not_timed() {
    let folder = dealt();
    let mut terminal = Terminal::run(&folder, &(ask(&login(1), &login(2)) + " --timeout 3"));
    terminal.wait_for("Connecting to database 1.").wait_for("Secret 1: ").press("sesamx\x7f");
    sleep(Duration::from_millis(3500));
    assert_eq!(terminal.look(), "");
    terminal.press("e1\r").wait_for("Connecting to database 2.").wait_for("Secret 2: ");
    assert!(terminal.press("sesame2\r").ends_with(0).contains("Clue, Gravity"));
}

#[test]
fn where_nothing_asks_all_connect_at_once_and_keys_are_left_for_the_shell() {
    let folder = dealt();
    let meeting = |own, other| {
        format!("touch {own}; until [ -e {other} ]; do sleep 0.01; done; {}", answer("deal", own))
    };
    let mut terminal = Terminal::run(&folder, &ask(&meeting(1, 2), &meeting(2, 1)));
    terminal.press("early\r").wait_for("status 0.").wait_for("the shell read <early>");
    assert!(!terminal.screen.contains("Connecting"), "{}", terminal.screen);
}

#[test]
fn a_timeout_ends_every_descendant_whatever_it_did_to_the_terminal() {
    std::thread::scope(|scope| {
        for (silent, asks) in [
            ("sh login 1 sleep 300", true),
            ("sh -c \"echo Wait. >/dev/tty; stty raw -echo </dev/tty; cat /dev/tty\"", false),
        ] {
            scope.spawn(move || {
                let folder = dealt();
                let line = ask(&format!("sh stubborn {silent}"), &login(2)) + " --timeout 3";
                let mut terminal = Terminal::run(&folder, &line);
                if asks {
                    terminal.wait_for("Secret 1: ").press("sesame1\r");
                }
                terminal.wait_for("error: database 1").wait_for("timed out").ends_with(1);
                assert_all_ended(&folder);
            });
        }
    });
}

#[test]
fn a_signal_at_a_prompt_ends_every_descendant_and_drops_what_was_typed() {
    for (signal, key) in [
        (Signal::INT, Some("\x03")),
        (Signal::QUIT, Some("\x1c")),
        (Signal::TERM, None),
        (Signal::HUP, None),
    ] {
        let folder = dealt();
        let line = ask(&format!("sh stubborn {}", login(1)), &login(2));
        let mut terminal = Terminal::run(&folder, &line);
        terminal.wait_for("Secret 1: ").press("sesame");
        match key {
            Some(key) => drop(terminal.press(key)),
            None => signal_ask(&folder, signal),
        }
        assert!(!terminal.ends_with(128 + signal.as_raw()).contains("spent"));
        assert_all_ended(&folder);
    }
}

#[test]
fn an_error_at_a_prompt_keeps_the_rest_of_the_secret_from_the_shell() {
    let folder = dealt();
    let failing = "until [ -e fail ]; do sleep 0.01; done; no-such-command";
    let mut terminal = Terminal::run(&folder, &ask(&format!("sh stubborn {}", login(1)), failing));
    terminal.wait_for("Secret 1: ").press("open ");
    folder.write("fail", "");
    terminal.wait_for("no longer needs an answer").press("sesame\r");
    terminal.wait_for("error: database 2").ends_with(1);
    assert_all_ended(&folder);

    // A mistake in the client's own files is reported before anything is asked.
    folder.write("mine.txt", "Not a film\n");
    assert!(!Terminal::run(&folder, &ask(&login(1), &login(2))).ends_with(2).contains("Secret"));
}

#[test]
fn ctrl_z_and_the_background_leave_the_terminal_to_the_shell() {
    let folder = dealt();
    let line = format!("set -m; {}; echo Paused.; read line; fg", ask(&login(1), &login(2)));
    let mut terminal = Terminal::run(&folder, &line);
    terminal.wait_for("Secret 1: ").press("forgotten");
    sleep(Duration::from_millis(100));
    terminal.press("\x1a").wait_for("Paused.").assert_restored();
    terminal.press("\r").wait_for("Secret 1: ").press("sesame1\r");
    terminal.wait_for("Secret 2: ").press("sesame2\r").ends_with(0);

    let folder = dealt();
    let line = format!("set -m; {} & read line; fg", ask(&login(1), &answer("deal", 2)));
    let mut terminal = Terminal::run(&folder, &line);
    terminal.wait_for("bring ask to the foreground").assert_restored();
    terminal.press("\r").wait_for("Secret 1: ").press("sesame1\r").ends_with(0);
}

#[test]
fn a_dropped_connection_asks_again_and_ctrl_c_then_says_that_the_deal_is_spent() {
    let folder = dealt();
    let dropping = format!("dd bs=1 count=20 2>/dev/null | {}", login(2));
    let mut terminal = Terminal::run(&folder, &ask(&answer("deal", 1), &dropping));
    terminal.wait_for("Secret 2: ").press("sesame2\r").wait_for("Secret 2: ");
    terminal.press("\x03").wait_for("the deal is spent").ends_with(130);
}

#[test]
fn a_good_run_ends_its_descendants_too_but_not_its_caller_s_and_nohup_holds() {
    let folder = dealt();
    let held = format!("until [ -e go ]; do sleep 0.01; done; {}", answer("deal", 2));
    let line = ask(&format!("sh stubborn {}", answer("deal", 1)), &held);
    let line = format!("sleep 300 >&- 2>&- & echo $! >other; trap '' HUP; exec {line}");
    let mut asking = folder.shell(&line).stdout(Stdio::null()).spawn().unwrap();
    assert!(eventually(|| processes(&folder, "started").len() == 4));
    signal_ask(&folder, Signal::HUP);
    folder.write("go", "");
    assert!(asking.wait().unwrap().success());
    assert_all_ended(&folder);
    kill_process(processes(&folder, "other")[0], Signal::KILL).expect("it was spared");
}
