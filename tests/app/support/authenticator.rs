//! The app on a user's phone.

use totp_rs::{Builder, Secret, Totp};

pub struct Authenticator(Totp);

impl Authenticator {
    pub fn new(key: &str) -> Self {
        Self(Builder::new().with_secret(Secret::try_from_base32(key).unwrap()).build().unwrap())
    }

    pub fn code(&self) -> String {
        self.0.generate_current().to_string()
    }

    /// Already good, and spares a test the wait after it has used the present one.
    pub fn next_code(&self) -> String {
        self.0.generate(self.0.next_step_current()).to_string()
    }
}
