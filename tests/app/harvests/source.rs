//! An OAI-PMH source on loopback, which answers as each test scripts it.

use std::io::{BufRead, BufReader, Write};
use std::net::TcpListener;
use std::sync::{Arc, Mutex};

use percent_encoding::percent_decode_str;

pub struct Source {
    pub url: String,
    host: String,
    script: Arc<Mutex<Script>>,
}

#[derive(Default)]
struct Script {
    /// Each is given once, to the first request whose query ends so.
    once: Vec<(String, Vec<u8>)>,
    /// The latest that fits is given.
    always: Vec<(String, Vec<u8>)>,
    asked: Vec<String>,
    /// A header, in lower case, without which a request whose query ends so is forbidden.
    needs: Vec<(String, String)>,
}

impl Source {
    pub fn start() -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let host = listener.local_addr().unwrap().to_string();
        let script = Arc::<Mutex<Script>>::default();
        let source = Self { url: format!("http://{host}/oai"), host, script: script.clone() };
        std::thread::spawn(move || {
            for mut stream in listener.incoming().map_while(Result::ok) {
                let lines = BufReader::new(&stream).lines().map_while(Result::ok);
                let head: Vec<String> = lines.take_while(|line| !line.is_empty()).collect();
                let Some((_, query)) = head.first().and_then(|line| line.split(' ').nth(1)?.split_once('?'))
                else {
                    continue;
                };
                let answer =
                    script.lock().unwrap().answer(&percent_decode_str(query).decode_utf8_lossy(), &head);
                _ = stream.write_all(&answer);
            }
        });
        source
    }

    pub fn host(&self) -> &str {
        &self.host
    }

    pub fn answers(&self, query_end: &str, response: impl Into<Vec<u8>>) -> &Self {
        self.script.lock().unwrap().always.push((query_end.to_owned(), response.into()));
        self
    }

    pub fn answers_once(&self, query_end: &str, response: impl Into<Vec<u8>>) -> &Self {
        self.script.lock().unwrap().once.push((query_end.to_owned(), response.into()));
        self
    }

    pub fn needs(&self, query_end: &str, header: &str) -> &Self {
        self.script.lock().unwrap().needs.push((query_end.to_owned(), header.to_owned()));
        self
    }

    /// The queries received since the last call.
    pub fn asked(&self) -> Vec<String> {
        std::mem::take(&mut self.script.lock().unwrap().asked)
    }
}

impl Script {
    fn answer(&mut self, query: &str, head: &[String]) -> Vec<u8> {
        self.asked.push(query.to_owned());
        let lacks = |header: &String| !head.iter().any(|line| line.to_lowercase() == *header);
        if self.needs.iter().any(|(end, header)| query.ends_with(end) && lacks(header)) {
            return http("403 Forbidden", "").into();
        }
        if let Some(at) = self.once.iter().position(|(end, _)| query.ends_with(end)) {
            return self.once.remove(at).1;
        }
        let scripted = self.always.iter().rfind(|(end, _)| query.ends_with(end));
        scripted.map_or_else(|| error("badArgument").into(), |(_, response)| response.clone())
    }
}

pub fn http(status: &str, body: &str) -> String {
    format!("HTTP/1.1 {status}\r\nContent-Length: {}\r\nConnection: close\r\n\r\n{body}", body.len())
}

pub fn envelope(content: &str) -> String {
    format!(
        "<?xml version='1.0'?><OAI-PMH xmlns='http://www.openarchives.org/OAI/2.0/'>\
         <responseDate>2024-03-02T10:20:30Z</responseDate>{content}</OAI-PMH>"
    )
}

pub fn oai(content: &str) -> String {
    http("200 OK", &envelope(content))
}

pub fn error(code: &str) -> String {
    oai(&format!("<error code='{code}'/>"))
}

pub fn page(records: &[String], token: &str) -> String {
    oai(&format!("<ListRecords>{}<resumptionToken>{token}</resumptionToken></ListRecords>", records.concat()))
}

pub fn formats(prefixes: &[&str]) -> String {
    let format =
        |prefix| format!("<metadataFormat><metadataPrefix>{prefix}</metadataPrefix></metadataFormat>");
    oai(&format!(
        "<ListMetadataFormats>{}</ListMetadataFormats>",
        prefixes.iter().map(format).collect::<String>()
    ))
}

pub fn sets(spec: &str) -> String {
    oai(&format!("<ListSets><set><setSpec>{spec}</setSpec><setName>Set of {spec}</setName></set></ListSets>"))
}

/// A last page, of a list that is said to have so many records.
pub fn page_of(records: &[String], size: usize) -> String {
    oai(&format!(
        "<ListRecords>{}<resumptionToken completeListSize='{size}'/></ListRecords>",
        records.concat()
    ))
}

pub fn gzipped(body: &str) -> Vec<u8> {
    let head = b"HTTP/1.1 200 OK\r\nContent-Encoding: gzip\r\nConnection: close\r\n\r\n";
    let mut response = flate2::write::GzEncoder::new(head.to_vec(), flate2::Compression::fast());
    response.write_all(body.as_bytes()).unwrap();
    response.finish().unwrap()
}

pub fn wrapped(identifier: &str, metadata: &str) -> String {
    format!(
        "<record><header><identifier>{identifier}</identifier></header><metadata>{metadata}</metadata></record>"
    )
}

pub fn described(identifier: &str, title: &str, path: &str) -> String {
    let dc = format!(
        "<dc xmlns='http://purl.org/dc/elements/1.1/'><title>{title}</title><type>Image</type>\
         <identifier>https://example.org/{path}</identifier></dc>"
    );
    wrapped(identifier, &dc)
}

pub fn record(number: u32, title: &str) -> String {
    described(
        &format!("oai:example.org:fotos/{number}"),
        title,
        &format!("digital/collection/fotos/id/{number}"),
    )
}

pub fn deleted_as(identifier: &str) -> String {
    format!("<record><header status='deleted'><identifier>{identifier}</identifier></header></record>")
}

pub fn deleted(number: u32) -> String {
    deleted_as(&format!("oai:example.org:fotos/{number}"))
}
