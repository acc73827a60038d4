//! The cache, with a size that no command can set.

use std::time::Duration;

use super::*;

#[test]
fn what_was_used_longest_ago_goes_first() {
    let folder = tempfile::tempdir().unwrap();
    let cache = Cache { folder: folder.path().into(), size: 3 * BLOCK };
    for (age, key) in [(30, "a"), (20, "b"), (10, "c")] {
        let file = File::open(cache.put(key, key.as_bytes()).unwrap()).unwrap();
        file.set_modified(SystemTime::now() - Duration::from_secs(age)).unwrap();
    }
    assert_eq!(cache.get("a").unwrap().0, b"a");
    cache.put("d", b"d").unwrap();
    assert_eq!(["a", "b", "c", "d"].map(|it| cache.get(it).is_some()), [true, false, true, true]);
    assert_eq!(cache.put("huge", &[0; 4 * BLOCK as usize]), None);
}
