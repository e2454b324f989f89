//! The callers among whom a daemon is shared, and how their work takes turns.

mod caller;
mod semaphore;
mod tenant;
mod throttle;

pub use caller::Caller;
pub use semaphore::{FairPermit, FairSemaphore};
pub(crate) use tenant::{Tenant, ticks};
pub(crate) use throttle::Throttle;
