//! The class server, as a process on loopback.

use std::fs;
use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, ChildStdout, Command, Stdio};

use flate2::read::GzDecoder;
use tempfile::TempDir;

const CODE: &str = "hushpick-app-0123456789abcdef.wasm";
const SECRET: &str = "the lecturer's exam";

fn code() -> Vec<u8> {
    (0..400_000_u32).map(|place| (place.wrapping_mul(place) >> 9) as u8).collect()
}

fn xtask_class(folder: &TempDir, port: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_xtask"));
    command.current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/.."));
    command.arg("class").arg(folder.path().join("dist"));
    command.args(["--address", "127.0.0.1", "--port", port]);
    command
}

struct Class {
    folder: TempDir,
    process: Child,
    address: String,
    output: BufReader<ChildStdout>,
}

impl Class {
    fn start() -> Self {
        let folder = TempDir::new().unwrap();
        let (site, exam) = (folder.path().join("dist"), folder.path().join("exam.txt"));
        fs::create_dir(&site).unwrap();
        fs::write(site.join("index.html"), "<p>the page").unwrap();
        fs::write(site.join(CODE), code()).unwrap();
        fs::write(site.join("notes.txt"), SECRET).unwrap();
        fs::write(&exam, SECRET).unwrap();
        #[cfg(unix)]
        std::os::unix::fs::symlink(&exam, site.join("hushpick.html")).unwrap();

        let mut process = xtask_class(&folder, "0").stdout(Stdio::piped()).spawn().unwrap();
        let mut output = BufReader::new(process.stdout.take().unwrap());
        let url = output.by_ref().lines().map(Result::unwrap).find(|line| line.contains("http://"));
        let address = url.unwrap().split('/').nth(2).unwrap().into();
        Self { folder, process, address, output }
    }

    fn connect(&self) -> TcpStream {
        TcpStream::connect(&self.address).unwrap()
    }

    /// The head and the body of the response.
    fn ask(&self, request: &str, headers: &str) -> (String, Vec<u8>) {
        let mut connection = self.connect();
        write!(
            connection,
            "{request} HTTP/1.1\r\nHost: class\r\nConnection: close\r\n{headers}\r\n"
        )
        .unwrap();
        let mut response = Vec::new();
        connection.read_to_end(&mut response).unwrap();
        let end = response.windows(4).position(|bytes| bytes == b"\r\n\r\n").unwrap();
        let body = response.split_off(end + 4);
        (String::from_utf8(response).unwrap(), body)
    }
}

impl Drop for Class {
    fn drop(&mut self) {
        self.process.kill().and_then(|()| self.process.wait()).unwrap();
    }
}

#[test]
fn it_says_that_it_is_unencrypted_and_what_to_do_on_campus() {
    let mut class = Class::start();
    let lines = class.output.by_ref().lines().map(Result::unwrap);
    let advice: String = lines.take_while(|line| !line.contains("Ctrl-C")).collect();
    assert!(advice.contains("unencrypted HTTP") && advice.contains("hotspot"), "{advice}");
}

#[test]
fn only_the_sites_own_files_are_sent() {
    let class = Class::start();
    for path in ["/", "/index.html", "/?from=slides"] {
        assert_eq!(class.ask(&format!("GET {path}"), "").1, b"<p>the page");
    }
    let absolute = class.folder.path().join("exam.txt").display().to_string();
    for path in [
        "/../exam.txt",
        "/%2e%2e/exam.txt",
        "/..%2fexam.txt",
        "/..\\exam.txt",
        "/index.html/../../exam.txt",
        "/../Cargo.toml",
        "/Cargo.toml",
        "/.git/config",
        "/notes.txt",
        "/hushpick.html",
        &absolute,
        &format!("/{absolute}"),
    ] {
        let (head, body) = class.ask(&format!("GET {path}"), "");
        assert!(head.starts_with("HTTP/1.1 4"), "{path}: {head}");
        assert!(!String::from_utf8_lossy(&body).contains(SECRET), "{path}");
    }
    assert!(class.ask("DELETE /index.html", "").0.starts_with("HTTP/1.1 405"));
    let (head, body) = class.ask("HEAD /", "");
    assert!(head.starts_with("HTTP/1.1 200") && body.is_empty());
}

#[test]
fn a_hundred_phones_get_the_code_compressed_while_others_stall() {
    let class = Class::start();
    let _stalled: Vec<TcpStream> = (0..10).map(|_| class.connect()).collect();
    let (request, code) = (format!("GET /{CODE}"), code());
    std::thread::scope(|scope| {
        for _ in 0..100 {
            scope.spawn(|| {
                let (head, body) = class.ask(&request, "Accept-Encoding: deflate, gzip\r\n");
                assert!(head.contains("application/wasm") && head.contains("gzip"), "{head}");
                let mut unpacked = Vec::new();
                GzDecoder::new(&*body).read_to_end(&mut unpacked).unwrap();
                assert!(unpacked == code && body.len() < code.len());
            });
        }
    });
    assert!(class.ask(&request, "Accept-Encoding: gzip;q=0\r\n").1 == code);
}

#[test]
fn a_port_in_use_and_a_missing_site_are_named() {
    let class = Class::start();
    let port = class.address.rsplit(':').next().unwrap();
    let complaint = |mut command: Command| {
        let output = command.output().unwrap();
        assert!(!output.status.success());
        String::from_utf8(output.stderr).unwrap()
    };
    assert!(complaint(xtask_class(&class.folder, port)).contains("Try another --port"));
    fs::remove_file(class.folder.path().join("dist/index.html")).unwrap();
    assert!(complaint(xtask_class(&class.folder, "0")).contains("Run scripts/build"));
}
