//! Executables that were built before, in the user's cache folder.
//!
//! A file is named by the hash of all that decides it, and ends with the hash of its own bytes. It
//! gets its name only when it is whole, so runs may share the folder and be killed at any time. Every
//! failure here is a miss, and never an error.

use std::fs::{self, File};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::{env, io, path::PathBuf, time::SystemTime};

use itertools::Itertools;
use sha2::{Digest, Sha256};

use crate::system::disk;

/// The most bytes that the folder keeps. The files used longest ago go first.
const SIZE: u64 = 128 << 20;

/// The least that a file counts as, which bounds their number too.
const BLOCK: u64 = 4096;

const HASH_BYTES: usize = 32;

pub struct Cache {
    folder: PathBuf,
    size: u64,
}

impl Cache {
    /// The user's cache, if there is one that nobody else can write to.
    pub fn open() -> Option<Cache> {
        let folder = disk::user_folder("XDG_CACHE_HOME", ".cache")?;
        disk::make_private(&folder, 0o022).ok().map(|()| Cache { folder, size: SIZE })
    }

    pub fn key<'a>(parts: impl IntoIterator<Item = &'a str>) -> String {
        let parts = [env!("CARGO_PKG_VERSION"), env::consts::ARCH].into_iter().chain(parts);
        sha256(&parts.map(|it| format!("{}:{it}", it.len())).join(""))
    }

    /// Makes the other threads wait that want the same key, so that only one of them builds it.
    pub fn hold(key: &str) -> MutexGuard<'static, ()> {
        static LOCKS: [Mutex<()>; 256] = [const { Mutex::new(()) }; 256];
        let place = usize::from_str_radix(&key[..2], 16).unwrap_or_default();
        LOCKS[place].lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The bytes kept under `key`, and the file that begins with them.
    pub fn get(&self, key: &str) -> Option<(Vec<u8>, PathBuf)> {
        let path = self.folder.join(key);
        let mut bytes = fs::read(&path).ok()?;
        let hash = bytes.split_off(bytes.len().checked_sub(HASH_BYTES)?);
        _ = File::open(&path).and_then(|file| file.set_modified(SystemTime::now()));
        (hash == Sha256::digest(&bytes)[..]).then_some((bytes, path))
    }

    /// Keeps `bytes`, and says where.
    pub fn put(&self, key: &str, bytes: &[u8]) -> Option<PathBuf> {
        let (path, bytes) = (self.folder.join(key), [bytes, &Sha256::digest(bytes)].concat());
        self.trim_to(Some(self.size.checked_sub(bytes.len() as u64)?)).ok()?;
        disk::replace(&path, &bytes, disk::PRIVATE_PROGRAM).ok().map(|()| path)
    }

    fn trim_to(&self, mut room: Option<u64>) -> io::Result<()> {
        let files = fs::read_dir(&self.folder)?.flatten().filter_map(|entry| {
            let facts = entry.metadata().ok()?;
            Some((facts.modified().ok()?, facts.len().max(BLOCK), entry.path()))
        });
        for (_, size, path) in files.sorted().rev() {
            // Once a file does not fit, no older one does.
            room = room.and_then(|it| it.checked_sub(size));
            room.is_none().then(|| fs::remove_file(path));
        }
        Ok(())
    }
}

pub fn sha256(text: &str) -> String {
    Sha256::digest(text).iter().map(|byte| format!("{byte:02x}")).collect()
}

#[cfg(test)]
#[path = "../../../tests/unit/cache.rs"]
mod tests;
