//! The site: a folder for each area, whose handlers stay thin, and the shell that they share.

mod answers;
mod api;
mod copy;
mod downloads;
mod duplicates;
mod harvests;
mod help;
mod jobs;
mod lots;
mod members;
mod oai;
mod people;
mod portal;
mod quality;
mod records;
mod shell;
mod suggestions;

use std::io;
use std::net::TcpListener;

use actix_web::dev::Server;
use actix_web::middleware::from_fn;
use actix_web::{App, HttpServer, web};

use crate::registry::Registry;
use shell::Routes;

pub fn routes() -> Routes {
    let mut routes = Routes::default();
    for area in [
        shell::routes,
        answers::routes,
        api::routes,
        copy::routes,
        downloads::routes,
        duplicates::routes,
        harvests::routes,
        help::routes,
        jobs::routes,
        lots::routes,
        members::routes,
        oai::routes,
        people::routes,
        portal::routes,
        quality::routes,
        records::routes,
        suggestions::routes,
    ] {
        area(&mut routes);
    }
    routes
}

pub fn server(registry: Registry, listener: TcpListener) -> io::Result<Server> {
    let app = move || {
        App::new()
            .app_data(web::Data::new(registry.clone()))
            .wrap(from_fn(shell::frame))
            .wrap(from_fn(shell::security::guard))
            .wrap(from_fn(shell::log_request))
            .configure(|config| routes().mount(config))
    };
    Ok(HttpServer::new(app).disable_signals().tcp_nodelay(true).listen(listener)?.run())
}
