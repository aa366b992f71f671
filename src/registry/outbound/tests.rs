use tokio::io::{AsyncBufReadExt, AsyncWriteExt, BufReader};
use tokio::net::TcpListener;

use super::*;

const LIMIT: Duration = Duration::from_secs(30);

/// A server on loopback that gives every request the same answer, and its `host:port`.
async fn answering(head: &str, body: &str) -> String {
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let address = listener.local_addr().unwrap().to_string();
    let answer = format!("HTTP/1.1 {head}\r\nConnection: close\r\n\r\n{body}");
    tokio::spawn(async move {
        while let Ok((mut stream, _)) = listener.accept().await {
            let mut lines = BufReader::new(&mut stream).lines();
            while lines.next_line().await.unwrap().is_some_and(|line| !line.is_empty()) {}
            stream.write_all(answer.as_bytes()).await.unwrap();
        }
    });
    address
}

async fn get(allowed: &[&str], host: &str) -> Result<Response, Error> {
    let allowed: Vec<String> = allowed.iter().map(|&host| host.to_owned()).collect();
    Client::new(&allowed)?.get(&format!("http://{host}/"), &[], LIMIT).await
}

#[tokio::test]
async fn loopback_is_reached_only_when_listed() {
    let server = answering("200 OK", "olá").await;
    assert_eq!(get(&[], &server).await.unwrap_err(), Error::Refused("127.0.0.1".into()));
    assert_eq!(get(&[&server], &server).await.unwrap().chunk().await.unwrap().unwrap(), "olá");
}

#[tokio::test]
async fn a_name_is_judged_by_what_it_resolves_to() {
    let by_name = answering("200 OK", "").await.replace("127.0.0.1", "localhost");
    assert_eq!(get(&[], &by_name).await.unwrap_err(), Error::Refused("localhost".into()));
    assert_eq!(get(&["127.0.0.1"], &by_name).await.unwrap().status(), 200);
}

#[tokio::test]
async fn every_redirect_is_checked() {
    let target = answering("200 OK", "").await;
    for host in ["127.0.0.1", "localhost"] {
        let location = target.replace("127.0.0.1", host);
        let first = answering(&format!("302 Found\r\nLocation: http://{location}/"), "").await;
        assert_eq!(get(&[&first], &first).await.unwrap_err(), Error::Refused(host.into()));
        let followed = get(&["127.0.0.1"], &first).await.unwrap();
        assert_eq!((followed.status(), followed.redirects()), (200, 1));
    }
}

#[tokio::test]
async fn a_redirect_loop_ends() {
    let server = answering("302 Found\r\nLocation: /", "").await;
    assert_eq!(get(&[&server], &server).await.unwrap_err(), Error::Redirects);
}

#[tokio::test]
async fn retry_after_is_read_as_seconds_or_a_date() {
    for (value, seconds) in [("7", 7), ("Sun, 06 Nov 1994 08:49:37 GMT", 0)] {
        let server = answering(&format!("503 Busy\r\nRetry-After: {value}"), "").await;
        assert_eq!(get(&[&server], &server).await.unwrap().retry_after(), Some(Duration::from_secs(seconds)));
    }
}

#[tokio::test]
async fn a_silent_server_times_out() {
    let silent = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let server = silent.local_addr().unwrap().to_string();
    let client = Client::new(std::slice::from_ref(&server)).unwrap();
    let answer = client.get(&format!("http://{server}/"), &[], Duration::from_millis(50)).await;
    assert_eq!(answer.unwrap_err(), Error::TimedOut);
}
