//! A registry in a temporary folder, with the commands and servers that run on it.

use std::fs::{self, File};
use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};

use sea_orm::{ConnectionTrait, Database, DatabaseConnection, Statement};
use tempfile::TempDir;

use super::{Client, block_on};

pub const PASSWORD: &str = "quinze ameixas verdes";

pub struct Site {
    pub server: Option<Server>,
    pub database_url: Option<String>,
    settings: Vec<(String, String)>,
    folder: TempDir,
}

pub struct Server {
    pub url: String,
    /// What it printed before it listened.
    pub greeting: String,
    pub process: Child,
}

pub struct Outcome {
    pub status: i32,
    pub stdout: Vec<u8>,
    pub stderr: String,
}

impl Site {
    /// Serving, with one approved entity: `bex`, "Biblioteca de Exemplo".
    pub fn start() -> Self {
        Self::empty().with_entity("bex", "Biblioteca de Exemplo").serving()
    }

    /// Nothing in it, and no server yet.
    pub fn empty() -> Self {
        let mut site = Self::empty_on_sqlite();
        site.database_url = std::env::var("RNOD_TEST_POSTGRES").ok().map(|server| {
            let name = format!("rnod_test_{:016x}", getrandom::u64().unwrap());
            execute(&format!("{server}/postgres"), &format!("CREATE DATABASE {name}"));
            format!("{server}/{name}")
        });
        site
    }

    pub fn empty_on_sqlite() -> Self {
        Self { server: None, database_url: None, settings: Vec::new(), folder: TempDir::new().unwrap() }
    }

    /// For the commands and servers started from now on.
    pub fn with_setting(mut self, variable: &str, value: &str) -> Self {
        self.settings.push((variable.to_owned(), value.to_owned()));
        self
    }

    pub fn with_entity(self, code: &str, name: &str) -> Self {
        self.run(&["entity", "add", code, "--name", name]).succeeds();
        self
    }

    pub fn serving(mut self) -> Self {
        self.restart();
        self
    }

    /// Kills the server, as a power cut would, and starts another, on a new port.
    pub fn restart(&mut self) {
        self.server = None;
        self.server = Some(self.serve(&[]));
    }

    /// One more server on the same registry.
    pub fn serve(&self, flags: &[&str]) -> Server {
        let log = File::options().create(true).append(true).open(self.path("log")).unwrap();
        let mut process =
            self.command(&["serve"]).args(flags).stdout(Stdio::piped()).stderr(log).spawn().unwrap();
        let mut greeting = String::new();
        for line in BufReader::new(process.stdout.take().unwrap()).lines().map(Result::unwrap) {
            if let Some(url) = line.strip_prefix("Listening on ") {
                return Server { url: url.to_owned(), greeting, process };
            }
            greeting += &format!("{line}\n");
        }
        panic!("the server ended with {}: {}", process.wait().unwrap(), self.log());
    }

    pub fn url(&self) -> &str {
        &self.server.as_ref().expect("no server is running").url
    }

    pub fn log(&self) -> String {
        fs::read_to_string(self.path("log")).unwrap_or_default()
    }

    /// Commands run in this folder, so a bare name will do in their arguments.
    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn data_dir(&self) -> PathBuf {
        self.path("rnod-data")
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(Path::new(env!("CARGO_BIN_EXE_rnod")));
        for (variable, _) in std::env::vars().filter(|(variable, _)| variable.starts_with("RNOD_")) {
            command.env_remove(variable);
        }
        command.args(arguments).current_dir(&self.folder).env("RNOD_LISTEN", "127.0.0.1:0");
        command
            .envs(self.database_url.iter().map(|url| ("RNOD_DATABASE_URL", url)))
            .envs(self.settings.clone());
        command
    }

    pub fn run(&self, arguments: &[&str]) -> Outcome {
        self.run_with_input(arguments, "")
    }

    pub fn run_with_input(&self, arguments: &[&str], input: impl AsRef<[u8]>) -> Outcome {
        let mut stdin = tempfile::tempfile().unwrap();
        stdin.write_all(input.as_ref()).unwrap();
        std::io::Seek::rewind(&mut stdin).unwrap();
        let output = self.command(arguments).stdin(stdin).output().unwrap();
        let stderr = String::from_utf8_lossy(&output.stderr).into_owned();
        Outcome { status: output.status.code().unwrap_or(-1), stdout: output.stdout, stderr }
    }

    /// `rnod import`, which must store something. Returns its report.
    #[track_caller]
    pub fn import(&self, entity: &str, file: impl AsRef<[u8]>, flags: &[&str]) -> serde_json::Value {
        let arguments = [&["import", "-", "--entity", entity, "--report", "report.json"], flags].concat();
        let outcome = self.run_with_input(&arguments, file);
        assert!([0, 3].contains(&outcome.status), "{}", outcome.stderr);
        serde_json::from_slice(&fs::read(self.path("report.json")).unwrap()).unwrap()
    }

    pub fn visitor(&self) -> Client {
        Client::new(self.url())
    }

    /// Makes `{role}@{entity}.example.org` and signs in.
    pub fn member(&self, role: &str, entity: &str) -> Client {
        self.user(&format!("{role}@{entity}.example.org"), &["--role", role, "--entity", entity])
    }

    pub fn cataloguer(&self) -> Client {
        self.member("cataloguer", "bex")
    }

    /// Makes `admin@example.org` and signs in.
    pub fn admin(&self) -> Client {
        self.user("admin@example.org", &["--role", "admin"])
    }

    pub fn user(&self, email: &str, flags: &[&str]) -> Client {
        self.run_with_input(&[&["user", "add", email, "--password-stdin"], flags].concat(), PASSWORD)
            .succeeds();
        self.visitor().signed_in(email)
    }

    /// For what users cannot do, such as making time pass.
    pub fn sql(&self, sql: &str) {
        execute(&self.sql_url(), sql);
    }

    pub fn sql_number(&self, sql: &str) -> i64 {
        with_database(&self.sql_url(), async |database| {
            let row =
                database.query_one_raw(Statement::from_string(database.get_database_backend(), sql)).await;
            row.unwrap().expect("no row").try_get_by_index(0).unwrap()
        })
    }

    pub fn sql_url(&self) -> String {
        let sqlite = || format!("sqlite:{}", self.data_dir().join("rnod.sqlite").display());
        self.database_url.clone().unwrap_or_else(sqlite)
    }
}

fn execute(url: &str, sql: &str) {
    with_database(url, async |database| database.execute_unprepared(sql).await.unwrap());
}

fn with_database<T>(url: &str, query: impl AsyncFnOnce(&DatabaseConnection) -> T) -> T {
    block_on(async {
        let database = Database::connect(url).await.unwrap();
        let answer = query(&database).await;
        database.close().await.unwrap();
        answer
    })
}

impl Drop for Site {
    fn drop(&mut self) {
        self.server = None;
        if std::thread::panicking() {
            let log = self.log();
            log.lines()
                .filter(|line| !line.contains(r#""level":"INFO""#))
                .for_each(|line| eprintln!("server: {line}"));
        } else if let Some((server, name)) = self.database_url.as_ref().and_then(|url| url.rsplit_once('/')) {
            execute(&format!("{server}/postgres"), &format!("DROP DATABASE {name} WITH (FORCE)"));
        }
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

impl Outcome {
    #[track_caller]
    pub fn succeeds(self) -> Self {
        assert_eq!(self.status, 0, "{}", self.stderr);
        self
    }

    pub fn text(&self) -> String {
        String::from_utf8_lossy(&self.stdout).into_owned()
    }
}
