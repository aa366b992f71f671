//! E-mail addresses, which are also user names.

use validator::ValidateEmail;

use crate::record::text;
use crate::registry::Problems;

/// The form in which addresses are stored and compared.
pub fn normal_email(typed: &str) -> String {
    text::clean(typed).to_lowercase()
}

/// Sound both as forms understand addresses and as mail does.
pub fn check_email(problems: &mut Problems, field: &str, email: &str) {
    if !(email.validate_email() && email.parse::<lettre::Address>().is_ok()) {
        problems.add(field, "problem-email");
    }
}
