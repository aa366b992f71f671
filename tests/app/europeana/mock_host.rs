//! A library's web server, on loopback.

use std::io::{BufRead, BufReader, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::{Arc, Mutex};
use std::thread;
use std::time::Duration;

pub struct MockHost {
    pub url: String,
    pub log: Arc<Mutex<Log>>,
}

#[derive(Default)]
pub struct Log {
    pub paths: Vec<String>,
    pub most_at_once: usize,
    pub without_range: usize,
    waiting: usize,
}

impl MockHost {
    pub fn start() -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let host = Self { url: format!("http://{}", listener.local_addr().unwrap()), log: Arc::default() };
        let log = host.log.clone();
        thread::spawn(move || {
            for stream in listener.incoming().flatten() {
                let log = log.clone();
                thread::spawn(move || answer(stream, &log));
            }
        });
        host
    }

    pub fn times_asked(&self, path: &str) -> usize {
        self.log.lock().unwrap().paths.iter().filter(|asked| *asked == path).count()
    }
}

fn answer(mut stream: TcpStream, log: &Mutex<Log>) -> std::io::Result<()> {
    let head: Vec<String> =
        BufReader::new(&stream).lines().map_while(Result::ok).take_while(|line| !line.is_empty()).collect();
    let path = head[0].split(' ').nth(1).unwrap();
    let is_first_time = {
        let mut log = log.lock().unwrap();
        log.waiting += 1;
        log.most_at_once = log.most_at_once.max(log.waiting);
        log.without_range += usize::from(!head.iter().any(|line| line.starts_with("range: bytes=0-")));
        log.paths.push(path.to_owned());
        log.paths.iter().filter(|asked| *asked == path).count() == 1
    };
    // Room for another request to overlap this one, if the client would send it.
    thread::sleep(Duration::from_millis(10));
    log.lock().unwrap().waiting -= 1;

    let (status, body) = match path {
        "/busy" if is_first_time => ("429 Too Many Requests\r\nretry-after: 1", Vec::new()),
        "/closed" => ("503 Service Unavailable\r\nretry-after: 7200", Vec::new()),
        "/4-hops" => ("302 Found\r\nlocation: /3-hops", Vec::new()),
        "/3-hops" => ("302 Found\r\nlocation: /2-hops", Vec::new()),
        "/2-hops" => ("302 Found\r\nlocation: /moved", Vec::new()),
        "/v3/manifest" => ("200 OK", manifest(&format!("http://{}", stream.local_addr()?))),
        "/viewer/manifest" => ("200 OK", b"<!doctype html><title>Visor</title>".to_vec()),
        "/moved" => ("302 Found\r\nlocation: /page", Vec::new()),
        "/page" | "/busy" | "/viewer.pdf" => ("200 OK", b"<!doctype html><title>Obra</title>".to_vec()),
        "/endless.pdf" => ("200 OK", b"%PDF-1.7\n".to_vec()),
        "/large.png" | "/picture.pdf" => ("200 OK", png(1200, 800)),
        "/small.png" => ("200 OK", png(399, 300)),
        _ => ("404 Not Found", Vec::new()),
    };
    write!(stream, "HTTP/1.1 {status}\r\nconnection: close\r\n\r\n")?;
    stream.write_all(&body)?;
    if path == "/endless.pdf" {
        std::io::copy(&mut std::io::repeat(b' '), &mut stream)?;
    }
    Ok(())
}

/// Longer than the first bytes that are read of any other file.
fn manifest(host: &str) -> Vec<u8> {
    let body = serde_json::json!({"id": format!("{host}/large.png"), "type": "Image", "format": "image/png"});
    let manifest = serde_json::json!({
        "type": "Manifest",
        "label": {"pt": ["longo ".repeat(60_000)]},
        "thumbnail": [{"id": format!("{host}/small.png")}],
        "items": [{"items": [{"items": [{"body": body}]}]}],
    });
    manifest.to_string().into_bytes()
}

fn png(width: u32, height: u32) -> Vec<u8> {
    [&b"\x89PNG\r\n\x1a\n\0\0\0\x0dIHDR"[..], &width.to_be_bytes(), &height.to_be_bytes(), &[8, 2, 0, 0, 0]]
        .concat()
}
