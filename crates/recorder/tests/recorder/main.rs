mod released;
mod shares;
mod spelling;
#[path = "../../../core/tests/core/support.rs"]
#[allow(dead_code, reason = "the core's tests use the rest")]
mod support;
mod views;

use support::*;
