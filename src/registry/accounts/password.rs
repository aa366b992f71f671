//! The rules for passwords, and their argon2id hashes.

use std::io;
use std::time::Duration;

use argon2::Argon2;
use argon2::password_hash::{PasswordHasher, PasswordVerifier, phc::PasswordHash};
use tokio::sync::Semaphore;
use unicode_normalization::UnicodeNormalization;

use crate::i18n::Message;
use crate::registry::{Error, Problems, Result, blocking};

const SHORTEST: usize = 12;
const LONGEST: usize = 256;

/// Each hash takes a core and 19 MiB, so a flood of sign-ins queues here.
static HASHING: Semaphore = Semaphore::const_new(2);
const LONGEST_QUEUE: Duration = Duration::from_secs(20);

/// `repeated` is the second typing, where a form asked for one.
pub fn check(problems: &mut Problems, password: &str, repeated: Option<&str>, email: &str) {
    let length = password.nfc().count();
    if length < SHORTEST {
        problems.add("password", Message::new("problem-password-short").with("count", SHORTEST));
    } else if length > LONGEST {
        problems.add("password", Message::new("problem-password-long").with("count", LONGEST));
    } else if password.trim().to_lowercase() == email {
        problems.add("password", "problem-password-is-email");
    }
    if repeated.is_some_and(|repeated| repeated != password) {
        problems.add("password_again", "problem-password-differs");
    }
}

pub async fn hash(password: &str) -> Result<String> {
    let hashed = in_turn(password, |password| Argon2::default().hash_password(password));
    Ok(hashed.await?.map_err(io::Error::other)?.to_string())
}

/// Takes as long without a stored hash as with one, so that time does not tell which accounts exist.
pub async fn verify(password: &str, stored: Option<&str>) -> Result<bool> {
    let Some(stored) = stored else {
        return hash(password).await.map(|_| false);
    };
    let stored = PasswordHash::new(stored).map_err(io::Error::other)?;
    in_turn(password, move |password| Argon2::default().verify_password(password, &stored).is_ok()).await
}

async fn in_turn<T: Send + 'static>(
    password: &str,
    work: impl FnOnce(&[u8]) -> T + Send + 'static,
) -> Result<T> {
    let Ok(Ok(turn)) = tokio::time::timeout(LONGEST_QUEUE, HASHING.acquire()).await else {
        return Err(Error::TooManyRequests(LONGEST_QUEUE, "error-busy".into()));
    };
    // Keyboards differ in how they compose accents (NIST SP 800-63B, 5.1.1.2).
    let password: String = password.nfkc().collect();
    blocking(move || {
        // Held here, since the work goes on even if the request is dropped.
        let _turn = turn;
        work(password.as_bytes())
    })
    .await
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn length_is_counted_in_characters() {
        let is_fine = |password: &str| {
            let mut problems = Problems::default();
            check(&mut problems, password, None, "ana@example.org");
            problems.is_empty()
        };
        assert!(is_fine("doze letras!"));
        assert!(!is_fine("ãéíõúçãéíõú"));
        assert!(!is_fine("Ana@example.org"));
        assert!(!is_fine(&"longa ".repeat(50)));
    }

    #[tokio::test]
    async fn a_password_matches_however_its_accents_were_composed() {
        let stored = hash("três tristes tigres").await.unwrap();
        assert!(stored.starts_with("$argon2id$"));
        assert!(verify("tre\u{302}s tristes tigres", Some(&stored)).await.unwrap());
        assert!(!verify("tres tristes tigres", Some(&stored)).await.unwrap());
        assert!(!verify("três tristes tigres", None).await.unwrap());
    }
}
