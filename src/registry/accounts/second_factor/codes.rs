//! The codes of an authenticator app (RFC 6238), and the recovery codes that stand in for them.

use totp_rs::{Builder, Secret, Totp};

use crate::registry::secret;
use crate::store::Time;
use crate::store::users::SecondFactor;

const RECOVERY_CODES: usize = 8;

/// What the registry and one app share. Its codes have six digits and change every 30 seconds.
pub struct Key(Totp);

impl Key {
    pub fn generate() -> Self {
        Self(Builder::new().with_secret(secret::random::<20>()).build().expect("160 bits are enough"))
    }

    pub fn parse(base32: &str) -> Option<Self> {
        Builder::new().with_secret(Secret::try_from_base32(base32).ok()?).build().ok().map(Self)
    }

    pub fn text(&self) -> String {
        self.0.secret().to_base32()
    }

    /// The secret as a person types it into an app.
    pub fn spelled_out(&self) -> String {
        in_fours(&self.text())
    }

    /// The address that an app scans. A colon would end the issuer's name there.
    pub fn address(&self, email: &str) -> String {
        let app = Builder::new().with_secret(self.0.secret().clone()).with_issuer(Some("RNOD"));
        let app = app.with_account_name(email.replace(':', "")).build_noncompliant();
        app.to_url().expect("an address is not empty")
    }

    /// The step that the code belongs to. A clock may be one step out.
    fn step_of(&self, code: &str, now: Time) -> Option<u64> {
        self.0.check(&plain(code), now.0.unsigned_abs())
    }

    /// The factor to store and its recovery codes, if `code` shows that the app has this key.
    pub(super) fn confirm(&self, code: &str, now: Time) -> Option<(SecondFactor, Vec<String>)> {
        let last_step = self.step_of(code, now)?;
        // With 120 bits each, their digests need no salt.
        let codes = [(); RECOVERY_CODES].map(|()| Secret::from(secret::random::<15>().to_vec()).to_base32());
        let recovery_digests = codes.iter().map(secret::digest).collect();
        let factor = SecondFactor { key: self.text(), last_step, recovery_digests };
        Some((factor, codes.iter().map(|code| in_fours(code)).collect()))
    }
}

#[derive(Debug, PartialEq, Eq)]
pub(super) enum Spent {
    AppCode,
    RecoveryCode,
}

/// A right code is used up.
pub(super) fn spend(factor: &mut SecondFactor, code: &str, now: Time) -> Option<Spent> {
    let digest = secret::digest(plain(code));
    if let Some(position) = factor.recovery_digests.iter().position(|kept| *kept == digest) {
        factor.recovery_digests.remove(position);
        return Some(Spent::RecoveryCode);
    }
    factor.last_step = Key::parse(&factor.key)?.step_of(code, now).filter(|&step| step > factor.last_step)?;
    Some(Spent::AppCode)
}

fn plain(typed: &str) -> String {
    typed
        .chars()
        .filter(char::is_ascii_alphanumeric)
        .map(|character| character.to_ascii_uppercase())
        .collect()
}

fn in_fours(text: &str) -> String {
    let groups: Vec<_> = text.as_bytes().chunks(4).map(String::from_utf8_lossy).collect();
    groups.join(" ")
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The key of RFC 4226, appendix D, and its codes for the first steps.
    const KEY: &str = "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ";
    const CODES: [&str; 6] = ["755224", "287082", "359152", "969429", "338314", "254676"];

    fn confirmed() -> (SecondFactor, Vec<String>) {
        Key::parse(KEY).unwrap().confirm(CODES[0], Time(0)).unwrap()
    }

    #[test]
    fn a_code_works_within_a_step_of_its_time() {
        let works = |code| spend(&mut confirmed().0, code, Time(3 * 30)).is_some();
        assert_eq!(CODES.map(works), [false, false, true, true, true, false]);
        assert!(works(" 969 429") && !works("") && !works("96942"));
    }

    #[test]
    fn a_code_works_once_and_ends_those_before_it() {
        let (mut factor, _) = confirmed();
        let tries = [0, 2, 2, 1].map(|step| spend(&mut factor, CODES[step], Time(30)));
        assert_eq!(tries, [None, Some(Spent::AppCode), None, None]);
    }

    #[test]
    fn a_recovery_code_works_once_however_it_is_typed() {
        let (mut factor, codes) = confirmed();
        let typed = codes[3].to_lowercase().replace(' ', "-");
        assert_eq!(spend(&mut factor, &typed, Time(0)), Some(Spent::RecoveryCode));
        assert_eq!(spend(&mut factor, &codes[3], Time(0)), None);
        assert_eq!(factor.recovery_digests.len(), RECOVERY_CODES - 1);
    }

    #[test]
    fn a_key_is_neither_short_nor_confirmed_by_a_wrong_code() {
        assert!(Key::parse("GEZDGNBV").is_none() && Key::parse("").is_none());
        assert!(Key::parse(KEY).unwrap().confirm(CODES[5], Time(0)).is_none());
    }

    #[test]
    fn an_app_is_told_the_key_and_whose_it_is() {
        let address = Key::parse(KEY).unwrap().address("ana+lotes@example.org");
        assert_eq!(
            address,
            format!("otpauth://totp/RNOD:ana%2Blotes%40example.org?secret={KEY}&issuer=RNOD")
        );
    }
}
