//! The rules for passwords, and their argon2id hashes.

use std::io;
use std::time::Duration;

use argon2::Argon2;
use argon2::password_hash::{PasswordHasher, PasswordVerifier, phc::PasswordHash};
use tokio::sync::Semaphore;
use unicode_normalization::UnicodeNormalization;
use zxcvbn::{Score, zxcvbn};

use crate::i18n::Message;
use crate::registry::{Error, Problems, Result, blocking};

const SHORTEST: usize = 12;
const LONGEST: usize = 256;

/// Each hash takes a core and 19 MiB, so a flood of sign-ins queues here.
static HASHING: Semaphore = Semaphore::const_new(2);
const LONGEST_QUEUE: Duration = Duration::from_secs(20);

/// The rules that hold however a password is set.
pub fn fault(password: &str, email: &str) -> Option<Message> {
    match password.nfc().count() {
        ..SHORTEST => Some(Message::new("problem-password-short").with("count", SHORTEST)),
        SHORTEST..=LONGEST => {
            (password.trim().to_lowercase() == email).then(|| "problem-password-is-email".into())
        }
        _ => Some(Message::new("problem-password-long").with("count", LONGEST)),
    }
}

/// For a password that its owner chooses in a form, which may ask for it to be `repeated`.
pub async fn check_chosen(
    problems: &mut Problems,
    password: &str,
    repeated: Option<&str>,
    email: &str,
) -> Result<()> {
    if let Some(fault) = fault(password, email) {
        problems.add("password", fault);
    } else if is_guessable(password).await? {
        problems.add("password", "problem-password-guessable");
    }
    if repeated.is_some_and(|repeated| repeated != password) {
        problems.add("password_again", "problem-password-differs");
    }
    Ok(())
}

/// Within a million guesses, by someone who starts with leaked passwords, names and keyboard patterns.
pub async fn is_guessable(password: &str) -> Result<bool> {
    in_turn(password, |password| zxcvbn(password, &[]).score() < Score::Two).await
}

pub async fn hash(password: &str) -> Result<String> {
    let hashed = in_turn(password, |password| Argon2::default().hash_password(password.as_bytes()));
    Ok(hashed.await?.map_err(io::Error::other)?.to_string())
}

/// Takes as long without a stored hash as with one, so that time does not tell which accounts exist.
pub async fn verify(password: &str, stored: Option<&str>) -> Result<bool> {
    let Some(stored) = stored else {
        return hash(password).await.map(|_| false);
    };
    let stored = PasswordHash::new(stored).map_err(io::Error::other)?;
    in_turn(password, move |password| Argon2::default().verify_password(password.as_bytes(), &stored).is_ok())
        .await
}

async fn in_turn<T: Send + 'static>(
    password: &str,
    work: impl FnOnce(&str) -> T + Send + 'static,
) -> Result<T> {
    let Ok(Ok(turn)) = tokio::time::timeout(LONGEST_QUEUE, HASHING.acquire()).await else {
        return Err(Error::TooManyRequests(LONGEST_QUEUE, "error-busy".into()));
    };
    // Keyboards differ in how they compose accents (NIST SP 800-63B, 5.1.1.2).
    let password: String = password.nfkc().collect();
    blocking(move || {
        // Held here, since the work goes on even if the request is dropped.
        let _turn = turn;
        work(&password)
    })
    .await
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn length_is_counted_in_characters() {
        let is_fine = |password: &str| fault(password, "ana@example.org").is_none();
        assert!(is_fine("doze letras!"));
        assert!(!is_fine("ãéíõúçãéíõú"));
        assert!(!is_fine("Ana@example.org"));
        assert!(!is_fine(&"longa ".repeat(50)));
    }

    #[tokio::test]
    async fn leaked_passwords_and_patterns_are_guessable_and_plain_words_are_not() {
        for password in ["password1234", "123456789012", "qwertyuiopasdf", "1qaz2wsx3edc", "benficabenfica"] {
            assert!(is_guessable(password).await.unwrap(), "{password}");
        }
        for password in ["doze letras!", "três tristes tigres", "el gat menja peix"] {
            assert!(!is_guessable(password).await.unwrap(), "{password}");
        }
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
