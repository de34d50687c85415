mod apart;
mod database;
mod exhaustive;
mod odds;
mod paper;
mod scenario;
mod sealed;
mod second_release;
mod support;
mod sweep;
mod wire;

use support::*;
