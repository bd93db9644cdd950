//! Lets a caller share work among its threads. This layer starts none.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

/// Calls `work` on one or more threads, and returns when all calls have ended.
pub type Workers = fn(work: &(dyn Fn() + Sync));

pub fn this_thread(work: &(dyn Fn() + Sync)) {
    work();
}

/// The result of `job` for each of `items`, in their order.
pub fn map_shared<Item: Sync, Done: Send + Sync>(
    workers: Workers,
    items: &[Item],
    job: impl Fn(&Item) -> Done + Sync,
) -> Vec<Done> {
    let results: Vec<OnceLock<Done>> = items.iter().map(|_| OnceLock::new()).collect();
    let taken = AtomicUsize::new(0);
    workers(&|| {
        loop {
            let index = taken.fetch_add(1, Ordering::Relaxed);
            let Some(item) = items.get(index) else { break };
            results[index].get_or_init(|| job(item));
        }
    });
    results.into_iter().filter_map(OnceLock::into_inner).collect()
}
