//! Users: how they get an account, sign in, look after it, and are managed by others.

mod email;
mod guess;
mod links;
mod own;
mod password;
pub mod second_factor;
mod sessions;
mod sign_in;
mod staff;
pub(super) mod tickets;
mod tidy;

use std::time::Duration;

pub(super) use email::{check_email, normal_email};
pub use links::{Entrance, Welcome, ask_for_reset, enter, setup_link, welcome};
pub use own::{PasswordChange, Preferences, change_password, end_other_sessions, save_preferences};
pub use password::is_guessable;
pub use sessions::{OpenSession, act_for, actor_for, open_sessions, sign_out};
pub use sign_in::{Admission, give_code, sign_in};
pub(super) use staff::invite_within;
pub use staff::{
    Invitation, Sent, add, all, by_email, change_role, find, invite, of_entity, send_link, set_disabled,
    set_password,
};

pub fn add_jobs(kinds: &mut super::jobs::JobKinds) {
    kinds.every::<tidy::Tidy>(Duration::from_hours(1));
}
