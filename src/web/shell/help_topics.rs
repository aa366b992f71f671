//! Which topic of the help each page's link opens.

/// By the start of the page's path, where `*` is any one segment. The first that fits wins.
pub const TOPICS: &[(&str, &str)] = &[
    ("/search", "search"),
    ("/partners", "search"),
    ("/records/copy", "copy"),
    ("/records/new", "describe"),
    ("/records/*/edit", "describe"),
    ("/records", "change"),
    ("/account", "account"),
    ("/login", "account"),
    ("/password", "account"),
    ("/invitation", "account"),
    ("/join", "join"),
    ("/request", "join"),
    ("/entity", "entity"),
    ("/check", "check"),
    ("/overtaken", "check"),
    ("/lots/new", "lots"),
    ("/lots/*/undo", "undo"),
    ("/lots/*", "preview"),
    ("/lots", "lots"),
    ("/answers", "answers"),
    ("/members", "batch"),
    ("/batch", "batch"),
    ("/quality", "quality"),
    ("/export", "export"),
    ("/harvests", "harvests"),
    ("/tokens", "api"),
    ("/setup", "first-day"),
    ("/admin/settings", "first-day"),
    ("/admin/addresses", "first-day"),
    ("/admin/entities", "admit"),
    ("/admin/new-entity", "admit"),
    ("/admin/users", "accounts"),
    ("/admin/two-step", "accounts"),
    ("/users", "accounts"),
    ("/admin/catalogues", "catalogues"),
    ("/admin/new-catalogue", "catalogues"),
    ("/admin/authorities", "catalogues"),
    ("/admin", "watch"),
];

pub fn of(path: &str) -> Option<&'static str> {
    let fits = |pattern: &str| {
        let mut segments = path.split('/');
        pattern.split('/').all(|wanted| segments.next().is_some_and(|own| wanted == "*" || own == wanted))
    };
    TOPICS.iter().find(|(pattern, _)| fits(pattern)).map(|&(_, topic)| topic)
}
