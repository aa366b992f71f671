//! Who may use each route. Whatever a route names belongs to one entity, `bex`.

use Caller::*;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Caller {
    Visitor,
    Cataloguer,
    Manager,
    /// Working on the entity's behalf.
    Admin,
    /// With the entity's API token.
    Program,
    OtherManager,
    OtherProgram,
    /// The entity's manager, with session and API token, once the entity is suspended.
    Suspended,
}

/// A line gives methods, a pattern as `rnod routes` prints it, and perhaps controls to send.
/// Lines are called in order, so those that destroy something come after its other uses.
pub const TABLE: &[(&[Caller], &str)] = &[
    (
        &[Visitor, Cataloguer, Manager, Admin, Program, OtherManager, OtherProgram, Suspended],
        "GET      /
         GET      /healthz
         GET      /language to=en
         GET      /static/{file}
         GET      /robots.txt
         GET      /sitemap.xml
         GET      /sitemap/{part}.xml
         GET      /search
         GET      /partners
         GET      /figures
         GET      /help
         GET      /export/template format=csv
         GET,POST /oai verb=Identify
         GET,POST /login
         POST     /login/code/{token}
         GET,POST /password
         GET      /password/sent
         GET,POST /join
         GET      /join/sent",
    ),
    (
        &[Visitor, Cataloguer, Manager, Admin, Program, OtherManager, OtherProgram],
        "GET      /partners/{code}
         GET      /records/{number}
         GET      /records/{number}/ese.xml
         GET      /records/{number}/edm.xml
         GET      /records/{number}/unimarc.xml
         GET      /records/{number}/marc21.xml
         GET      /api/v1/openapi.json
         GET      /api/v1/records
         GET      /api/v1/records/{number}
         GET      /api/v1/entities
         GET      /api/v1/entities/{code}",
    ),
    // No role stands in for a secret link.
    (
        &[],
        "GET,POST /setup/{token}
         GET,POST /invitation/{token}
         GET,POST /password/{token}
         GET,POST /join/confirm/{token}
         GET      /request/{token}
         POST     /request/{token}/details
         GET      /request/{token}/agreement
         POST     /request/{token}/agreement file",
    ),
    // Each in their own entity.
    (
        &[Cataloguer, Manager, Admin, OtherManager],
        "GET,POST /members
         GET,POST /account language=en
         POST     /account/password
         POST     /account/sessions/end
         GET,POST /account/two-step
         POST     /account/two-step/off
         GET,POST /records/new
         GET      /records/copy q=atlas
         GET      /lots
         GET      /lots/new
         POST     /lots/new file
         GET      /suggestions of=name
         GET      /suggestions/authority of=viaf
         GET      /suggestions/life id=Q1
         GET      /check
         POST     /check file
         GET      /overtaken
         GET      /quality
         GET      /export
         GET      /export/records format=csv",
    ),
    (
        &[Manager, Admin, OtherManager],
        "GET      /entity
         POST     /entity/users
         POST     /entity/defaults
         POST     /lots/reread
         GET,POST /entity/details
         GET,POST /harvests
         GET,POST /harvests/new
         GET,POST /answers
         GET,POST /tokens",
    ),
    (&[Program, OtherProgram], "GET,POST /api/v1/lots"),
    (&[Program, OtherProgram], "POST /api/v1/check"),
    (
        &[Program],
        "GET      /api/v1/lots/{number}
         GET      /api/v1/lots/{number}/entries
         POST     /api/v1/lots/{number}/apply
         POST     /api/v1/lots/{number}/cancel
         POST     /api/v1/lots/{number}/undo",
    ),
    (
        &[Cataloguer, Manager, Admin],
        "GET      /records/new copy=1
         GET      /records/new after=1
         GET      /quality entity=bex
         GET      /export entity=bex
         GET      /export/records entity=bex
         POST     /export number=1
         POST     /batch/new number=1
         POST     /batch/new lot=1
         POST     /batch number=1&rights=paid
         GET,POST /records/{number}/edit
         GET      /records/{number}/history
         POST     /records/{number}/matches/{other}/dismiss
         POST     /records/{number}/withdraw
         POST     /records/{number}/restore version=1&seen=2
         GET      /lots/{number}
         GET      /lots/{number}/progress
         GET      /lots/{number}/records list=new
         GET      /lots/{number}/findings.csv
         GET      /lots/{number}/rejected
         POST     /lots/{number}/options
         POST     /lots/{number}/apply
         POST     /lots/{number}/cancel
         GET      /lots/{number}/undo
         POST     /lots/{number}/undo",
    ),
    (
        &[Manager, Admin],
        "GET      /entity/agreement.pdf
         GET      /users/{id}
         POST     /users/{id}/role role=manager&entity=bex
         POST     /users/{id}/link
         POST     /users/{id}/disable
         POST     /users/{id}/enable
         POST     /answers/{id}/forget
         POST     /tokens/{id}/revoke
         GET      /harvests/{id}
         GET,POST /harvests/{id}/edit
         GET,POST /harvests/{id}/vanished
         POST     /harvests/{id}/run
         POST     /harvests/{id}/stop
         POST     /harvests/{id}/remove",
    ),
    (
        &[Admin],
        "GET      /export/records entity=*
         POST     /entity/users email=second@example.org&role=admin
         GET      /admin/entities
         GET,POST /admin/new-entity
         GET      /admin/entities/{code}
         GET,POST /admin/entities/{code}/edit
         GET      /admin/entities/{code}/agreement.pdf
         POST     /admin/entities/{code}/agreement file
         POST     /admin/entities/{code}/act
         POST     /admin/entities/{code}/decision decision=suspend&reason=Closed
         POST     /admin/stop-acting
         GET      /admin/users
         POST     /users/{id}/two-step/off
         POST     /admin/users/invite
         GET      /admin/addresses
         POST     /admin/addresses/reset understood=yes
         GET      /admin/catalogues
         GET,POST /admin/new-catalogue
         GET      /admin/catalogues/{code}
         POST     /admin/catalogues/{code}/test
         POST     /admin/catalogues/{code}/off
         POST     /admin/catalogues/{code}/on
         POST     /admin/catalogues/{code}/remove
         GET      /admin/audit
         GET      /admin/quality
         POST     /admin/link-checks/off
         POST     /admin/link-checks/on
         GET      /admin/jobs
         POST     /admin/jobs/{id}/retry
         GET,POST /admin/authorities
         GET      /admin/two-step
         POST     /admin/two-step required_of=nobody
         GET,POST /admin/settings",
    ),
    (
        &[Visitor, Cataloguer, Manager, Admin, Program, OtherManager, OtherProgram, Suspended],
        "GET,POST /logout",
    ),
];
